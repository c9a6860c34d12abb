// One form of a listing as selectable text. Its paper and ink are in listing.css.
import { html, type TemplateResult } from 'lit';
import { firstStrikeFrom, type Listing } from '../../machines/media/paper/listing.ts';
import { range, scatter } from '../component.ts';

function marked(text: string, wanted: string): unknown {
  if (wanted === '') return text;
  const pieces = text.split(wanted);
  return pieces.map((piece, index) =>
    index === 0 ? piece : [html`<mark>${wanted}</mark>`, piece],
  );
}

/** `wanted` is marked wherever it occurs, and `foundLine` is the match that was stepped to. */
export function form(
  { strikes, linesPerForm }: Listing,
  index: number,
  wanted = '',
  foundLine = -1,
): TemplateResult {
  const top = index * linesPerForm;
  const onForm = strikes.slice(
    firstStrikeFrom(strikes, top),
    firstStrikeFrom(strikes, top + linesPerForm),
  );
  const row = (line: number): TemplateResult => {
    // A line struck over and over is solid ink long before the twentieth time.
    const texts = onForm
      .slice(firstStrikeFrom(onForm, line), firstStrikeFrom(onForm, line + 1))
      .slice(0, 20);
    const ink = `--ribbon:${(0.84 + 0.16 * scatter(line)).toFixed(2)}`;
    // prettier-ignore
    return html`<div class="line ${line === foundLine ? 'found' : ''}" .style=${ink}>${texts.some(({ text }) => text) ? texts.map(({ text }) => html`<span>${marked(text, wanted)}</span>`) : html`<br />`}</div>`;
  };
  return html`<div
    class="form"
    data-form=${index}
    .style="--top-line:${top};--lines:${linesPerForm}"
  >
    ${range(linesPerForm).map((offset) => row(top + offset))}
  </div>`;
}
