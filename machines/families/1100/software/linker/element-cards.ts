// Relocatable elements as decks. An element is one stream of words, cut into object cards.
import { InputError } from '../../../../basics/errors.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { textOfWords, wordsOfText } from '../../processor/fieldata.ts';
import {
  isNegative,
  lowerOf,
  magnitudeOf,
  signedWord,
  upperOf,
  wordOf,
} from '../../processor/word.ts';
import { type Address, type Element, GROUPS, type PlacedWord, type Section } from './element.ts';
import { kindOf, punchObjectCard, readObjectCard, WORDS_ON_A_CARD } from './object-cards.ts';

/** In place of a counter's number: a name follows. */
const EXTERNAL = 0o77;

function listOf<Item>(items: readonly Item[], write: (item: Item) => number[]): number[] {
  return [items.length, ...items.flatMap(write)];
}

function nameWords(name: string): number[] {
  return listOf(wordsOfText(name), (word) => [word]);
}

function addressWords({ addend, terms }: Address): number[] {
  const termWords = listOf(terms, ({ base, sign }) =>
    typeof base === 'number'
      ? [wordOf(Number(sign < 0), base)]
      : [wordOf(Number(sign < 0), EXTERNAL), ...nameWords(base)],
  );
  return [signedWord(Math.abs(addend), addend < 0), ...termWords];
}

function sectionWords({ counter, group, commonName, first, end, words }: Section): number[] {
  const contents = listOf(words, ({ offset, bits, relocations }) => [
    offset * 64 + relocations.length,
    bits,
    ...relocations.flatMap((each) => [wordOf(each.lowest, each.width), ...addressWords(each)]),
  ]);
  return [
    wordOf(GROUPS.indexOf(group), counter),
    ...nameWords(commonName),
    first,
    end,
    ...contents,
  ];
}

export function wordsOfElement({ sections, definitions, start }: Element): number[] {
  return [
    ...listOf(sections, sectionWords),
    ...listOf(definitions, (each) => [...nameWords(each.name), ...addressWords(each)]),
    ...listOf(start ? [start] : [], addressWords),
  ];
}

export function elementOfWords(words: readonly number[]): Element {
  return new Stream(words).element();
}

export function elementCards(element: Element): Card[] {
  const stream = wordsOfElement(element);
  const count = Math.ceil(stream.length / WORDS_ON_A_CARD);
  return Array.from({ length: count }, (_, serial) => {
    const words = stream.slice(serial * WORDS_ON_A_CARD, (serial + 1) * WORDS_ON_A_CARD);
    const kind = serial === count - 1 ? 'last' : 'element';
    return punchObjectCard({ kind, serial, count: words.length, address: 0, words });
  });
}

class Stream {
  private next = 0;

  constructor(private readonly words: readonly number[]) {}

  element(): Element {
    const sections = this.list(() => this.section());
    const definitions = this.list(() => ({ name: this.name(), ...this.address() }));
    return { sections, definitions, start: this.list(() => this.address())[0] };
  }

  private word(): number {
    const word = this.words[this.next++];
    if (word === undefined) throw new InputError('a relocatable element ends too soon');
    return word;
  }

  private list<Item>(read: () => Item, count = this.word()): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  private name(): string {
    return textOfWords(this.list(() => this.word())).trimEnd();
  }

  private address(): Address {
    const addend = this.word();
    const terms = this.list(() => {
      const word = this.word();
      const base = lowerOf(word) === EXTERNAL ? this.name() : lowerOf(word);
      return { base, sign: upperOf(word) ? (-1 as const) : (1 as const) };
    });
    return { addend: isNegative(addend) ? -magnitudeOf(addend) : addend, terms };
  }

  private placedWord(): PlacedWord {
    const [heading, bits] = [this.word(), this.word()];
    const relocations = this.list(() => {
      const field = this.word();
      return { lowest: upperOf(field) % 36, width: lowerOf(field) % 37, ...this.address() };
    }, heading % 64);
    return { offset: Math.floor(heading / 64), bits, relocations };
  }

  private section(): Section {
    const heading = this.word();
    const names = { group: GROUPS[upperOf(heading)] ?? 'bank 2', commonName: this.name() };
    const [first, end] = [this.word(), this.word()];
    const words = this.list(() => this.placedWord());
    return { counter: lowerOf(heading), ...names, first, end, words };
  }
}

export function isElementCard(card: Card | undefined): boolean {
  return card !== undefined && ['element', 'last'].includes(kindOf(card) ?? '');
}

export interface ElementDeck {
  readonly elements: readonly Element[];
  /** The number of each one's first card, from 1. */
  readonly firstCards: readonly number[];
  /** Whatever follows the last element. */
  readonly rest: readonly Card[];
}

/** A deck is refused at this card, counted from 1. */
export class BadCard extends InputError {
  constructor(
    readonly card: number,
    readonly problem: string,
  ) {
    super(`card ${card}: ${problem}`);
  }
}

/** Blank cards may stand between the elements. */
export function readElements(cards: readonly Card[]): ElementDeck {
  const length = cards.findLastIndex(isElementCard) + 1;
  const elements: Element[] = [];
  const firstCards: number[] = [];
  let words: number[] = [];
  let serial = 0;
  cards.slice(0, length).forEach((each, index) => {
    if (isBlank(each)) return;
    if (!isElementCard(each)) throw new BadCard(index + 1, 'this is not a relocatable card');
    const card = readObjectCard(each);
    if (!card) throw new BadCard(index + 1, 'the check word is wrong, so the card is damaged');
    if (card.serial !== serial)
      throw new BadCard(index + 1, `card ${serial + 1} of an element should come here`);
    if (serial++ === 0) firstCards.push(index + 1);
    words.push(...card.words);
    if (card.kind !== 'last') return;
    elements.push(elementOfWords(words));
    [words, serial] = [[], 0];
  });
  if (serial > 0) throw new BadCard(length, 'the rest of this element is missing');
  return { elements, firstCards, rest: cards.slice(length) };
}
