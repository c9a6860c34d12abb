// Parts a source into words, literals, pictures and signs, and passes over its remarks.
import type { Faults, Spot } from '../faults.ts';
import { AREA_B, isFreeFormat, type Line, linesOfCards, placeIn } from './cards.ts';

export interface Token extends Spot {
  readonly kind: 'word' | 'number' | 'text' | 'picture' | 'sign' | 'faulty' | 'end';
  /** In capitals. A text has no quotes, and a number has "." for its point. */
  readonly text: string;
  readonly beginsLine: boolean;
  /** What a figurative constant stands for, if an alphabet has changed that. */
  readonly character?: string;
}

const REMARK =
  /^\s*(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)\s*(?:\.|$)/i;
const DIVISION = /^\s*(?:(?:ENVIRONMENT|DATA|PROCEDURE)\s+DIVISION|PROGRAM-ID)\b/i;
const WORD = /[A-Z0-9](?:[A-Z0-9_$-]*[A-Z0-9$])?/iy;
const NUMBER = /[-+]?(?:\d*\.\d+|\d+)(?![\w$]|-+[A-Z0-9])/iy;
const NUMBER_WITH_COMMA = /[-+]?(?:\d*,\d+|\d+)(?![\w$]|-+[A-Z0-9])/iy;
const PICTURE = /\S+?(?=[.,;]?(?:\s|$))/y;
const SIGN = /\*\*|[<>]=|<>|[-+*/()=<>:.]/y;
const LONGEST_WORD = 63;
const CUT_OFF = 'what stands beyond column 72 is ignored';

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

class Reader {
  readonly tokens: Token[] = [];
  private division = 'IDENTIFICATION';
  private number = NUMBER;
  /** NOTE is a verb unless the program has taken it for a name. */
  private hasNotes = true;
  private skipping: 'remark' | 'sentence' | 'paragraph' | undefined;

  constructor(
    private readonly faults: Faults,
    private readonly isFree: boolean,
  ) {}

  read(line: Line): void {
    const { text } = line;
    const first = text.search(/\S/);
    const isInAreaA = this.isFree || placeIn(line, Math.max(0, first)).column < AREA_B;
    if (this.division === 'IDENTIFICATION' && REMARK.test(text)) this.skipping = 'remark';
    if (this.skipping === 'remark' && DIVISION.test(text)) this.skipping = undefined;
    if (this.skipping === 'paragraph' && isInAreaA) this.skipping = undefined;
    for (let position = first; position >= 0 && position < text.length;) {
      if (this.skipping === 'sentence') {
        const period = text.slice(position).search(/\.(?:\s|$)/);
        if (period < 0) return;
        [position, this.skipping] = [position + period, undefined];
      } else if (this.skipping) return;
      position += text[position] === ' ' ? 1 : this.take(line, position, position === first);
    }
  }

  /** Gives the number of characters that it has taken. */
  private take(line: Line, position: number, beginsLine: boolean): number {
    const { text } = line;
    const at = { ...placeIn(line, position), ...(line.isCut && { note: CUT_OFF }) };
    const add = (kind: Token['kind'], typed: string, meant = typed): number => {
      this.tokens.push({ ...at, kind, text: meant.toUpperCase(), beginsLine });
      return typed.length;
    };
    const refuse = (typed: string, message: string): number => {
      this.faults.error(at, message);
      return add('faulty', typed);
    };
    const letter = text[position]!;
    const picture = this.wantsPicture() && matchAt(PICTURE, text, position);
    if (picture && picture.toUpperCase() !== 'IS') return add('picture', picture);
    if (letter === '"' || letter === "'") {
      const quoted = matchAt(letter === '"' ? /(?:"[^"]*")+/y : /(?:'[^']*')+/y, text, position);
      if (!quoted) {
        const length = refuse(text.slice(position), `this literal has no closing ${letter}`);
        return /\.\s*$/.test(text) ? text.lastIndexOf('.') - position : length;
      }
      return add(
        'text',
        quoted,
        this.literal(at, quoted.slice(1, -1).replaceAll(letter + letter, letter)),
      );
    }
    const isOperator = /[-+]/.test(letter) && /[\w)]/.test(text[position - 1] ?? '');
    const number = isOperator ? undefined : matchAt(this.number, text, position);
    if (number) return add('number', number, number.replace(',', '.'));
    const word = matchAt(WORD, text, position);
    if (word && word.length > LONGEST_WORD) return refuse(word, 'this word is far too long');
    if (word && /^[XZNB]["']/i.test(text.slice(position, position + 2)))
      return refuse(word, `a literal that begins with ${word} is not supported`);
    if (word) return this.isNote(word.toUpperCase()) ? word.length : add('word', word);
    if (letter === ',' || letter === ';') return 1;
    const sign = matchAt(SIGN, text, position);
    return sign ? add('sign', sign) : refuse(letter, `"${letter}" has no meaning here`);
  }

  private literal(at: Spot, typed: string): string {
    const foreign = /[^ -_a-z]/u;
    const [first] = foreign.exec(typed) ?? [];
    if (first) this.faults.warn(at, `the machine has no character "${first}", so it becomes "?"`);
    return typed.replace(new RegExp(foreign, 'gu'), '?') || ' ';
  }

  private wantsPicture(): boolean {
    const last = this.tokens.at(this.tokens.at(-1)?.text === 'IS' ? -2 : -1);
    return last?.kind === 'word' && (last.text === 'PIC' || last.text === 'PICTURE');
  }

  /** Notes what a word means for the reading of the rest. A NOTE that begins a paragraph is all of it. */
  private isNote(word: string): boolean {
    const [third, name, period] = this.tokens.slice(-3);
    if (word === 'DIVISION') this.division = this.tokens.at(-1)?.text ?? '';
    if (word === 'DECIMAL-POINT') this.number = NUMBER_WITH_COMMA;
    if (word !== 'NOTE') return false;
    this.hasNotes &&= this.division === 'PROCEDURE';
    if (!this.hasNotes) return false;
    const isFirst = third?.text === '.' && period?.text === '.' && name!.column < AREA_B;
    this.skipping = isFirst && !this.isFree ? 'paragraph' : 'sentence';
    return true;
  }
}

/** The last is of the kind `end`. */
export function tokensOf(cards: readonly string[], faults: Faults): Token[] {
  const reader = new Reader(faults, isFreeFormat(cards));
  for (const line of linesOfCards(cards, faults)) if (!faults.isHopeless) reader.read(line);
  const { line = 1, column = 1 } = reader.tokens.at(-1) ?? {};
  return [...reader.tokens, { kind: 'end', text: '', line, column, beginsLine: true }];
}
