// Checks a format, and packs it for the library, which interprets it as the program runs.
import { attempt } from '../diagnostics.ts';
import { spotOf } from './cards.ts';
import { fail, type Spot } from '../faults.ts';
import { endOfCard, quotedAt, type Scanner } from './scanner.ts';

const EXAMPLES: Readonly<Record<string, string>> = {
  I: 'I5',
  O: 'O12',
  L: 'L2',
  F: 'F10.3',
  E: 'E14.6',
  D: 'D24.16',
  G: 'G14.6',
  T: 'T20',
};

class FormatReader {
  packed = '';

  constructor(
    readonly text: string,
    public index: number,
    readonly locate: (index: number) => Spot,
  ) {}

  /** The next character that counts, or '' at the end. */
  peek(): string {
    for (;;) {
      const character = this.text[this.index] ?? '';
      if (character === ' ') this.index++;
      else if (character === '!') this.index = endOfCard(this.index);
      else return character;
    }
  }

  #accept(characters: string): string {
    const character = this.peek();
    if (character === '' || !characters.includes(character)) return '';
    this.packed += character;
    this.index++;
    return character;
  }

  #number(): number | undefined {
    let digits = '';
    while (this.#accept('0123456789')) digits += this.text[this.index - 1];
    return digits ? Number(digits) : undefined;
  }

  #fail(index: number, message: string): never {
    fail(this.locate(index), message);
  }

  read(): void {
    const opened: number[] = [];
    if (this.peek() !== '(') this.#fail(this.index, 'a format begins with "("');
    do {
      if (this.peek() === '') this.#fail(opened.at(-1)!, 'this "(" of the format is never closed');
      const start = this.index;
      const closing = this.#accept('),');
      if (closing === ')') opened.pop();
      else if (!closing && this.#field(start) === '(') opened.push(start);
    } while (opened.length > 0);
  }

  /** Gives its first letter or sign. */
  #field(start: number): string {
    const sign = this.#accept('+-');
    const count = this.#number();
    const letter = this.peek();
    if (letter === 'P' && count === undefined) this.#fail(start, 'P needs a number, as in 1P');
    if (sign && letter !== 'P') this.#fail(start, 'in a format, only a scale factor has a sign');
    if (count === 0 && letter !== 'P' && letter !== 'X')
      this.#fail(start, 'a count in a format cannot be 0');
    if (letter === 'H') this.#hollerith(start, count);
    else if (letter === "'" || letter === '"' || letter === '*') this.#quoted();
    else if (this.#accept('IOLFEDG')) this.#widths(start, letter);
    else if (this.#accept('AR')) this.#number();
    else if (this.#accept('T')) this.#tab(start);
    else if (this.#accept('S')) this.#accept('PS');
    else if (this.#accept('B')) this.#blanks(start);
    else if (!this.#accept('(/:XP$')) this.#stranger(letter, count);
    return letter;
  }

  #stranger(letter: string, count: number | undefined): never {
    if (count !== undefined && ',)'.includes(letter))
      this.#fail(this.index, `a letter is needed after the count ${count}, as in ${count}X`);
    const hint = /\dH/.test(this.packed) ? '; is the count of an H field before it right?' : '';
    this.#fail(this.index, `"${letter}" has no meaning in a format${hint}`);
  }

  #hollerith(start: number, count: number | undefined): void {
    if (count === undefined) this.#fail(start, 'H needs a count before it, as in 5HHELLO');
    const end = this.index + 1 + count;
    if (end > this.text.trimEnd().length)
      this.#fail(start, `the ${count} characters of this H field run past the end of the format`);
    this.packed += this.text.slice(this.index, end);
    this.index = end;
  }

  #quoted(): void {
    const quoted = quotedAt(this.text, this.index);
    if (!quoted) this.#fail(this.index, 'this text has no closing quotation mark');
    const comma = this.packed.endsWith("'") ? ',' : '';
    this.packed += `${comma}'${quoted[0].replaceAll("'", "''")}'`;
    this.index = quoted[1];
  }

  #widths(start: number, letter: string): void {
    const example = EXAMPLES[letter];
    // With no width at all, the library chooses one.
    if (',/)'.includes(this.peek())) return;
    if (!this.#number()) this.#fail(start, `${letter} needs a width, as in ${example}`);
    const hasPoint = letter !== 'L' && this.#accept('.') !== '';
    if (hasPoint ? this.#number() === undefined : 'FEDG'.includes(letter))
      this.#fail(start, `${letter} needs a point and a number of digits, as in ${example}`);
    if ('EDG'.includes(letter) && this.#accept('E') && !this.#number())
      this.#fail(start, "the exponent's width is missing, as in E14.6E3");
  }

  #tab(start: number): void {
    this.#accept('LR');
    if (this.#number() === undefined) this.#fail(start, `T needs a number, as in ${EXAMPLES.T}`);
  }

  #blanks(start: number): void {
    if (!this.#accept('NZ')) this.#fail(start, 'B in a format must be BN or BZ');
  }
}

function readerOf({ fields, source }: Scanner): FormatReader {
  const locate = (index: number): Spot => spotOf(source, index);
  const reader = new FormatReader(fields, fields.indexOf('T') + 1, locate);
  reader.read();
  return reader;
}

/** An array may be called FORMAT, and an H field may hold `)=`. */
export function isFormatStatement(scanner: Scanner): boolean {
  if (!scanner.sees('FORMAT(')) return false;
  if (scanner.text[scanner.after('FORMAT'.length)] !== '=') return true;
  return attempt(
    () => readerOf(scanner).peek() === '',
    () => false,
  );
}

/** The text of a FORMAT statement, without its needless blanks. */
export function packedFormat(scanner: Scanner): string {
  const reader = readerOf(scanner);
  if (reader.peek() !== '' && reader.peek() !== '@')
    fail(reader.locate(reader.index), 'the format has ended already, at the ")" before this');
  return reader.packed;
}

/** The same for a format that is a character constant. */
export function packedConstantFormat(text: string, at: Spot): string {
  const reader = new FormatReader(text, 0, () => at);
  reader.read();
  return reader.packed;
}
