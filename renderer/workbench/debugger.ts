// Registers, code and storage, in the machine's own radix. Whatever is a value can be typed over.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { CodeRow, Inspection, Site } from '../../machines/protocol/workbench.ts';
import { Component } from '../component.ts';
import './dump.ts';
import { command, inspection$ } from './state.ts';
import { action, addressBox, toggle, valueBox, whereOf } from './values.ts';
import { variablesOf } from './variables.ts';

/** The line as it was written, so that its fields stand in their columns. */
export function sourceCell({ line, source }: CodeRow): TemplateResult {
  // prettier-ignore
  return html`<td class="source"><small>${line}</small><code>${source?.trimEnd()}</code></td>`;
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

class DebuggerView extends Component {
  private readonly inspection = this.latest(() => inspection$);
  private shownNext: number | undefined;

  protected override updated(): void {
    const next = this.inspection.value?.next.address;
    if (next !== this.shownNext)
      this.querySelector('.code tr[aria-current] th')?.scrollIntoView({ block: 'nearest' });
    this.shownNext = next;
  }

  override render(): TemplateResult | typeof nothing {
    const inspection = this.inspection.value;
    if (!inspection) return nothing;
    const { registers, code, breakpoints, watchpoints } = inspection;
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
      <div class="scroller code" tabindex="0" role="region" aria-label="Code" data-arrows>
        <table class="words">
          ${repeat(
            code,
            ({ address }) => address,
            (row) => codeRow(row, inspection),
          )}
        </table>
      </div>
      <univac-dump></univac-dump>`;
  }
}

customElements.define('univac-debugger', DebuggerView);
