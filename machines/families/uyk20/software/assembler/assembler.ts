// Two passes over the card's coding format. The first places each line; the second fills it in.
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import type { Source } from '../../../../core/language.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import { counted } from '../../../../basics/words.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { errorAt, followsEnd, SourceError } from '../../../../languages/diagnostics.ts';
import {
  CARDS_TO_JUDGE_BY,
  freeFormLines,
  isMostly,
  SourceLine,
} from '../../../../languages/assembly/source.ts';
import { octal, WORD } from '../../processor/word.ts';
import { LOADER_CELLS, objectTape } from '../object-tape.ts';
import { LineReader } from './line-reader.ts';
import { DATA, DIRECTIVES, formsOf, instruction, lengthOf } from './statements.ts';

/** The first address above the largest NDRO. */
export const USUAL_ORIGIN = 0o2000;

class Line extends SourceLine {
  address = 0;
  /** Its words, or the value that EQU gives. */
  words: number[] = [];
  value?: number;
}

class Program {
  readonly symbols = new Map<string, number>();
  readonly lines: Line[] = [];
  entry: number | undefined;
  private readonly definedAt = new Map<string, number>();
  private location = USUAL_ORIGIN;
  private hasEnded = false;

  constructor(private readonly source: readonly string[]) {
    for (const [index, text] of source.entries()) {
      const line = new Line(index + 1, text);
      line.address = this.location;
      this.lines.push(line);
      this.attempt(line, false, (reader) => this.place(line, reader));
      if (this.hasEnded) break;
    }
    for (const line of this.lines) this.attempt(line, true, (reader) => this.fill(line, reader));
  }

  get diagnostics(): Diagnostic[] {
    const { source, lines } = this;
    const found = lines.flatMap(({ diagnostics }) => diagnostics);
    const stray = source.findIndex((text, index) => index >= lines.length && !isComment(text));
    if (stray >= 0) found.push(followsEnd(stray + 1, 'line'));
    if (!this.hasEnded) found.push(errorAt(source.length, 1, 'the source has no END line'));
    return found;
  }

  private attempt(line: Line, isFinal: boolean, work: (reader: LineReader) => void): void {
    const lookUp = (name: string, index: number): number | undefined => {
      const value = name === '$' ? line.address : (registerNamed(name) ?? this.symbols.get(name));
      if (value === undefined && isFinal)
        throw new SourceError(index + 1, `${name} is not defined`);
      return value;
    };
    if (line.flags.size === 0) line.attempt(() => work(new LineReader(line.text, lookUp)));
  }

  private define({ label }: LineReader, line: Line, value: number): void {
    if (label === '') return;
    if (!/^[A-Z][A-Z0-9]*$/.test(label) || registerNamed(label) !== undefined) {
      const rule = 'a label is a letter and then letters or digits, and not R0 to R15';
      throw new SourceError(1, `"${label}" cannot be a label: ${rule}`);
    }
    const first = this.definedAt.get(label);
    if (first) throw new SourceError(1, `${label} is already defined on line ${first}`);
    this.definedAt.set(label, line.line);
    this.symbols.set(label, value);
  }

  private place(line: Line, reader: LineReader): void {
    const { operation } = reader;
    const settled = (what: string, lowest: number, highest: number): number => {
      const { index } = reader;
      const value = reader.number(what, lowest, highest);
      if (!reader.isKnown) reader.fail(index, `${operation} needs its symbols defined above it`);
      reader.expectComment();
      return value;
    };
    this.hasEnded = operation === 'END';
    if (operation === 'EQU') {
      if (reader.label === '') reader.fail(0, 'EQU needs a label');
      line.value = settled('a value', -(2 ** 31), 2 ** 32 - 1);
      return this.define(reader, line, line.value);
    }
    if (operation === 'ORIG') this.location = settled('an address', 0, WORD);
    if (operation === 'EVEN') this.location += this.location % 2;
    line.address = this.location;
    this.define(reader, line, this.location);
    this.location += operation === 'RES' ? settled('a count', 0, WORD) : this.sizeOf(reader);
    if (this.location > WORD + 1 && line.address <= WORD + 1 && this.location > line.address) {
      reader.fail(reader.operationIndex, 'the program runs past address 177777');
    }
  }

  private sizeOf(reader: LineReader): number {
    const { operation, label, operationIndex } = reader;
    const [form] = formsOf(operation);
    if (form) return lengthOf(form);
    if (operation === '' && reader.isAtComment) return 0;
    if (isOperation(operation) || operation === '')
      return DATA.get(operation)?.(reader).length ?? 0;
    if (isOperation(label)) reader.fail(0, `${label} in column 1 is a label; indent an operation`);
    const hint = /^\d/.test(operation) ? `; write a word of data as +${operation}` : '';
    return reader.fail(operationIndex, `${operation} is not an operation${hint}`);
  }

  private fill(line: Line, reader: LineReader): void {
    const { operation, operationIndex } = reader;
    const forms = formsOf(operation);
    const data = operation === '' && reader.isAtComment ? undefined : DATA.get(operation);
    if (operation === 'END' && !reader.isAtComment)
      this.entry = reader.number('the start', 1, WORD);
    else if (forms.length > 0) line.words = instruction(reader, forms, line.address);
    else if (data) line.words = data(reader);
    else if (operation !== 'EVEN') return;
    reader.expectComment();
    const [first, last] = LOADER_CELLS;
    if (line.words.length > 0 && line.address <= last && line.address + line.words.length > first) {
      reader.fail(operationIndex, `the loader needs cells ${octal(first, 3)} to ${octal(last, 3)}`);
    }
  }
}

function registerNamed(name: string): number | undefined {
  return /^R(\d|1[0-5])$/.test(name) ? Number(name.slice(1)) : undefined;
}

function isComment(text: string): boolean {
  return /^ *(\.( |$)|$)/.test(text);
}

function isOperation(name: string): boolean {
  return formsOf(name).length > 0 || DIRECTIVES.some(({ mnemonic }) => mnemonic === name);
}

/** Two words to a line, and more lines for the rest. */
function listed({ line, text, address, words, value, diagnostics }: Line): string[] {
  const row = (offset: number): string =>
    [address + offset, ...words.slice(offset, offset + 2)].map((each) => octal(each)).join(' ');
  const shown = value === undefined ? '' : `       ${octal(value & WORD)}`;
  const rest = Array.from({ length: Math.ceil(words.length / 2) - 1 }, (_, at) => row(2 * at + 2));
  return [
    `${String(line).padStart(5)}  ${(words.length > 0 ? row(0) : shown).padEnd(22)}${text}`,
    ...rest.map((each) => `       ${each}`),
    ...diagnostics.map(({ message }) => `*****  ${message.toUpperCase()}`),
  ];
}

function imageOf(lines: readonly Line[]): Map<number, number> {
  return new Map(
    lines.flatMap(({ address, words }) => words.map((word, at) => [address + at, word] as const)),
  );
}

/** For our own sources, which have no errors. */
export function assembleText(
  text: string,
): Pick<Program, 'symbols'> & { image: Map<number, number> } {
  const { diagnostics, lines, symbols } = new Program(text.split('\n'));
  if (diagnostics[0]) throw new Error(`line ${diagnostics[0].line}: ${diagnostics[0].message}`);
  return { image: imageOf(lines), symbols };
}

export function assemble(cards: readonly Card[], { text }: Pick<Source, 'text'> = {}): Assembly {
  const { diagnostics, lines, symbols, entry } = new Program(freeFormLines(cards, text));
  const filled = lines.filter(({ words }) => words.length > 0);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const start = entry ?? filled.find(({ address }) => address >= USUAL_ORIGIN)?.address;
  return {
    diagnostics,
    listing: paginate([
      ' LINE  LOC    WORDS          SOURCE',
      '',
      ...lines.flatMap(listed),
      '',
      counted(errors.length, 'error').toUpperCase(),
    ]),
    object: [],
    tape: objectTape(imageOf(filled), start ?? (filled[0]?.address || USUAL_ORIGIN)),
    symbols,
    lines: new Map(filled.map(({ address, line }) => [address, line])),
  };
}

/** True if most of the opening cards are lines of this language. */
export function isSource(cards: readonly Card[]): boolean {
  const readers = freeFormLines(cards.slice(0, CARDS_TO_JUDGE_BY))
    .filter((text) => !isComment(text))
    .map((text) => new LineReader(text, () => undefined));
  return isMostly(readers.map(({ operation }) => operation).filter(Boolean), isOperation);
}
