// Storage as a dump: as many words to a row as fit, with their characters beside them.
import { html, nothing, type TemplateResult } from 'lit';
import type { Inspection, StorageWord } from '../../machines/protocol/workbench.ts';
import { Component, range } from '../component.ts';
import { hasModifier } from '../keyboard/neighbours.ts';
import { inspection$, lookAt } from './state.ts';
import { action, addressBox, toggle, valueBox, whereOf } from './values.ts';

/** Words to a row that keep the addresses round. */
const ROW_LENGTHS = { decimal: [10, 5, 2], binary: [16, 8, 4, 2] };
/** DejaVu Sans Mono's width for its size. */
const CHARACTER_WIDTH = 0.602;
/** In characters: the gaps round the address and the text, and a scroll bar. */
const MARGINS = 5;

/** Bytes run together as text, and the characters of longer words are set apart. */
function textWidthOf(storage: readonly StorageWord[]): number {
  const longest = Math.max(...storage.map(({ characters }) => characters.length));
  return longest > 2 ? longest + 1 : longest;
}

function rowLengthFor({ storage, storagePage }: Inspection, room: number): number {
  const { label = '', value = '' } = storage[0] ?? {};
  const each = value.length + 1 + textWidthOf(storage);
  const lengths = ROW_LENGTHS[storagePage.isDecimal ? 'decimal' : 'binary'];
  return lengths.find((length) => label.length + length * each + MARGINS <= room) ?? 1;
}

class Dump extends Component {
  private readonly inspection = this.latest(() => inspection$);
  private readonly resizing = new ResizeObserver(() => this.requestUpdate());
  /** The address that was asked for, and the one that has been picked since. */
  private asked: number | undefined;
  private picked: number | undefined;
  private isPickedUnseen = false;

  protected override firstUpdated(): void {
    this.resizing.observe(this);
  }

  protected override willUpdate(): void {
    const asked = this.inspection.value?.storagePage.asked;
    if (asked !== this.asked) Object.assign(this, { asked, picked: asked, isPickedUnseen: true });
  }

  override render(): TemplateResult | typeof nothing {
    const inspection = this.inspection.value;
    if (!inspection) return nothing;
    const { storage, storagePage, watchpoints } = inspection;
    const room = this.clientWidth / (parseFloat(getComputedStyle(this).fontSize) * CHARACTER_WIDTH);
    const length = rowLengthFor(inspection, room);
    const rows = range(Math.ceil(storage.length / length)).map((row) =>
      storage.slice(row * length, (row + 1) * length),
    );
    const word = storage.find(({ address }) => address === this.picked);
    const turn = (sign: string, name: string, storageAt: string | null): TemplateResult =>
      html`<button
        class="point"
        aria-label=${name}
        title=${name}
        ?disabled=${storageAt === null}
        @click=${() => lookAt({ storageAt })}
      >
        ${sign}
      </button>`;
    return html`<div class="tools">
        ${addressBox('Storage at', 'storageAt', 'program')}
        ${turn('▲', 'Earlier storage', storagePage.earlier)}
        ${turn('▼', 'Later storage', storagePage.later)} ${word && this.tools(word, inspection)}
      </div>
      <div class="scroller" role="region" aria-label="Storage" data-arrows>
        <table class="words" .style="--text-width:${textWidthOf(storage)}ch">
          ${rows.map(
            (words) =>
              html`<tr>
                <th scope="row">${words[0]!.label}</th>
                <td>
                  ${words.map((each) =>
                    this.cell(
                      each,
                      watchpoints.some(({ address }) => address === each.address),
                    ),
                  )}
                </td>
                <td class="characters">${words.map((each) => this.text(each))}</td>
              </tr>`,
          )}
        </table>
      </div>`;
  }

  protected override updated(): void {
    if (!this.isPickedUnseen) return;
    this.querySelector('.word[aria-current]')?.scrollIntoView({ block: 'nearest' });
    this.isPickedUnseen = false;
  }

  private tools(word: StorageWord, { watchpoints }: Inspection): TemplateResult {
    const { label, symbol, value } = word;
    return html`<span class="picked">
      <b>${label}</b> ${symbol} ${valueBox(`Word ${label}`, whereOf(word), value)}
      ${toggle('watch', word, watchpoints)}
      ${action('↶', `Go back to the last store into ${label}`, `back store ${whereOf(word)}`)}
    </span>`;
  }

  /** The focus picks a word. Enter, a double click or a digit goes on to type over it. */
  private cell({ address, label, symbol, value }: StorageWord, isWatched: boolean): TemplateResult {
    const pick = (): void => {
      this.picked = address;
      this.requestUpdate();
    };
    const onClick = ({ detail }: MouseEvent): void => {
      pick();
      if (detail !== 1) this.typeOver();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (!/^[a-z\d]$/i.test(event.key) || hasModifier(event)) return;
      event.stopPropagation();
      this.typeOver();
    };
    const name = `${label} ${symbol ?? ''}`.trim();
    return html`<button
      class="word ${isWatched ? 'watched' : ''} ${symbol ? 'named' : ''}"
      title=${name}
      aria-current=${address === this.picked ? 'true' : nothing}
      .textContent=${value}
      @focus=${pick}
      @click=${onClick}
      @keydown=${onKey}
    ></button>`;
  }

  private typeOver(): void {
    const box = this.querySelector<HTMLInputElement>('.picked input');
    box?.focus();
    box?.select();
  }

  private text({ address, characters }: StorageWord): TemplateResult {
    const marking = address === this.picked ? 'marked' : '';
    return html`<span class=${marking} .textContent=${characters}></span>`;
  }
}

customElements.define('univac-dump', Dump);
