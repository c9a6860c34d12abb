// Turns a source into the Report's symbols, without its comments, as far as the program's last end.
import type { Place } from '../diagnostics.ts';
import type { Faults } from '../faults.ts';
import { nameOfKeyword, nameOfSign, SIGN, type Spelling, spellingOf } from './spellings.ts';
import { quotesAt, readString } from './strings.ts';

export interface Token {
  /** The name of a keyword or sign, or one of the four below. */
  readonly kind: string;
  /** As it was written. For a string, its characters. */
  readonly text: string;
  readonly at: Place;
}

export const IDENTIFIER = 'an identifier';
export const NUMBER = 'a number';
export const STRING = 'a string';
export const END_OF_SOURCE = 'the end of the source';

const BLANKS = /[\s\ufeff]*/y;
const GAP = /[ \t]*/y;
const DIGITS = '\\d(?: ?\\d){0,200}';
const POWER = "(?:⏨|₁₀|'10'|[#@])[ ]?";
const NUMERAL = new RegExp(
  `(?:(?:${DIGITS})?\\.${DIGITS}|${DIGITS})(?:(?: ?${POWER}|[eE])[-+−]?\\d+)?|${POWER}[-+−]?\\d+`,
  'y',
);
/** Its words may be keywords, but for those that can follow a parenthesis within array bounds. */
const LONG_COMMA = /\)\s{0,200}(?!(?:div|then|else)\b)[a-z][a-z\s]{0,200}(?::|\.\.)\s*\((?!\/)/iy;

class Lexer {
  readonly tokens: Token[] = [];
  private readonly spelling: Spelling;
  /** A punch with no semicolon writes ".,", which otherwise may stand in a comment. */
  private readonly semicolon: RegExp;
  private readonly afterEnd: RegExp;
  private index = 0;
  private line = 1;
  private lineStart = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly faults: Faults,
  ) {
    this.spelling = spellingOf(text);
    this.semicolon = text.includes(';') ? /;/g : /\.,/g;
    this.afterEnd = new RegExp(
      `${this.semicolon.source}|${this.spelling.patternOf('end', 'else')}`,
      'gi',
    );
  }

  /** Gives the number of lines that the program takes up. */
  run(): number {
    while (!this.faults.isHopeless && (this.take(BLANKS), this.index < this.text.length)) {
      const token = this.token();
      if (token) this.tokens.push(token);
      if (token?.kind === 'begin') this.depth++;
      if (token?.kind !== 'end') continue;
      if (--this.depth <= 0) break;
      this.skipEndComment();
    }
    this.tokens.push({ kind: END_OF_SOURCE, text: '', at: this.tokens.at(-1)?.at ?? this.place });
    return this.line;
  }

  private get place(): Place {
    return { line: this.line, column: this.index - this.lineStart + 1 };
  }

  private moveTo(index: number): void {
    for (; this.index < index; this.index++)
      if (this.text[this.index] === '\n')
        [this.line, this.lineStart] = [this.line + 1, this.index + 1];
  }

  private match(pattern: RegExp, from = this.index): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): string | undefined {
    const [found] = this.match(pattern) ?? [];
    if (found) this.moveTo(this.index + found.length);
    return found;
  }

  private token(): Token | undefined {
    const at = this.place;
    let text = this.take(this.spelling.keyword);
    if (text) {
      const kind = nameOfKeyword(text);
      if (kind === 'code') return { kind: IDENTIFIER, text: kind, at };
      return kind === 'comment' ? this.skipComment(at) : { kind, text, at };
    }
    if ((text = this.take(NUMERAL))) return { kind: NUMBER, text, at };
    if (/[a-z]/i.test(this.text[this.index]!) && (text = this.identifier()))
      return { kind: IDENTIFIER, text, at };
    if ((text = this.take(LONG_COMMA))) return { kind: ',', text, at };
    const quotes = quotesAt(this.text, this.index, this.spelling.name === 'quoted');
    if (quotes) {
      const [characters, end] = readString(this.text, this.index, quotes) ?? [];
      if (end === undefined) return this.giveUp(at, `this string has no closing ${quotes.close}`);
      this.moveTo(end);
      return { kind: STRING, text: characters!, at };
    }
    if ((text = this.take(SIGN))) return { kind: nameOfSign(text), text, at };
    return this.refuse(at);
  }

  /** Blanks within it mean nothing. */
  private identifier(): string {
    const { keyword, letters } = this.spelling;
    const first = this.index;
    for (let next = first; !this.match(keyword, next);) {
      const [run] = this.match(letters, next) ?? [];
      if (!run) break;
      this.moveTo(next + run.length);
      next = this.index + this.match(GAP)![0].length;
    }
    return this.text.slice(first, this.index);
  }

  private skipComment(at: Place): undefined {
    const end = this.match(this.semicolon);
    if (!end) return this.giveUp(at, 'this comment has no semicolon to end it');
    this.moveTo(end.index + end[0].length);
  }

  private skipEndComment(): void {
    const end = this.match(this.afterEnd)?.index ?? this.text.length;
    this.take(BLANKS);
    if (/:=|\w ?\(/.test(this.text.slice(this.index, end)))
      this.faults.warn(
        this.place,
        'this follows "end" with no semicolon between, so it is only a comment',
      );
    this.moveTo(end);
  }

  private refuse(at: Place): undefined {
    const word = this.take(/'[\w ]{1,20}'|(?:\w\u0332)+|_[a-z]+_|(?:_[a-z])+/iy);
    const strange = word ?? this.take(/([^])\1{0,1000}/uy)!;
    const [letter = ''] = strange;
    const shown = /\p{C}/u.test(letter)
      ? `the character U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
      : `"${letter}"`;
    this.faults.error(
      at,
      word ? `${word} is not a keyword` : `${shown} is not a symbol of ALGOL 60`,
    );
  }

  private giveUp(at: Place, message: string): undefined {
    this.faults.error(at, message);
    this.moveTo(this.text.length);
  }
}

export function tokensOf(
  lines: readonly string[],
  faults: Faults,
): { tokens: Token[]; lineCount: number } {
  const lexer = new Lexer(lines.join('\n'), faults);
  return { lineCount: Math.min(lexer.run(), lines.length), tokens: lexer.tokens };
}
