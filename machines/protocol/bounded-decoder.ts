// Decodes MessagePack that came from a file. One byte of it can stand for an object of 64, so the
// memory of each value is charged to an allowance before the value is made.
import { InputError } from '../basics/errors.ts';
import { REEL_LIMIT } from '../basics/limits.ts';
import { CHUNK_LENGTH } from '../basics/log.ts';
import { BLANK_CARD, cardOf, isCard } from '../media/cards/card.ts';
import { MOST_STORED_ITEMS } from '../media/shapes.ts';
import { ARRAY_KINDS } from './codec.ts';
import { HEADERS, type Kind } from './headers.ts';

const MEGABYTE = 1024 * 1024;
const DEEPEST = 32;
const MOST_NAMES = 10_000;
const LONGEST_TEXT = 16 * MEGABYTE;

/** Roughly what V8 spends on each, in bytes. */
const COST = {
  item: 8,
  member: 24,
  number: 16,
  text: 24,
  list: 48,
  record: 48,
  bytes: 104,
  buffer: 104,
};

export class Allowance {
  private spent = 0;

  constructor(private readonly bytes: number) {}

  check(bytes: number): void {
    if (this.spent + bytes <= this.bytes) return;
    const limit = Math.round(this.bytes / MEGABYTE);
    throw new InputError(`it is over the limit of ${limit} MB in memory`);
  }

  charge(bytes: number): void {
    this.check(bytes);
    this.spent += bytes;
  }
}

/** A list or record that is being filled. A record's names and values both count as items. */
interface Open {
  readonly into: unknown[] | Record<string, unknown>;
  readonly length: number;
  filled: number;
  name: string;
}

const DAMAGED = 'its data is not well formed';
const UTF_8 = new TextDecoder('utf-8', { ignoreBOM: true });
const BLANK_CARD_90 = cardOf([], 90);

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

export class BoundedDecoder {
  private readonly result: unknown[] = [];
  private readonly open: Open[] = [{ into: this.result, length: 1, filled: 0, name: '' }];
  private readonly names = new Set<string>();
  /** The start of a value whose end has not come yet, and how much more it needs. */
  private waiting: Uint8Array[] = [];
  private shortfall = 0;
  private toSkip = 0;
  private untouched: Uint8Array | undefined;
  private readonly zeros = new Map<number, Uint8Array>();

  /**
   * With `isSketch`, tape blocks come out as zeros and long decks as blank cards, which cost next
   * to nothing. That is enough to judge a snapshot by, however much it holds.
   */
  constructor(
    private readonly allowance: Allowance,
    private readonly isSketch = false,
  ) {}

  /** Takes the data in pieces, cut anywhere. Runs of bytes stay views of their piece. */
  feed(piece: Uint8Array): void {
    const skipped = Math.min(this.toSkip, piece.length);
    this.toSkip -= skipped;
    this.waiting.push(
      new Uint8Array(piece.buffer, piece.byteOffset + skipped, piece.length - skipped),
    );
    this.shortfall -= piece.length - skipped;
    if (this.shortfall > 0) return;
    const bytes = joined(this.waiting);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    while (at < bytes.length && this.shortfall <= 0) at = this.take(bytes, view, at);
    if (at > bytes.length) this.toSkip = at - bytes.length;
    this.waiting = at < bytes.length ? [bytes.subarray(at)] : [];
  }

  finish(): unknown {
    if (this.open.length > 0 || this.toSkip > 0) throw new InputError('it ends too soon');
    return this.result[0];
  }

  /** Gives where the next value starts, or `at` again if more must come first. */
  private take(bytes: Uint8Array, view: DataView, at: number): number {
    const header = HEADERS[bytes[at]!];
    if (!header || this.open.length === 0) throw new InputError(DAMAGED);
    const [kind, size, read] = header;
    const next = at + 1 + size;
    if (!this.has(bytes, next)) return at;
    const field = read(view, at + 1);
    if (kind === 'value') this.add(field, size > 2 ? COST.number : 0);
    else if (kind === 'list' || kind === 'record') this.begin(kind, field as number);
    else return this.takeBody(kind, field as number, bytes, next) ?? at;
    return next;
  }

  private has(bytes: Uint8Array, end: number): boolean {
    this.shortfall = end - bytes.length;
    return this.shortfall <= 0;
  }

  private takeBody(
    kind: Kind,
    length: number,
    bytes: Uint8Array,
    from: number,
  ): number | undefined {
    const end = from + length + (kind === 'array' ? 1 : 0);
    if (kind === 'bytes' && this.isSketch && this.open.at(-1)!.name === 'data') {
      this.add(this.zerosOf(length), 0);
      return end;
    }
    if (kind === 'text' && length > LONGEST_TEXT) throw new InputError(DAMAGED);
    // Its pieces, their joining and its copy are all held at once.
    if (end > bytes.length) this.allowance.check(3 * length);
    if (!this.has(bytes, end)) return undefined;
    const body = bytes.subarray(from, end);
    if (kind === 'text') this.addText(UTF_8.decode(body));
    else if (kind === 'array') this.addArray(body[0]!, body.subarray(1));
    else if (this.isSketch) this.add(body.slice(), COST.bytes + COST.buffer + length);
    else this.add(body, COST.bytes + length);
    return end;
  }

  /** Memory that is never written takes no room, and blocks of one length share it. */
  private zerosOf(length: number): Uint8Array {
    if (length > REEL_LIMIT.bytes) throw new InputError(DAMAGED);
    this.untouched ??= new Uint8Array(REEL_LIMIT.bytes);
    if (!this.zeros.has(length)) this.zeros.set(length, this.untouched.subarray(0, length));
    return this.zeros.get(length)!;
  }

  private addText(text: string): void {
    const { into, length, filled } = this.open.at(-1)!;
    const isName = !Array.isArray(into) && filled % 2 === 0;
    if (isName && this.names.has(text)) return this.add(text, 0);
    if (isName && this.names.add(text).size > MOST_NAMES) throw new InputError(DAMAGED);
    const isInDeck = this.isSketch && Array.isArray(into) && length >= CHUNK_LENGTH && isCard(text);
    if (isInDeck) this.add(text.length === 90 ? BLANK_CARD_90 : BLANK_CARD, COST.record);
    else this.add(text, COST.text + 2 * text.length);
  }

  private addArray(type: number, bytes: Uint8Array): void {
    const ArrayKind = ARRAY_KINDS.get(type);
    if (!ArrayKind || bytes.length % ArrayKind.BYTES_PER_ELEMENT !== 0)
      throw new InputError(DAMAGED);
    this.allowance.charge(COST.bytes + COST.buffer + bytes.length);
    this.add(new ArrayKind(bytes.slice().buffer), 0);
  }

  private begin(kind: 'list' | 'record', count: number): void {
    const isList = kind === 'list';
    if (this.open.length > DEEPEST) throw new InputError(`it is nested more than ${DEEPEST} deep`);
    this.allowance.charge(COST[kind] + count * (isList ? COST.item : COST.member));
    if (count > (isList ? MOST_STORED_ITEMS : MOST_NAMES)) throw new InputError(DAMAGED);
    // oxlint-disable-next-line no-new-array -- growing a long list would hold it twice
    const into = isList ? new Array<unknown>(count) : {};
    this.put(into);
    this.open.push({ into, length: isList ? count : 2 * count, filled: 0, name: '' });
    this.closeFinished();
  }

  private add(value: unknown, cost: number): void {
    this.allowance.charge(cost);
    this.put(value);
    this.closeFinished();
  }

  private put(value: unknown): void {
    const parent = this.open[this.open.length - 1]!;
    if (Array.isArray(parent.into)) parent.into[parent.filled] = value;
    else if (parent.filled % 2 === 1) parent.into[parent.name] = value;
    else if (typeof value === 'string' && value !== '__proto__') parent.name = value;
    else throw new InputError(DAMAGED);
    parent.filled++;
  }

  private closeFinished(): void {
    const { open } = this;
    while (open.length > 0 && open[open.length - 1]!.filled === open[open.length - 1]!.length)
      open.pop();
  }
}

export function decodeWithin(allowance: Allowance, bytes: Uint8Array): unknown {
  const decoder = new BoundedDecoder(allowance);
  decoder.feed(bytes);
  return decoder.finish();
}
