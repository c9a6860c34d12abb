// How much memory a set of snapshots keeps alive, with whatever they share counted once.
// The overheads are V8's on a 64-bit computer, rounded up.

const SLOT_BYTES = 8;
const BOXED_NUMBER_BYTES = 16;
const HEADER_BYTES = 48;
const TYPED_ARRAY_BYTES = 200;
/** What it costs here to count the holders of one thing. */
const ENTRY_BYTES = 192;
/** The items of a longer array are weighed with it, which saves counting the holders of each. */
const MOST_ITEMS_COUNTED = 1024;

type Held = object | string;

interface Weight {
  bytes: number;
  /** What it keeps alive that something else may also hold. */
  readonly shared: Set<Held>;
}

interface Holding {
  holders: number;
  readonly bytes: number;
  readonly shared: readonly Held[];
}

function isSealed(value: Held): boolean {
  return typeof value === 'object' && 'sealed' in value;
}

function stringBytes(text: string): number {
  return 2 * (SLOT_BYTES + text.length);
}

function addView(view: ArrayBufferView, weight: Weight): void {
  weight.bytes += TYPED_ARRAY_BYTES;
  // One record of a tape image keeps the whole file alive.
  if (view.byteLength < view.buffer.byteLength) weight.shared.add(view.buffer);
  else weight.bytes += view.byteLength;
}

function addValue(value: Held, weight: Weight, isInBulk: boolean): void {
  if (typeof value === 'string') weight.bytes += stringBytes(value);
  else if (value instanceof ArrayBuffer) weight.bytes += value.byteLength;
  else if (ArrayBuffer.isView(value)) addView(value, weight);
  else addItems(Object.values(value), weight, isInBulk || isSealed(value));
}

function addItems(items: readonly unknown[], weight: Weight, isInBulk: boolean): void {
  const isBulk = isInBulk || items.length > MOST_ITEMS_COUNTED;
  // An item that is counted has a second slot, in the list of what is shared.
  weight.bytes += HEADER_BYTES + items.length * SLOT_BYTES * (isBulk ? 1 : 2);
  for (const item of items) {
    if (typeof item === 'number' && item !== (item | 0)) weight.bytes += BOXED_NUMBER_BYTES;
    if (item === null || (typeof item !== 'object' && typeof item !== 'string')) continue;
    if (isBulk && !isSealed(item)) addValue(item, weight, true);
    else weight.shared.add(item);
  }
}

function weigh(value: Held): Holding {
  const weight: Weight = { bytes: ENTRY_BYTES, shared: new Set() };
  addValue(value, weight, false);
  return { holders: 0, bytes: weight.bytes, shared: [...weight.shared] };
}

/** Adding or removing a snapshot visits only what it does not share with the others. */
export class Holdings {
  bytes = 0;
  private readonly holdings = new Map<Held, Holding>();

  add(value: Held): void {
    const holding = this.holdings.get(value) ?? weigh(value);
    if (holding.holders++ > 0) return;
    this.holdings.set(value, holding);
    this.bytes += holding.bytes;
    for (const each of holding.shared) this.add(each);
  }

  remove(value: Held): void {
    const holding = this.holdings.get(value)!;
    if (--holding.holders > 0) return;
    this.holdings.delete(value);
    this.bytes -= holding.bytes;
    for (const each of holding.shared) this.remove(each);
  }
}
