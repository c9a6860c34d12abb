// Object cards (UP-4092, section 4.1), laid out hole for hole as the surviving assembler does.
import { type Card, cardOf } from '../../../../media/cards/card.ts';
import { CODE_029 } from '../../../../media/cards/codes.ts';
import { EBCDIC_OF_HOLES, HOLES_OF_EBCDIC } from '../../../../media/cards/ebcdic.ts';
import { bytesOfCard, compress, holesOfBytes, textOfEbcdic } from '../../equipment/card-code.ts';

export const OWN_ESID = 1;

/** Indexes into a card's bytes: each is one less than the manual's column. */
export const Field = {
  TYPE: 1,
  LENGTH: 2,
  ADDRESS: 4,
  ABSOLUTE: 5,
  HOLE_COUNT: 6,
  ESID: 7,
  RLD_LENGTH: 8,
  LAST_RLD: 9,
  TEXT: 10,
  CARD_COUNT: 11,
  VALUE: 14,
  NAME: 16,
  ELEMENT_LENGTH: 34,
  END: 72,
} as const;

export type CardType = 'A' | 'H' | 'J' | 'K' | 'Q' | 'Y';
const CARD_TYPES: readonly CardType[] = ['A', 'H', 'J', 'K', 'Q', 'Y'];

const LOAD_KEY = 0xd1;
export const BODY_COLUMNS = Field.END - Field.TEXT;
const RLD_COLUMNS = 3;
const RLD_SUBTRACT = 0x10;
/** The assembler sets this bit of column 72 on every card; readers of the deck mask it. */
const END_MARK = 0x80;

export interface Relocation {
  readonly esid: number;
  readonly sign: 1 | -1;
  readonly offset: number;
  readonly size: number;
}

/** For the three-byte address in columns 14 to 16. */
const VALUE_RELOCATION: Relocation = { esid: OWN_ESID, sign: 1, size: 3, offset: 3 };

export interface Address {
  readonly value: number;
  readonly isRelocatable: boolean;
}

export interface Reference extends Address {
  readonly name: string;
}

/** The code of one statement, which is never split between cards. Empty, it ends the card. */
export interface Piece {
  readonly address: number;
  readonly isRelocatable: boolean;
  readonly code: readonly number[];
  readonly relocations: readonly Relocation[];
}

export interface Element {
  readonly name: string;
  /** After a START with no label, the original punches zero bytes for the name, and not blanks. */
  readonly isNameZero: boolean;
  readonly origin: number;
  /** The location counter at END, and the most that it has been, which differ after an ORG. */
  readonly end: number;
  readonly highest: number;
  readonly isAbsolute: boolean;
  readonly start: Address | undefined;
  readonly entries: readonly Reference[];
  readonly externals: readonly string[];
  readonly pieces: readonly Piece[];
}

function holesOfText(text: string): number[] {
  return Array.from(text, (character) =>
    character === '\0' ? HOLES_OF_EBCDIC[0]! : (CODE_029.holesOf.get(character) ?? 0),
  );
}

/** An object card as the bytes that a program reads from it. */
export class ObjectCard {
  constructor(readonly bytes: Uint8Array) {}

  static blank(type: CardType, length: number, esid = 0): ObjectCard {
    const card = new ObjectCard(new Uint8Array(80));
    card.bytes.set([LOAD_KEY, compress(holesOfText(type)[0]!), length]);
    card.bytes[Field.ESID] = esid;
    return card;
  }

  static read(card: Card): ObjectCard {
    return new ObjectCard(Uint8Array.from(bytesOfCard(card)));
  }

  get type(): CardType | undefined {
    if (this.bytes[0] !== LOAD_KEY) return undefined;
    return CARD_TYPES.find((type) => compress(holesOfText(type)[0]!) === this.bytes[Field.TYPE]);
  }

  get name(): string {
    const bytes = this.bytes.subarray(Field.NAME, Field.NAME + 4);
    return bytes.some(Boolean) ? textOfEbcdic(bytes).trimEnd() : '';
  }

  /** Of an A card. */
  get isAbsolute(): boolean {
    return this.bytes[Field.ABSOLUTE] !== 0;
  }

  /** Of a Q card. */
  get text(): Uint8Array {
    return this.bytes.subarray(Field.TEXT, Field.TEXT + Math.min(textLength(this), BODY_COLUMNS));
  }

  get isHoleCountRight(): boolean {
    return this.holeCount() === this.bytes[Field.HOLE_COUNT];
  }

  /** Offsets are from the start of the text. */
  get relocations(): Relocation[] {
    const count = Math.min(this.bytes[Field.RLD_LENGTH]!, BODY_COLUMNS) / RLD_COLUMNS;
    return Array.from({ length: count }, (_, item) => {
      const [esid = 0, flag = 0, offset = 0] = this.bytes.subarray(
        Field.END - RLD_COLUMNS * (item + 1),
      );
      return {
        esid,
        sign: flag & RLD_SUBTRACT ? -1 : 1,
        size: flag & 7,
        offset: offset & ~END_MARK,
      };
    });
  }

  halfword(index: number): number {
    return (this.bytes[index]! << 8) | this.bytes[index + 1]!;
  }

  withHalfword(index: number, value: number): this {
    this.bytes.set([value >> 8, value], index);
    return this;
  }

  withName(name: string): this {
    const holes = holesOfText(name.padEnd(4));
    this.bytes.set(
      holes.map((column) => EBCDIC_OF_HOLES.get(column)!),
      Field.NAME,
    );
    return this;
  }

  /** Items go from column 72 leftwards. */
  relocate({ esid, sign, size, offset }: Relocation): this {
    const length = this.bytes[Field.RLD_LENGTH]! + RLD_COLUMNS;
    this.bytes.set([esid, size | (sign < 0 ? RLD_SUBTRACT : 0), offset], Field.END - length);
    this.bytes.set([length, BODY_COLUMNS - RLD_COLUMNS], Field.RLD_LENGTH);
    return this;
  }

  withValue({ value, isRelocatable }: Address): this {
    this.withHalfword(Field.VALUE, value);
    return isRelocatable ? this.relocate(VALUE_RELOCATION) : this;
  }

  punch(identification: string): Card {
    if (this.type !== 'Q' || this.text.length < BODY_COLUMNS)
      this.bytes[Field.END - 1]! |= END_MARK;
    this.bytes[Field.HOLE_COUNT] = this.holeCount();
    const holes = holesOfBytes(this.bytes);
    holes.splice(Field.END, 8, ...holesOfText(identification));
    return cardOf(holes);
  }

  private holeCount(): number {
    return this.bytes.subarray(Field.ESID, Field.END).reduce((sum, byte) => sum + byte, 0) & 0xff;
  }
}

function textLength(card: ObjectCard): number {
  return (card.bytes[Field.LENGTH]! + 1) & 0xff;
}

function roomOn(card: ObjectCard): number {
  return BODY_COLUMNS - textLength(card) - card.bytes[Field.RLD_LENGTH]!;
}

function appendText(
  card: ObjectCard,
  code: readonly number[],
  relocations: readonly Relocation[],
): void {
  const length = textLength(card);
  card.bytes.set(code, Field.TEXT + length);
  card.bytes[Field.LENGTH] = length + code.length - 1;
  for (const item of relocations) card.relocate({ ...item, offset: item.offset + length });
}

/**
 * The original notes a statement's relocations before it finds that the statement belongs on the
 * next card, and leaves them there uncounted. They mean nothing, but they are in the hole count.
 */
function leaveScrap(card: ObjectCard, relocations: readonly Relocation[]): void {
  const counts = card.bytes.slice(Field.RLD_LENGTH, Field.TEXT);
  appendText(card, [], relocations.slice(0, roomOn(card) / RLD_COLUMNS));
  card.bytes.set(counts, Field.RLD_LENGTH);
}

function textCards({ pieces, start }: Element): ObjectCard[] {
  const cards: ObjectCard[] = [];
  let follows = false;
  for (const { address, isRelocatable, code, relocations } of pieces) {
    const last = cards.at(-1);
    const size = code.length + RLD_COLUMNS * relocations.length;
    if (size > 0 && (!last || !follows || roomOn(last) < size)) {
      if (last) leaveScrap(last, relocations);
      const card = ObjectCard.blank('Q', -1, isRelocatable ? OWN_ESID : 0);
      cards.push(card.withHalfword(Field.ADDRESS, address));
    }
    follows = size > 0;
    if (follows) appendText(cards.at(-1)!, code, relocations);
  }
  if (cards.length > 0 && start?.isRelocatable) leaveScrap(cards.at(-1)!, [VALUE_RELOCATION]);
  return cards;
}

function punchedName({ name, isNameZero }: Element): string {
  return name.padEnd(4, isNameZero ? '\0' : ' ');
}

function headerCards(element: Element): ObjectCard[] {
  const { origin, highest, isAbsolute, entries, externals } = element;
  const name = punchedName(element);
  const base = isAbsolute ? 0 : origin;
  const definition = ObjectCard.blank('A', 17, OWN_ESID).withHalfword(Field.VALUE, base);
  definition.withHalfword(Field.ELEMENT_LENGTH, isAbsolute ? 0 : highest - origin);
  definition.bytes[Field.ABSOLUTE] = Number(isAbsolute);
  return [
    definition.withName(name),
    ...entries.map((entry) => ObjectCard.blank('H', 13).withValue(entry).withName(entry.name)),
    ObjectCard.blank('J', 13, OWN_ESID).withHalfword(Field.VALUE, base).withName(name),
    ...externals.map((each, index) =>
      ObjectCard.blank('K', 13, OWN_ESID + 1 + index).withName(each),
    ),
  ];
}

export function objectDeck(element: Element): Card[] {
  const text = textCards(element);
  const transfer = ObjectCard.blank('Y', 5, element.isAbsolute ? 0 : OWN_ESID)
    .withHalfword(Field.ADDRESS, element.end)
    .withHalfword(Field.CARD_COUNT, element.externals.length + text.length);
  if (element.start) transfer.withValue(element.start);
  return [...headerCards(element), ...text, transfer].map((card, index) =>
    card.punch(punchedName(element) + String((index + 1) % 10_000).padStart(4, '0')),
  );
}
