// X-6, from its manual: one pass over a deck of ten card types. The original program is lost.
import type { Assembly } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { errorAt } from '../../../../languages/diagnostics.ts';
import type { Field } from '../../../../languages/assembly/source.ts';
import type { Profile } from '../../processor/profiles.ts';
import { LEVELS, WORDS } from '../../processor/storage.ts';
import { fourDigits, type Word } from '../../processor/word.ts';
import type { Loader } from '../loader.ts';
import { Addresses } from './addresses.ts';
import { Allocator } from './allocator.ts';
import { Coder } from './coder.ts';
import { type ListedCard, listingOf } from './listing.ts';
import { locationsToLines, unusedLocations } from './reports.ts';
import { isBlank, linesOf, SourceCard } from './source-card.ts';

const CardType = {
  LABEL: 1,
  RESTRICT: 2,
  TAG_EQUALS: 3,
  INTERLACE: 4,
  TABLE: 5,
  SPECIFICATION: 6,
  HEADER: 7,
  DETAIL: 8,
  SENTINEL: 9,
  END: 10,
} as const;
const TYPE_COLUMN = { column: 1 };

const GAP_COLUMN = 20;

/** The types that may follow each, beginning with the start of the deck. */
const SEQUELS = [
  [1],
  [2, 3, 4, 5, 6, 7],
  [2, 3, 4, 5, 6, 7],
  [3, 4, 5, 6, 7],
  [4, 5, 6, 7],
  [5, 6, 7],
  [6, 7],
  [8, 9],
  [8, 9],
  [6, 7, 10],
  [],
];

class Pass {
  readonly words: [number, Word][] = [];
  readonly lines = new Map<number, number>();
  readonly addresses: Addresses;
  first: Word = 0;
  lastType = 0;
  private readonly allocator = new Allocator();
  private readonly coder: Coder;
  private operation = '';
  private number = 0;

  constructor(
    profile: Profile,
    private readonly loader: Loader,
  ) {
    this.addresses = new Addresses(profile, this.allocator);
    this.coder = new Coder(profile, this.allocator, this.addresses);
    // The manual tells the programmer to restrict the loader's band; we do it for them.
    for (let level = 0; level < LEVELS; level++) this.allocator.reserve(level);
  }

  read(listed: ListedCard): void {
    const { card } = listed;
    if (card.isComment) return;
    if (!(card.type >= CardType.LABEL && card.type <= CardType.END))
      return card.error(
        TYPE_COLUMN,
        'columns 1 and 2 hold the card type, 1 to 10; a line of coding is type 8',
      );
    this.checkOrder(card);
    if (card.type === CardType.DETAIL && card.a.text === 'CLOCK')
      return this.coder.changeClock(card);
    if (card.type === CardType.HEADER) this.beginOperation(card);
    if (card.type >= CardType.HEADER && card.type <= CardType.SENTINEL) this.countCard(listed);
    if (card.type === CardType.DETAIL) this.code(listed);
    else if (card.type === CardType.SENTINEL) this.endOperation();
    else if (card.type === CardType.END) this.first = this.coder.firstInstruction(card);
    else if (card.type !== CardType.LABEL && card.type !== CardType.HEADER) this.readSummary(card);
  }

  uses(address: number): boolean {
    return this.lines.has(address) || this.allocator.isReserved(address);
  }

  private checkOrder(card: SourceCard): void {
    const expected = SEQUELS[this.lastType]!;
    const stop = { 0: '0003', [CardType.SENTINEL]: '0010' }[this.lastType] ?? '0007';
    const rule =
      expected.length > 0
        ? `type ${expected.join(', ').replace(/, (\d+)$/, ' or $1')} comes here`
        : 'nothing follows the end card';
    if (!expected.includes(card.type))
      card.error(TYPE_COLUMN, `this card is of type ${card.type}, but ${rule} (stop ${stop})`);
    this.lastType = card.type;
  }

  private beginOperation(card: SourceCard): void {
    this.operation = card.operation.text.trim();
    this.number = (Number(card.number.text) || 1) - 1;
    this.addresses.tags.beginOperation(this.operation);
  }

  private endOperation(): void {
    this.coder.endOperation();
    this.addresses.forgetVariables();
  }

  /** X-6 stopped at these, and let the operator go on. We also take blanks as right. */
  private countCard(listed: ListedCard): void {
    const { card } = listed;
    this.number++;
    if (!isBlank(card.operation) && card.operation.text.trim() !== this.operation)
      card.warn(card.operation, `this card is in operation ${this.operation} (stop 0008)`);
    if (!isBlank(card.number) && Number(card.number.text) !== this.number) {
      card.warn(card.number, `card number ${this.number} comes here (stop 0009)`);
      this.number = Number(card.number.text) || this.number;
    }
    Object.assign(listed, {
      operation: card.operation.text.trim() || this.operation,
      number: this.number,
    });
  }

  private code(listed: ListedCard): void {
    const { card } = listed;
    const gap = card.field(GAP_COLUMN, 1);
    if (!isBlank(gap)) card.warn(gap, `column ${GAP_COLUMN} is not read; m is in 21 to 25`);
    listed.coded = this.coder.code(card);
    const { address, word } = listed.coded;
    if (address === undefined || address >= WORDS) return;
    const earlier = this.lines.get(address);
    if (earlier !== undefined)
      card.warn(
        card.a,
        `this replaces the word that line ${earlier} put at ${fourDigits(address)}`,
      );
    if (this.loader.occupies(address))
      card.error(card.a, `the loader uses ${fourDigits(address)}; keep clear of 0001 to 0199`);
    listed.serial = this.loader.cardNumberOf(this.words.length);
    this.words.push([address, word]);
    this.lines.set(address, card.line);
  }

  private readSummary(card: SourceCard): void {
    const { addresses } = this;
    card.entries.forEach((entry, index, entries) => {
      if (card.type === CardType.RESTRICT) this.restrict(card, entry);
      else if (card.type === CardType.TAG_EQUALS) addresses.tags.place(card, entry);
      else if (card.type === CardType.INTERLACE) addresses.areas.declareInterlace(card, entry);
      else if (card.type === CardType.SPECIFICATION) addresses.specify(card, entry);
      else if (index % 2 === 0) addresses.areas.declareTable(card, entry, entries[index + 1]);
    });
  }

  private restrict(card: SourceCard, entry: Field): void {
    const [step, count = 0, first = 0] =
      /^(\d\d)(\d{4})(\d{4})$/.exec(entry.text)?.slice(1).map(Number) ?? [];
    if (step === undefined)
      return card.error(
        entry,
        'a restrict entry is ten digits, "iinnnnssss": step, count and first address',
      );
    if (first + step * (count - 1) >= WORDS)
      return card.error(entry, 'this restriction runs past 4999');
    for (let word = 0; word < count; word++) this.allocator.reserve(first + word * step);
  }
}

export function assemble(profile: Profile, loader: Loader, source: readonly Card[]): Assembly {
  const { cardCode } = profile.coding;
  const listed = linesOf(source, cardCode).map((text, index): ListedCard => ({
    card: new SourceCard(index + 1, text),
  }));
  const pass = new Pass(profile, loader);
  for (const each of listed) pass.read(each);
  pass.addresses.tags.finish();
  const diagnostics = listed.flatMap(({ card }) => card.diagnostics);
  if (pass.lastType !== CardType.END)
    diagnostics.push(errorAt(source.length, 1, 'the deck has no end card, of type 10'));
  return {
    diagnostics,
    listing: listingOf(listed, [
      ...unusedLocations((address) => pass.uses(address)),
      ...locationsToLines(pass.lines, listed),
    ]),
    object: loader.punch(pass),
    symbols: pass.addresses.tags.symbols,
    lines: pass.lines,
  };
}

export function isSource({ coding }: Profile, cards: readonly Card[]): boolean {
  const texts = linesOf(cards.slice(0, 400), coding.cardCode);
  return (
    texts.some((text) => /^(8 | 8|08).{6} {2}.{6}[A-Z]{3} /.test(text)) &&
    texts.some((text) => /^(7 | 7|07)/.test(text))
  );
}
