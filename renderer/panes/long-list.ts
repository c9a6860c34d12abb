// Scrolling and searching, for lists too long to draw whole.
import { html, type TemplateResult } from 'lit';
import { valueOf } from '../component.ts';

/** The rows of a long list that a scrolling element shows, with some to spare. */
export function rowsInView(
  scroller: Element | null,
  rowHeight: number,
  count: number,
): [number, number] {
  const spare = 6;
  const first = Math.max(0, Math.floor((scroller?.scrollTop ?? 0) / rowHeight) - spare);
  const shown = Math.ceil((scroller?.clientHeight || innerHeight) / rowHeight) + 2 * spare;
  return [Math.min(first, count), Math.min(count, first + shown)];
}

/** A search box that steps through its matches: Enter for the next, Shift+Enter for the last. */
export function searchBox(
  status: string,
  onText: (text: string) => void,
  step: (direction: 1 | -1) => void,
): TemplateResult {
  return html`<input
      type="search"
      aria-label="Search"
      placeholder="Search"
      spellcheck="false"
      @input=${(event: Event) => onText(valueOf(event).toUpperCase())}
      @keydown=${({ key, shiftKey }: KeyboardEvent) => key === 'Enter' && step(shiftKey ? -1 : 1)}
    />
    <button aria-label="Previous match" @click=${() => step(-1)}>↑</button>
    <button aria-label="Next match" @click=${() => step(1)}>↓</button>
    <output>${status}</output>`;
}

/** The matches of a search, and which of them is current. */
export class Matches {
  wanted = '';
  private indexes: number[] = [];
  private current = 0;

  get found(): number | undefined {
    return this.indexes[this.current];
  }

  get status(): string {
    if (this.wanted === '') return '';
    return this.indexes.length === 0
      ? 'No matches'
      : `${this.current + 1} of ${this.indexes.length}`;
  }

  search<Item>(wanted: string, items: readonly Item[], matches: (item: Item) => boolean): void {
    if (wanted !== this.wanted) this.current = 0;
    this.wanted = wanted;
    this.indexes = [];
    if (wanted !== '') items.forEach((item, index) => matches(item) && this.indexes.push(index));
    this.step(0);
  }

  step(direction: number): void {
    this.current =
      (this.current + direction + this.indexes.length) % Math.max(1, this.indexes.length);
  }
}
