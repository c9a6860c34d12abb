// Makes an object deck bootable: moves it clear of low storage if need be, and adds our loader.
import { errorsOf } from '../assembly/assembly.ts';
import { InputError } from '../core/errors.ts';
import { hex } from '../core/words.ts';
import type { Card } from '../media/cards/card.ts';
import { CODE_029 } from '../media/cards/codes.ts';
import { HOLES_OF_EBCDIC } from '../media/cards/ebcdic.ts';
import { punchLine } from '../media/cards/format-text.ts';
import { assemble } from './assembler/assembler.ts';
import { Field, ObjectCard, OWN_ESID } from './assembler/object-deck.ts';
import { cardOfBytes } from './card-code.ts';
import { bootstrapSource, loaderSource } from './loader-source.ts';
import { ADDRESS_MASK, Location } from './storage.ts';

const CARD_BYTES = 80;
/** Just above the print area. */
const FIRST_FREE = 0x104;
/** Where a program assembled at 0 is put; it leaves room for the loader below. */
const USUAL_ORIGIN = 0x400;

export function isObjectDeck([first]: readonly Card[]): boolean {
  return first !== undefined && ObjectCard.read(first).type !== undefined;
}

function textOf(card: ObjectCard): Uint8Array {
  return card.bytes.subarray(Field.TEXT, Field.TEXT + card.bytes[Field.LENGTH]! + 1);
}

/** Assembles one of our own routines into raw cards of 80 bytes, the first for `origin`. */
function rawCards(source: string, origin: number): { cards: Card[]; top: number } {
  const assembly = assemble(source.split('\n').map((line) => punchLine(line, CODE_029, () => {})));
  const [error] = errorsOf(assembly);
  if (error) throw new InputError(`there is no room in storage for the loader (${error.message})`);
  const image: number[] = [];
  for (const card of assembly.object.map(ObjectCard.read).filter(({ type }) => type === 'Q')) {
    const start = card.halfword(Field.ADDRESS) - origin;
    textOf(card).forEach((byte, index) => (image[start + index] = byte));
  }
  const cards = Array.from({ length: Math.ceil(image.length / CARD_BYTES) }, (_, card) =>
    cardOfBytes(Array.from({ length: CARD_BYTES }, (__, at) => image[card * CARD_BYTES + at] ?? 0)),
  );
  return { cards, top: assembly.symbols.get('TOP') ?? origin + image.length };
}

function loaderDeck(lowest: number, end: number): Card[] {
  const low = rawCards(loaderSource(FIRST_FREE), FIRST_FREE);
  const origin = low.top <= lowest ? FIRST_FREE : Math.ceil(Math.max(end, FIRST_FREE) / 4) * 4;
  const { cards } = origin === FIRST_FREE ? low : rawCards(loaderSource(origin), origin);
  return [...rawCards(bootstrapSource(origin, cards.length), 0).cards, ...cards];
}

function relocate(card: ObjectCard, shift: number): void {
  for (const { sign, size, offset } of card.relocations) {
    let carry = sign * shift;
    for (let at = Field.TEXT + offset + size - 1; at >= Field.TEXT + offset; at--) {
      carry += card.bytes[at] ?? 0;
      card.bytes[at] = carry;
      carry >>= 8;
    }
  }
  if (card.type === 'Q' && card.bytes[Field.ESID] === OWN_ESID) {
    card.withHalfword(Field.ADDRESS, card.halfword(Field.ADDRESS) + shift);
  }
}

function readElement(object: readonly Card[]): ObjectCard[] {
  const cards: ObjectCard[] = [];
  for (const punched of object) {
    const card = ObjectCard.read(punched);
    if (card.type === undefined || !card.isHoleCountRight) {
      throw new InputError(`card ${cards.length + 1} is no sound object card`);
    }
    if (card.type === 'K') {
      const name = Array.from(card.bytes.subarray(Field.NAME, Field.NAME + 4), (byte) =>
        CODE_029.characterOf.get(HOLES_OF_EBCDIC[byte]!),
      );
      throw new InputError(
        `it refers to ${name.join('').trim()} by EXTRN, so it must be linked first`,
      );
    }
    cards.push(card);
    if (card.type === 'Y') return cards;
  }
  throw new InputError('the object deck has no transfer card');
}

function addressOf(card: ObjectCard): number {
  return card.halfword(Field.ADDRESS);
}

export function withLoader(object: readonly Card[]): { cards: Card[]; notes: string[] } {
  const element = readElement(object);
  const text = element.filter(({ type }) => type === 'Q');
  const transfer = element.at(-1)!;
  if (text.length === 0) throw new InputError('it has no instructions or constants to load');
  const header = element.find(({ type, bytes }) => type === 'A' && !bytes[Field.ABSOLUTE]);
  const origin = header?.halfword(Field.VALUE) ?? ADDRESS_MASK;
  const movable = text.filter(({ bytes }) => bytes[Field.ESID] === OWN_ESID);
  const isTooLow =
    origin < Location.PRINT_AREA && movable.some((card) => addressOf(card) < FIRST_FREE);
  const shift = isTooLow ? USUAL_ORIGIN - origin : 0;
  for (const card of [...text, transfer]) relocate(card, shift);
  // With no start address, a program begins at the first location loaded.
  if (transfer.halfword(Field.VALUE) === 0) transfer.withHalfword(Field.VALUE, addressOf(text[0]!));
  const starts = [...text.map(addressOf), ...(movable.length > 0 ? [origin + shift] : [])];
  const ends = text.map((card) => addressOf(card) + textOf(card).length);
  const occupied = starts.filter(
    (start, index) => (ends[index] ?? Infinity) > FIRST_FREE || start >= FIRST_FREE,
  );
  const loader = loaderDeck(Math.min(...occupied), Math.max(...ends, addressOf(transfer) + shift));
  return {
    cards: [
      ...loader,
      ...[...text, transfer].map((card) => card.punch()),
      ...object.slice(element.length),
    ],
    notes:
      shift === 0
        ? []
        : [`it is loaded at ${hex(USUAL_ORIGIN, 4)}, clear of the fixed low storage`],
  };
}
