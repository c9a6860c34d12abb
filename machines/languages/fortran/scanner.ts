// Reads one statement. Blanks mean nothing in FORTRAN, so they are squeezed out first, and each
// quoted or Hollerith constant is set aside, leaving one mark in its place.
import { MOST_NESTING } from '../../basics/limits.ts';
import { FIELD_WIDTH, type SourceStatement, spotOf } from './cards.ts';
import { fail, type Spot } from '../faults.ts';

export const LITERAL_MARK = "'";

export interface Literal {
  readonly text: string;
  readonly isHollerith: boolean;
}

const NAME = /[A-Z][A-Z\d$_]*/y;
const DIGITS = /\d+/y;
/** What may stand before a Hollerith constant's count; the 8 of `REAL*8 H` is no such count. */
const BEFORE_HOLLERITH = /[(,/=*+\-.<>]/;
const SIZED_TYPE = /^(?:REAL|INTEGER|LOGICAL|COMPLEX|CHARACTER)\*$/;

/** Only of A to Z, since some other letters would grow longer. */
function upperCase(text: string): string {
  return /[^ -~]/.test(text)
    ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
    : text.toUpperCase();
}

/** The quoted text that opens at `start`, and where it ends; nothing if it is never closed. */
export function quotedAt(fields: string, start: number): [string, number] | undefined {
  const quote = fields[start]!;
  let end = fields.indexOf(quote, start + 1);
  while (end >= 0 && fields[end + 1] === quote) end = fields.indexOf(quote, end + 2);
  if (end < 0) return undefined;
  return [fields.slice(start + 1, end).replaceAll(quote + quote, quote), end + 1];
}

/** Where the next card begins, for a comment that starts at `index`. */
export function endOfCard(index: number): number {
  return index - (index % FIELD_WIDTH) + FIELD_WIDTH;
}

export class Scanner {
  /** In upper case, with blanks and all. */
  readonly fields: string;
  readonly text: string;
  position = 0;
  /** A constant that runs off the end of the statement. */
  flaw: { readonly at: Spot; readonly message: string } | undefined;
  /** For each character of `text`, its index in `fields`. */
  readonly #origins: number[] = [];
  readonly #literals = new Map<number, Literal>();
  /** Otherwise a `"` begins an octal number, as in decks from the PDP-10. */
  readonly #hasDoubleQuotedText: boolean;
  #depth = 0;

  constructor(readonly source: SourceStatement) {
    this.fields = upperCase(source.fields);
    this.#hasDoubleQuotedText = /"(?![0-7])/.test(this.fields);
    this.text = this.#squeeze();
  }

  #squeeze(): string {
    const { fields } = this;
    const kept: string[] = [];
    const end = fields.trimEnd().length;
    for (let index = 0; index < end;) {
      const character = fields[index]!;
      if (character === ' ') index++;
      else if (character === '!' || character === '@') index = endOfCard(index);
      else if (character === "'" || (character === '"' && this.#hasDoubleQuotedText))
        index = this.#keepQuoted(kept, index);
      else if (character === 'H' && endsInCount(kept)) index = this.#keepHollerith(kept, index);
      else {
        kept.push(character);
        this.#origins.push(index++);
      }
    }
    return kept.join('');
  }

  #keepQuoted(kept: string[], start: number): number {
    const quoted = quotedAt(this.fields, start);
    if (!quoted) this.#spoil(start, 'this text has no closing quotation mark');
    const [text, end] = quoted ?? ['', this.fields.length];
    this.#keepLiteral(kept, start, { text, isHollerith: false });
    return end;
  }

  #keepHollerith(kept: string[], letter: number): number {
    const count = Number(kept.splice(startOfDigits(kept)).join(''));
    const start = this.#origins.splice(kept.length)[0]!;
    const end = letter + 1 + count;
    if (end > this.fields.length || count === 0)
      this.#spoil(start, `this Hollerith constant does not have ${count || 'any'} characters`);
    this.#keepLiteral(kept, start, { text: this.fields.slice(letter + 1, end), isHollerith: true });
    return end;
  }

  #keepLiteral(kept: string[], start: number, literal: Literal): void {
    this.#literals.set(kept.length, literal);
    kept.push(LITERAL_MARK);
    this.#origins.push(start);
  }

  #spoil(index: number, message: string): void {
    this.flaw ??= { at: spotOf(this.source, index), message };
  }

  get at(): Spot {
    return this.spotAt(this.position);
  }

  spotAt(position: number): Spot {
    return spotOf(this.source, this.#origins[position] ?? (this.#origins.at(-1) ?? -1) + 1);
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Whether the source has a blank just before that position. */
  hasBlankBefore(position: number): boolean {
    return this.fields[(this.#origins[position] ?? 0) - 1] === ' ';
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  accept(expected: string): boolean {
    const isThere = this.sees(expected);
    if (isThere) this.position += expected.length;
    return isThere;
  }

  /** The pattern must be sticky. */
  peek(pattern: RegExp, position = this.position): RegExpExecArray | undefined {
    pattern.lastIndex = position;
    return pattern.exec(this.text) ?? undefined;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.peek(pattern);
    if (found) this.position += found[0].length;
    return found;
  }

  missing(what: string): never {
    if (this.isAtEnd) fail(this.at, `the statement ends where ${what} is needed`);
    fail(this.at, `${what} is needed here, not ${this.#next()}`);
  }

  #next(): string {
    if (this.sees(LITERAL_MARK)) return 'text';
    return `"${(this.peek(NAME)?.[0] ?? this.text[this.position]!).slice(0, 30)}"`;
  }

  expect(expected: string): void {
    if (!this.accept(expected)) this.missing(`"${expected}"`);
  }

  expectEnd(): void {
    if (this.sees(')')) fail(this.at, 'this ")" has no "(" to match it');
    if (!this.isAtEnd) fail(this.at, `the statement should end here, before ${this.#next()}`);
  }

  optionalName(): string | undefined {
    return this.match(NAME)?.[0];
  }

  name(what = 'a name'): string {
    return this.optionalName() ?? this.missing(what);
  }

  digits(): string | undefined {
    return this.match(DIGITS)?.[0];
  }

  literal(): Literal | undefined {
    const literal = this.#literals.get(this.position);
    if (literal) this.position++;
    return literal;
  }

  /** One or more, between commas. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MOST_NESTING) fail(this.at, `this is nested over ${MOST_NESTING} deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  parenthesised<Result>(read: () => Result): Result {
    const opening = this.position;
    this.expect('(');
    const result = this.nested(read);
    if (this.isAtEnd) fail(this.spotAt(opening), 'this "(" is never closed');
    if (!this.accept(')')) this.missing('an operator, a comma or ")"');
    return result;
  }

  /** The position of the first of those characters outside inner parentheses, or else the end. */
  find(characters: string, from = this.position): number {
    const { text } = this;
    let position = from;
    for (let depth = 0; position < text.length; position++) {
      const character = text[position]!;
      if (depth === 0 && characters.includes(character)) break;
      if (character === '(') depth++;
      else if (character === ')') depth--;
    }
    return position;
  }

  /** The position after the parenthesis that closes the one at `opening`. */
  after(opening: number): number {
    return this.find(')', opening + 1) + 1;
  }
}

function startOfDigits(kept: readonly string[]): number {
  let start = kept.length;
  while (start > 0 && kept[start - 1]! >= '0' && kept[start - 1]! <= '9') start--;
  return start;
}

function endsInCount(kept: readonly string[]): boolean {
  const start = startOfDigits(kept);
  if (start === kept.length || start === 0) return false;
  const opening = start <= 'CHARACTER*'.length ? kept.slice(0, start).join('') : '';
  if (opening === 'STOP' || opening === 'PAUSE') return true;
  return BEFORE_HOLLERITH.test(kept[start - 1]!) && !SIZED_TYPE.test(opening);
}
