// The variables of the compiled procedure in hand, and the calls that led to it.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ProcedureView, VariableRow } from '../../machines/protocol/workbench.ts';

const ELEMENTS_IN_A_SUMMARY = 4;

function valuesOf({ name, shape, elements, hasMore }: VariableRow): TemplateResult {
  if (shape === '') return html`<samp>${elements[0]?.[1]}</samp>`;
  const first = elements.slice(0, ELEMENTS_IN_A_SUMMARY).map(([, value]) => value);
  return html`<details>
    <summary>${first.join(', ')}${elements.length > first.length || hasMore ? ', …' : ''}</summary>
    ${elements.map(([element, value]) => html`<div><span class="dim">${element}</span> <samp>${value}</samp></div>`)}
    ${hasMore ? html`<div class="dim">Type "show ${name}" below for more.</div>` : nothing}
  </details>`;
}

export function variablesOf({ name, places, variables }: ProcedureView): TemplateResult {
  return html`<ol class="calls words" aria-label="Calls">
      ${places.map((place, depth) => html`<li><span class="dim">${depth === 0 ? 'At' : 'Called from'}</span> ${place}</li>`)}
    </ol>
    <div class="scroller variables" tabindex="0" role="region" aria-label="Variables of ${name}">
      <table class="words">
        ${repeat(
          variables,
          (row) => row.name,
          (row) =>
            html`<tr>
              <th scope="row">${row.name}${row.shape}</th>
              <td class="dim">${row.type}</td>
              <td class="source characters">${valuesOf(row)}</td>
            </tr>`,
        )}
      </table>
    </div>`;
}
