export const CHUNK_LENGTH = 1024;

/** Data that never changes again, so snapshots share it and the workspace writes it once. */
export interface Sealed<Value> {
  readonly sealed: Value;
}

export interface LogSnapshot<Item> {
  readonly chunks: readonly Sealed<readonly Item[]>[];
  readonly tail: readonly Item[];
}

/**
 * A list of immutable items that changes only at its end, as a stack of cards, a listing and a
 * tape do. Its snapshot copies the newest items alone, however long the list grows.
 */
export class Log<Item> {
  private chunks: Sealed<readonly Item[]>[] = [];
  private tail: Item[] = [];

  get length(): number {
    return this.chunks.length * CHUNK_LENGTH + this.tail.length;
  }

  at(index: number): Item | undefined {
    const chunk = Math.floor(index / CHUNK_LENGTH);
    const items = chunk === this.chunks.length ? this.tail : this.chunks[chunk]?.sealed;
    return items?.[index % CHUNK_LENGTH];
  }

  push(item: Item): void {
    this.tail.push(item);
    if (this.tail.length === CHUNK_LENGTH) {
      this.chunks.push({ sealed: this.tail });
      this.tail = [];
    }
  }

  pushAll(items: Iterable<Item>): void {
    for (const item of items) this.push(item);
  }

  slice(from = 0, to = this.length): Item[] {
    const start = Math.max(0, from);
    const count = Math.max(0, Math.min(to, this.length) - start);
    return Array.from({ length: count }, (_, index) => this.at(start + index)!);
  }

  truncate(length: number): void {
    if (length >= this.length) return;
    const wholeChunks = Math.floor(length / CHUNK_LENGTH);
    this.tail = this.slice(wholeChunks * CHUNK_LENGTH, length);
    this.chunks.length = wholeChunks;
  }

  snapshot(): LogSnapshot<Item> {
    return { chunks: [...this.chunks], tail: [...this.tail] };
  }

  restore(snapshot: LogSnapshot<Item>): void {
    this.chunks = [...snapshot.chunks];
    this.tail = [...snapshot.tail];
  }
}
