// Our loader and object cards; the originals are lost. Unprimed holes are raw bits, so a card holds
// eight words as they stand. An object card has four pairs: a word, and the instruction to store it.
import { InputError } from '../../../basics/errors.ts';
import { type Card, cardOf } from '../../../media/cards/card.ts';
import { cardOfWords, wordsOfCard } from '../equipment/card-words.ts';
import type { Profile } from '../processor/profiles.ts';
import {
  ADDRESS_OF_FIELD,
  FIELD_OF_NUMBER,
  HIGH_SPEED,
  LEVELS,
  WORDS,
} from '../processor/storage.ts';
import {
  bitsOfText,
  fieldsOf,
  fourDigits,
  instructionOf,
  isNegative,
  magnitudeOf,
  MINUS,
  parseWord,
  type Word,
} from '../processor/word.ts';

const PAIRS = 4;
const STORE_PLUS = '65';
const STORE_MINUS = '60';
/** The m of the loader's stop when the deck has no end card. */
export const NO_END_CARD = 2;

export interface ObjectProgram {
  /** In the order of loading. */
  readonly words: readonly (readonly [address: number, word: Word])[];
  /** The instruction executed after loading. */
  readonly first: Word;
}

function instruction(code: string, m: number | string, c: number | string = 0): Word {
  const [mField = 0, cField = 0] = [m, c].map((each) =>
    typeof each === 'string' ? bitsOfText(each)! : FIELD_OF_NUMBER[each]!,
  );
  return instructionOf(bitsOfText(code)!, mField, cField);
}

/** The loader's last instruction, which it does from rL. */
export const LAST_UNLOAD = instruction('96', 0, 'C');

export class Loader {
  /** Which of a card's words are whole, and the level at which the first station puts each. */
  private readonly wholeWords: readonly number[];
  private readonly levels: readonly number[];
  /** The levels of band 0000 that the reader or the loader's own instructions take. */
  private readonly taken: Set<number>;
  private readonly pairCells: readonly (readonly number[])[];
  private readonly unloadCell: number;
  private readonly feedCell: number;
  private readonly cards: readonly Card[];

  constructor(private readonly profile: Profile) {
    const { columns, reader } = profile.cards;
    this.wholeWords = columns.flatMap(([from, to], index) => (to - from === 10 ? [index] : []));
    this.levels = this.wholeWords.map((index) => reader[0].plain[index]![0]!);
    this.taken = new Set(reader.flatMap(({ plain }) => plain.flat()));
    this.unloadCell = this.takeCells(190);
    this.feedCell = this.takeCells(28);
    this.pairCells = Array.from({ length: PAIRS }, (_, pair) =>
      // The feed goes on at the second pair, and at the word after that if the hopper is empty.
      [-4, 2, 5].map((offset) =>
        this.takeCells(this.levels[2 * pair]! + LEVELS + offset, pair === 1 && offset < 0 ? 2 : 1),
      ),
    );
    this.cards = this.loaderCards();
  }

  /** What the operator keys into rC and rA: feed a card, unload it, and go to its first word. */
  get bootstrap(): { readonly c: string; readonly a: string } {
    return { c: '720000000F', a: `964000${HIGH_SPEED + this.levels[0]!}` };
  }

  get firstCard(): Card {
    return this.cards[0]!;
  }

  get stopCell(): number {
    return this.pairCells[1]![0]! + 1;
  }

  occupies(address: number): boolean {
    return this.taken.has(address);
  }

  /** The serial number, from 1, of the card that holds the nth word. */
  cardNumberOf(index: number): number {
    return Math.floor(index / PAIRS) + 1;
  }

  punch({ words, first }: ObjectProgram): Card[] {
    const returns = [
      this.feedCell,
      this.pairCells[2]![0]!,
      this.pairCells[3]![0]!,
      this.unloadCell,
    ];
    const cards = Array.from({ length: Math.ceil(words.length / PAIRS) }, (_, card) =>
      // A short last card loads its last word again.
      returns.flatMap((next, pair) => {
        const [address, word] = words[card * PAIRS + pair] ?? words.at(-1)!;
        return [
          magnitudeOf(word),
          instruction(isNegative(word) ? STORE_MINUS : STORE_PLUS, address, next),
        ];
      }),
    );
    return [...cards, [magnitudeOf(first), ...this.ending()]].map((each) => this.cardOf(each));
  }

  /** Reads object cards up to the end card, passing over a loader in front. Gives nothing if they are none. */
  read(cards: readonly Card[]): (ObjectProgram & { cardCount: number }) | undefined {
    const words: [number, Word][] = [];
    const start = cards[0] === this.firstCard ? this.cards.length : 0;
    for (let index = start; index < cards.length; index++) {
      const raw = this.wordsOf(cards[index]!);
      if (this.ending().every((word, place) => raw[place + 1] === word))
        return { words, first: raw[0]!, cardCount: index + 1 };
      for (let pair = 0; pair < PAIRS; pair++) {
        const [code, m] = fieldsOf(raw[2 * pair + 1]!);
        const sign = [STORE_PLUS, STORE_MINUS].map(bitsOfText).indexOf(code);
        const address = ADDRESS_OF_FIELD[m]!;
        if (sign < 0 || address < 0 || address >= WORDS) return undefined;
        words.push([address, raw[2 * pair]! + sign * MINUS]);
      }
    }
    return undefined;
  }

  /** The reader is kept a card ahead, so a blank goes between the end card and any data. */
  inFrontOf(cards: readonly Card[]): Card[] {
    const program = this.read(cards);
    if (!program) throw new InputError('is not a whole object deck, with its end card');
    const clash = program.words.find(([address]) => this.occupies(address));
    if (clash)
      throw new InputError(`loads a word at ${fourDigits(clash[0])}, which the loader uses`);
    const spacer = cardOf([], this.profile.coding.cardCode.width);
    return [...this.cards, ...cards.toSpliced(program.cardCount, 0, spacer)];
  }

  private takeCells(from: number, count = 1): number {
    let level = from % LEVELS;
    const cellsAt = (first: number): number[] =>
      Array.from({ length: count }, (_, offset) => first + offset);
    // 0000 is left for the program, because GENERAL CLEAR and RUN go there.
    while (level === 0 || cellsAt(level).some((cell) => this.taken.has(cell)))
      level = (level + 1) % LEVELS;
    for (const cell of cellsAt(level)) this.taken.add(cell);
    return level;
  }

  private cardOf(raw: readonly Word[]): Card {
    const words = this.profile.cards.columns.map((_, index) => [
      raw[this.wholeWords.indexOf(index)] ?? 0,
    ]);
    return cardOfWords(this.profile, words);
  }

  private wordsOf(card: Card): Word[] {
    if (card.length !== this.profile.coding.cardCode.width) return this.levels.map(() => 0);
    const words = wordsOfCard(this.profile, card);
    return this.wholeWords.map((index) => words[index]![0]!);
  }

  /** The end card empties the reader from the registers, and then executes its first word from rX. */
  private ending(): Word[] {
    return [
      instruction('30', this.levels[2]!, this.levels[3]!),
      LAST_UNLOAD,
      instruction('96', 0, 'B'),
    ];
  }

  /** rA stays minus, so each word is ready as plus in rX and as minus in rA. */
  private resident(): [number, Word][] {
    const { levels, pairCells, feedCell, unloadCell } = this;
    return [
      [unloadCell, instruction('96', 0, pairCells[0]![0]!)],
      [feedCell, instruction('72', feedCell, pairCells[1]![0]!)],
      [this.stopCell, instruction('67', NO_END_CARD, feedCell)],
      ...pairCells.flatMap(([load = 0, clear = 0, buff = 0], pair): [number, Word][] => [
        [load, instruction('05', levels[2 * pair]!, clear)],
        [clear, instruction('36', buff)],
        [buff, instruction('20', 'C', levels[2 * pair + 1]!)],
      ]),
    ];
  }

  /**
   * Each of these cards runs where the bootstrap unloads it: it feeds the next, stores two words of
   * the loader, unloads its own second reading, and goes back to the bootstrap in rA.
   */
  private loaderCards(): Card[] {
    const at = (word: number): number => HIGH_SPEED + this.levels[word]!;
    const feed = instruction('72', at(0), at(1));
    const resident = this.resident();
    const storing = Array.from({ length: Math.ceil(resident.length / 2) }, (_, card) => [
      feed,
      ...[0, 1].flatMap((half) => {
        const [address, word] = resident[2 * card + half] ?? resident.at(-1)!;
        const base = 1 + 3 * half;
        return [
          instruction('30', at(base + 1), at(base + 2)),
          word,
          instruction('50', address, at(base + 3)),
        ];
      }),
      instruction('96', HIGH_SPEED, 'A'),
    ]);
    const starting = [
      feed,
      instruction('75', at(2), at(3)),
      parseWord('9999999999'),
      instruction('30', at(4), at(5)),
      instruction('72', 0, this.unloadCell),
      instruction('96', HIGH_SPEED, 'B'),
    ];
    return [...storing, starting].map((words) => this.cardOf(words));
  }
}
