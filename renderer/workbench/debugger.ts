// Registers, code and storage, in the machine's own radix. Whatever is a value can be typed over.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { CodeRow, Inspection, Site, StorageRow } from '../../machines/protocol/workbench.ts';
import { Component, valueOf } from '../component.ts';
import { command, focus$, inspection$, lookAt } from './state.ts';
import { variablesOf } from './variables.ts';

/** With a leading zero, an address cannot be taken for a register's name. */
function whereOf({ label }: Site): string {
  return /^\d/.test(label) ? label : `0${label}`;
}

export function sourceCell({ line, statement }: CodeRow): TemplateResult {
  return html`<td class="source"><small>${line}</small> ${statement}</td>`;
}

function valueBox(name: string, where: string, value: string): TemplateResult {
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

function toggle(verb: 'break' | 'watch', site: Site, points: readonly Site[]): TemplateResult {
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

function action(symbol: string, name: string, line: string): TemplateResult {
  return html`<button class="point" aria-label=${name} title=${name} @click=${() => command(line)}>
    ${symbol}
  </button>`;
}

function addressBox(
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

function codeRow(row: CodeRow, { next, breakpoints }: Inspection): TemplateResult {
  const isNext = row.address === next.address;
  return html`<tr aria-current=${isNext ? 'step' : nothing}>
    <td>
      ${toggle('break', row, breakpoints)}${action('⇥', `Run to ${row.label}`, `until ${whereOf(row)}`)}
    </td>
    <th scope="row">${isNext ? '▶' : ' '}${row.label}</th>
    <td class="dim">${row.words}</td>
    <td>${row.text}</td>
    ${sourceCell(row)}
  </tr>`;
}

function storageRow(row: StorageRow, { watchpoints }: Inspection): TemplateResult {
  return html`<tr>
    <td>
      ${toggle('watch', row, watchpoints)}${action('↶', `Go back to the last store into ${row.label}`, `back store ${whereOf(row)}`)}
    </td>
    <th scope="row">${row.label}</th>
    <td>${valueBox(`Word ${row.label}`, whereOf(row), row.value)}</td>
    <td class="characters">${row.characters}</td>
    <td class="source">${row.symbol}</td>
  </tr>`;
}

class DebuggerView extends Component {
  private readonly inspection = this.latest(() => inspection$);

  override render(): TemplateResult | typeof nothing {
    const inspection = this.inspection.value;
    if (!inspection) return nothing;
    const { registers, code, storage, breakpoints, watchpoints } = inspection;
    const chip = (kind: string) => (site: Site) =>
      html`<button
        class="chip"
        aria-label="Remove ${kind} ${site.label}"
        @click=${() => command(`nobreak ${whereOf(site)}`)}
      >
        ${kind} ${site.label} ${site.symbol} ×
      </button>`;
    return html`${inspection.procedure ? variablesOf(inspection.procedure) : nothing}
      <div class="registers" role="group" aria-label="Registers">
        ${registers.map(([name, value]) => html`<span><b>${name}</b>${valueBox(`Register ${name}`, name, value)}</span>`)}
      </div>
      <div class="tools">
        ${addressBox('Code at', 'codeAt', 'next')} ${breakpoints.map(chip('break'))}
        ${watchpoints.map(chip('watch'))}
      </div>
      <div class="scroller code" tabindex="0" role="region" aria-label="Code">
        <table class="words">
          ${repeat(
            code,
            ({ address }) => address,
            (row) => codeRow(row, inspection),
          )}
        </table>
      </div>
      <div class="tools">${addressBox('Storage at', 'storageAt', 'program')}</div>
      <div class="scroller" tabindex="0" role="region" aria-label="Storage">
        <table class="words">
          ${repeat(
            storage,
            ({ address }) => address,
            (row) => storageRow(row, inspection),
          )}
        </table>
      </div>`;
  }
}

customElements.define('univac-debugger', DebuggerView);
