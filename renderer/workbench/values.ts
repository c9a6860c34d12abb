// The boxes and small buttons that the debugger's parts share.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Site } from '../../machines/protocol/workbench.ts';
import { valueOf } from '../component.ts';
import { command, focus$, lookAt } from './state.ts';

type Address = Pick<Site, 'address' | 'label'>;

/** With a leading zero, an address cannot be taken for a register's name. */
export function whereOf({ label }: Address): string {
  return /^\d/.test(label) ? label : `0${label}`;
}

export function valueBox(name: string, where: string, value: string): TemplateResult {
  const deposit = (event: Event): void => {
    void command(`deposit ${where} ${valueOf(event).replaceAll(' ', '')}`);
    (event.target as HTMLElement).blur();
  };
  // A value that is being typed over is left alone while the machine runs.
  const isBeingEdited = document.activeElement?.getAttribute('aria-label') === name;
  const shown = isBeingEdited ? (document.activeElement as HTMLInputElement).value : value;
  return html`<input
    class="value"
    aria-label=${name}
    spellcheck="false"
    .style="width:${value.length + 1.5}ch"
    .value=${live(shown)}
    @change=${deposit}
  />`;
}

export function toggle(
  verb: 'break' | 'watch',
  site: Address,
  points: readonly Site[],
): TemplateResult {
  const isSet = points.some(({ address }) => address === site.address);
  const name = `${verb === 'break' ? 'Breakpoint at' : 'Watch'} ${site.label}`;
  return html`<button
    class="point"
    aria-label=${name}
    title=${name}
    aria-pressed=${isSet}
    @click=${() => command(`${isSet ? 'nobreak' : verb} ${whereOf(site)}`)}
  >
    ${isSet ? '●' : '○'}
  </button>`;
}

export function action(symbol: string, name: string, line: string): TemplateResult {
  return html`<button class="point" aria-label=${name} title=${name} @click=${() => command(line)}>
    ${symbol}
  </button>`;
}

export function addressBox(
  label: string,
  key: 'codeAt' | 'storageAt',
  placeholder: string,
): TemplateResult {
  const look = (event: Event): Promise<void> => lookAt({ [key]: valueOf(event).trim() || null });
  return html`<label
    >${label}
    <input
      type="text"
      class="value where"
      placeholder=${placeholder}
      .value=${focus$.value[key] ?? ''}
      @change=${look}
  /></label>`;
}
