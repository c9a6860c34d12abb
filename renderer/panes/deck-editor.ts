import type { Card } from '../../machines/media/cards/card.ts';

export interface Splice {
  readonly start: number;
  readonly remove: number;
  readonly insert: Card[];
}

/** A deck, a selection in it, and edits that can be undone. Every edit is a list of splices. */
export class DeckEditor {
  cards: readonly Card[] = [];
  /** The selection runs from the anchor to the current card. */
  current = 0;
  private anchor = 0;
  private readonly done: Splice[][] = [];
  private readonly undone: Splice[][] = [];

  constructor(private readonly onSplice: (splice: Splice) => void) {}

  get first(): number {
    return Math.min(this.anchor, this.current);
  }

  /** One past the last card selected. */
  get end(): number {
    return Math.min(this.cards.length, Math.max(this.anchor, this.current) + 1);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  select(index: number, extend = false): void {
    this.current = Math.max(0, Math.min(this.cards.length - 1, index));
    if (!extend) this.anchor = this.current;
  }

  insertAfter(cards: Card[]): void {
    this.edit([{ start: this.end, remove: 0, insert: cards }]);
  }

  replaceCurrent(card: Card): void {
    this.edit([{ start: this.current, remove: 1, insert: [card] }]);
  }

  duplicate(): void {
    if (this.cards.length > 0) this.insertAfter(this.cards.slice(this.first, this.end));
  }

  remove(): void {
    if (this.cards.length > 0)
      this.edit([{ start: this.first, remove: this.end - this.first, insert: [] }]);
  }

  /** Moves the selection so that it begins at card index `to`. */
  moveTo(to: number): void {
    const moved = this.cards.slice(this.first, this.end);
    const start = Math.max(0, Math.min(this.cards.length - moved.length, to));
    if (start === this.first) return;
    this.edit([
      { start: this.first, remove: moved.length, insert: [] },
      { start, remove: 0, insert: moved },
    ]);
  }

  undo(): void {
    const splices = this.done.pop();
    if (splices) this.undone.push(this.apply(splices));
  }

  redo(): void {
    const splices = this.undone.pop();
    if (splices) this.done.push(this.apply(splices));
  }

  private edit(splices: Splice[]): void {
    this.done.push(this.apply(splices));
    this.undone.length = 0;
  }

  /** Gives the splices that would put things back. */
  private apply(splices: readonly Splice[]): Splice[] {
    const inverses = splices.map((splice): Splice => {
      const { start, remove, insert } = splice;
      const removed = this.cards.slice(start, start + remove);
      this.cards = this.cards.slice(0, start).concat(insert, this.cards.slice(start + remove));
      this.onSplice(splice);
      this.select(start);
      if (insert.length > 1) this.select(start + insert.length - 1, true);
      return { start, remove: insert.length, insert: removed };
    });
    return inverses.toReversed();
  }
}
