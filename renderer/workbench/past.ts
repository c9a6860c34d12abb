// The trace and the profile. Both come from running the recent past again, so they need a pause.
import { html, nothing, type TemplateResult } from 'lit';
import { MILLISECOND } from '../../machines/core/scheduler.ts';
import { counted } from '../../machines/basics/words.ts';
import type { ProfileRow, TraceRow } from '../../machines/protocol/workbench.ts';
import { Component } from '../component.ts';
import { attempt } from '../host/state.ts';
import { sourceCell } from './debugger.ts';
import { command, whenAtRest } from './state.ts';

const ROWS = 200;

export function bar(share: number, kind = ''): TemplateResult {
  return html`<span class="bar ${kind}" .style="width:${(100 * share).toFixed(1)}%"></span>`;
}

function traceRow(row: TraceRow): TemplateResult {
  return html`<tr>
    <td>
      <button
        class="point"
        aria-label="Go back to instruction ${row.count}"
        title="Go back to here"
        @click=${() => command(`seek ${row.count}`)}
      >
        ↶
      </button>
    </td>
    <td class="dim figure">${row.count}</td>
    <th scope="row">${row.label}</th>
    <td>${row.text} ${row.operations.map((operation) => html`<mark>${operation}</mark>`)}</td>
    ${sourceCell(row)}
  </tr>`;
}

class Trace extends Component {
  private readonly rows = this.latest(() =>
    whenAtRest((machine) => attempt('trace', { machine, rows: ROWS })),
  );

  override render(): TemplateResult {
    const rows = this.rows.value;
    if (!rows?.length)
      return html`<p class="empty">
        ${rows ? 'Nothing has run yet.' : 'Pause the machine to see its latest instructions.'}
      </p>`;
    return html`<p class="hint">The latest instructions, newest first.</p>
      <div class="scroller" tabindex="0" role="region" aria-label="Trace" data-arrows>
        <table class="words">
          ${rows.toReversed().map(traceRow)}
        </table>
      </div>`;
  }
}

class ProfileView extends Component {
  private readonly profile = this.latest(() =>
    whenAtRest((machine) => attempt('profile', { machine, rows: ROWS })),
  );

  override render(): TemplateResult {
    const profile = this.profile.value;
    if (!profile?.instructions)
      return html`<p class="empty">
        ${profile ? 'Nothing has run yet.' : 'Pause the machine to see where its time went.'}
      </p>`;
    const { instructions, time, rows } = profile;
    const row = (each: ProfileRow): TemplateResult =>
      html`<tr>
        <td class="bars">${rows[0] ? bar(each.time / (rows[0].time || 1)) : nothing}</td>
        <td class="figure">${((100 * each.time) / (time || 1)).toFixed(1)}%</td>
        <td class="figure dim">${each.executions}×</td>
        <th scope="row">${each.label}</th>
        <td>${each.text}</td>
        ${sourceCell(each)}
      </tr>`;
    return html`<p class="hint">
        The last ${counted(instructions, 'instruction')} took ${(time / MILLISECOND).toFixed(1)} ms
        of the machine's time, waits included.
      </p>
      <div class="scroller" tabindex="0" role="region" aria-label="Profile">
        <table class="words">
          ${rows.map(row)}
        </table>
      </div>`;
  }
}

customElements.define('univac-trace', Trace);
customElements.define('univac-profile', ProfileView);
