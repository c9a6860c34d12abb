// Our own assembler, in the notation of the manual's examples. No period one survives to follow.
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import type { Source } from '../../../../core/language.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { errorAt, followsEnd, SourceError } from '../../../../languages/diagnostics.ts';
import {
  CARDS_TO_JUDGE_BY,
  type Field,
  freeFormLines,
} from '../../../../languages/assembly/source.ts';
import { CODES } from '../../processor/repertoire.ts';
import { BANK_WORDS, DRUM_ADDRESS } from '../../processor/storage.ts';
import { ADDRESS_MASK, formatWord, U_PLACE, wordOf } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import { bioctalTape, LOADER_ORIGIN, type PlacedWord } from './bioctal.ts';
import { Statement } from './statement.ts';
import { Symbols } from './symbols.ts';
import { flexowriterWords, imageWords } from './text.ts';

const USUAL_ORIGIN = 0o100;
const DIRECTIVES = ['EQU', 'REGION', 'RESERVE', 'WORD', 'FLEX', 'IMAGE', 'END'];
const END_OF_CORE = 3 * BANK_WORDS;

/** A statement or a literal, placed in the first pass and made into words in the second. */
interface Item {
  readonly statement: Statement;
  readonly text: string;
  readonly address: number;
  readonly make: () => number[];
  words: number[];
}

function codeOf(operation: string): number | undefined {
  if (operation === '-') return 0;
  return /^[0-7]{1,2}$/.test(operation) ? parseInt(operation, 8) : CODES.get(operation);
}

class Assembler {
  readonly symbols = new Symbols();
  readonly diagnostics: Diagnostic[] = [];
  readonly items: Item[] = [];
  start: number | undefined;
  private here = USUAL_ORIGIN;
  private hasEnded = false;
  private readonly literals = new Map<
    string,
    { token: Field; statement: Statement; address: number }
  >();

  constructor(lines: readonly string[]) {
    for (const [index, text] of lines.entries()) {
      const statement = new Statement(index + 1, text, this.diagnostics);
      if (!this.hasEnded) statement.attempt(() => this.place(statement));
      else if (statement.operation) {
        this.diagnostics.push(followsEnd(statement.line, 'line'));
        break;
      }
    }
    if (!this.hasEnded) this.placeLiterals();
    for (const item of this.items) item.words = item.statement.attempt(item.make) ?? [];
  }

  get words(): (PlacedWord & { line: number })[] {
    return this.items.flatMap(({ address, words, statement: { line } }) =>
      words.map((word, index) => ({ address: address + index, word, line })),
    );
  }

  private place(statement: Statement): void {
    const { text, location, operation } = statement;
    let [size, make]: [number, Item['make']] = [0, () => []];
    try {
      if (operation?.text === 'EQU' || operation?.text === 'REGION') return this.equate(statement);
      if (location) this.locate(location);
      if (operation) [size, make] = this.plan(statement, operation);
    } finally {
      this.items.push({ statement, text, address: this.here, make, words: [] });
      this.here += size;
    }
    if (this.hasEnded) this.placeLiterals();
  }

  private equate(statement: Statement): void {
    const { location, operation } = statement;
    if (!location) throw new SourceError(1, `${operation!.text} needs a name in column 1`);
    const value = this.symbols.evaluate(statement.operand(0, 'a value'), this.here);
    this.symbols.define(location, value);
    if (operation!.text === 'REGION') this.symbols.regions.set(location.text, value);
  }

  /** An address, absolute or in a region, says where the line goes. Anything else is a label. */
  private locate(location: Field): void {
    const isAddress =
      /^\d/.test(location.text) || this.symbols.inRegion(location.text) !== undefined;
    if (isAddress) this.here = this.symbols.address(location, this.here);
    else this.symbols.define(location, this.here);
  }

  /** Gives the number of words that the statement takes, and the means to make them. */
  private plan(statement: Statement, operation: Field): [number, Item['make']] {
    const { symbols, here } = this;
    const fixed = (words: number[]): [number, Item['make']] => [words.length, () => words];
    switch (operation.text) {
      case 'RESERVE':
        return [symbols.address(statement.operand(0, 'a number of words'), here), () => []];
      case 'WORD':
        return [1, () => [symbols.word(statement.operand(0, 'a value'), here)]];
      case 'FLEX':
        return fixed(flexowriterWords(statement.operand(0, 'a text')));
      case 'IMAGE':
        return fixed(imageWords(statement.operand(0, 'a text')));
      case 'END':
        this.hasEnded = true;
        return [0, () => this.end(statement, here)];
      default:
        return [1, this.planInstruction(statement, operation)];
    }
  }

  private planInstruction(statement: Statement, { text, column }: Field): Item['make'] {
    const { here } = this;
    const code = codeOf(text);
    if (code === undefined) throw new SourceError(column, `${text} is not an operation`);
    if (!statement.hasOperands && (text === 'PS' || text === 'IP'))
      return () => [wordOf(code, 0, 0)];
    const [u, v] = [statement.operand(0, 'u and v'), statement.operand(1, 'v as well as u')];
    for (const token of [u, v]) {
      if (token.text.startsWith('=') && !this.literals.has(token.text))
        this.literals.set(token.text, { token, statement, address: 0 });
    }
    const addressOf = (token: Field): number =>
      this.literals.get(token.text)?.address ?? this.symbols.address(token, here);
    return () => [wordOf(code, addressOf(u), addressOf(v))];
  }

  private end(statement: Statement, here: number): [] {
    if (statement.hasOperands) this.start = this.symbols.address(statement.operand(0, ''), here);
    return [];
  }

  private placeLiterals(): void {
    for (const literal of this.literals.values()) {
      const { token, statement } = literal;
      literal.address = this.here++;
      this.items.push({
        statement,
        text: `       ${token.text}`,
        address: literal.address,
        make: () => [this.literal(token)],
        words: [],
      });
    }
  }

  /** =value, or =u:v for the two address fields. Equal literals share a word, so none may use *. */
  private literal({ text, column }: Field): number {
    if (text.includes('*')) throw new SourceError(column, 'a literal cannot use *');
    const [first = '', second, extra] = text.slice(1).split(':');
    if (extra !== undefined) throw new SourceError(column, 'a literal is =value or =u:v');
    if (second === undefined) return this.symbols.word({ text: first, column }, 0);
    const [u, v] = [first, second].map((part) => this.symbols.address({ text: part, column }, 0));
    return u! * U_PLACE + v!;
  }
}

function whyNotLoadable(address: number, isTaken: boolean): string | undefined {
  if (address > ADDRESS_MASK || (address >= END_OF_CORE && address < DRUM_ADDRESS))
    return 'is in neither core nor the drum';
  if (address >= LOADER_ORIGIN && address < BANK_WORDS) return 'is where the loader works';
  return isTaken ? 'already has a word' : undefined;
}

function checkAddresses(assembler: Assembler): void {
  const taken = new Set<number>();
  let lastReported = 0;
  for (const { address, line } of assembler.words) {
    const problem = whyNotLoadable(address, taken.has(address));
    taken.add(address);
    if (!problem || line === lastReported) continue;
    assembler.diagnostics.push(
      errorAt((lastReported = line), 1, `address ${octal(address, 5)} ${problem}`),
    );
  }
  if (taken.size === 0 && assembler.diagnostics.length === 0)
    assembler.diagnostics.push(errorAt(1, 1, 'there are no words to load'));
}

function listingLines({ text, address, words }: Item): string[] {
  const shown = words.map((word, index) => `${octal(address + index, 5)}  ${formatWord(word)}`);
  return [`${(shown[0] ?? '').padEnd(24)}${text}`, ...shown.slice(1)];
}

/** Without an address on END, the program starts at its first word. */
export function assemble(cards: readonly Card[], { text }: Pick<Source, 'text'> = {}): Assembly {
  const assembler = new Assembler(freeFormLines(cards, text));
  checkAddresses(assembler);
  const { items, words, start, symbols } = assembler;
  const diagnostics = assembler.diagnostics.toSorted((first, second) => first.line - second.line);
  const errors = diagnostics.map(({ line, message }) => `LINE ${line}: ${message}`);
  return {
    diagnostics,
    listing: paginate([
      ...items.flatMap(listingLines),
      ...(errors.length > 0 ? ['', ...errors] : []),
    ]),
    object: [],
    tape: { kind: 'paper-tape', frames: bioctalTape(words, start ?? words[0]?.address) },
    symbols: symbols.values,
    lines: new Map(words.map(({ address, line }) => [address, line])),
  };
}

/** For source of our own, in which an error is a bug. */
export function assembleWords(source: string): PlacedWord[] {
  const { diagnostics, words } = new Assembler(source.split('\n'));
  if (diagnostics[0]) throw new Error(`line ${diagnostics[0].line}: ${diagnostics[0].message}`);
  return words;
}

/** Data cards can look like octal words, so source must have some mnemonics too. */
export function isSource(cards: readonly Card[]): boolean {
  const operations = freeFormLines(cards.slice(0, CARDS_TO_JUDGE_BY)).flatMap(
    (line) => new Statement(0, line).operation?.text ?? [],
  );
  const named = operations.filter((text) => CODES.has(text) || DIRECTIVES.includes(text));
  const numeric = operations.filter((text) => /^[0-7]{1,2}$/.test(text));
  return named.length > 0 && named.length + numeric.length > operations.length / 2;
}
