// UNIVAC's compressed macro libraries. No manual that we have gives this format: it was worked out
// from the original macro pass, and the tests compare the two.
import { hexBytes } from '../../../../basics/words.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { bytesOfCard, textOfEbcdic } from '../../equipment/card-code.ts';
import {
  type Macro,
  macroProblem,
  type Step,
  type Term,
  type Token,
  USUAL_OPERAND_INDEX,
} from './macro.ts';

const LIBRARY_KEY = 0x91;
const CardType = { LINKS: 0x11, TEXT: 0x51, END: 0x84 } as const;
const Column = { CHECKSUM: 1, TYPE: 2, COUNT: 3, DATA: 4, NAMES: 6, STEPS: 8, END: 72 } as const;
const HEADER_BYTES = 8;
const PROC_HAS_NO_LABEL = 0x80;

/** Operations by their one-byte codes, which run up from 3D and from B9. */
const OPERATIONS = new Map<number, string>(
  Object.entries({
    0x3d: `DC AH AI AP BC CH CP DP ED LH MP NC NI OC OI SH SP TM TR BAL CLC CLI EQU GET HPR MSG MVC
      MVI MVN MVO ORG PUT SRC STH TIO ZAP`,
    0xb9: 'DROP LPSC OPEN PACK SPSC UNPK XIOF CLOSE CNTRL ENTRY EXTRN RSTRT START USING',
  }).flatMap(([first, names]) =>
    names.split(/\s+/).map((name, index) => [Number(first) + index, name] as const),
  ),
);

const Code = {
  NOTHING: 0x00,
  SPELT: 0xe0,
  SPELT_EARLIER: 0xe1,
  FIRST_DS: 0xe2,
  FIRST_DC: 0xe6,
  EMPTY: 0xec,
  SET: 0xed,
  DO: 0xee,
  GOTO: 0xef,
  COMMENT: 0xf0,
} as const;

/** A token's high digit says what follows its term. 0 ends the operand. */
const FOLLOWERS = ['', ',', ')', '(', '<', '=', '>', '++', '**', '+', '-', '*', '/', '', '', ''];
const LABEL_MARK = 0xf0;

/** Reads the steps of one macro from its image, where addresses are offsets. */
class Decoder {
  private readonly steps: Step[] = [];
  private readonly stepAt = new Map<number, number>();

  constructor(
    private readonly image: readonly number[],
    private offset: number,
  ) {}

  decode(): Step[] {
    while (this.offset < this.image.length) {
      this.stepAt.set(this.offset, this.steps.length);
      const step = this.step(this.byte());
      if (step) this.steps.push(step);
    }
    for (const step of this.steps) {
      if (step.kind === 'do') step.end = this.indexOf(step.end);
      if (step.kind === 'goto') step.target = this.indexOf(step.target);
    }
    return this.steps;
  }

  private indexOf(address: number): number {
    const index = address >= this.image.length ? this.steps.length : this.stepAt.get(address);
    if (index === undefined) throw macroProblem('a jump in this macro leads nowhere');
    return index;
  }

  private byte(): number {
    const byte = this.image[this.offset++];
    if (byte === undefined) throw macroProblem('this macro ends in the middle of a statement');
    return byte;
  }

  private halfword(): number {
    return this.byte() * 256 + this.byte();
  }

  private bytes(count: number): number[] {
    return Array.from({ length: count }, () => this.byte());
  }

  private string(): string {
    return textOfEbcdic(this.bytes(this.byte()));
  }

  /** A string is spelt once; later uses point at its length byte. */
  private earlierString(): string {
    const address = this.halfword();
    return textOfEbcdic(this.image.slice(address + 1, address + 1 + (this.image[address] ?? 0)));
  }

  private term(kind: number): Term {
    const terms: Readonly<Record<number, () => Term>> = {
      0x1: () => String(this.byte()),
      0x2: () => String(this.halfword()),
      0x3: () => `C'${quoted(textOfEbcdic([this.byte()]))}'`,
      0x4: () => ({ variable: this.byte() }),
      0x5: () => ({ parameter: this.byte() }),
      0x7: () => ({ parameter: 0 }),
      0x8: () => ({ counter: 1 }),
      0x9: () => ({ counter: 2 }),
      0xb: () => '*',
      0xc: () => ({ callLabel: true }),
      0xe: () => this.string(),
      0xf: () => this.earlierString(),
    };
    return terms[kind]?.() ?? '';
  }

  /** Up to the end of the operand; or, for an address constant, its first closing parenthesis. */
  private tokens(endsAtParenthesis = false): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      const byte = this.byte();
      const after = FOLLOWERS[byte >> 4]!;
      tokens.push({ term: this.term(byte & 0x0f), after });
      if (byte >> 4 === 0 || (endsAtParenthesis && after === ')')) return tokens;
    }
  }

  private step(code: number): Step | undefined {
    if (code === Code.NOTHING || code > Code.COMMENT) return undefined;
    if (code === Code.SET) return { kind: 'set', variable: this.byte(), value: this.tokens() };
    if (code === Code.DO)
      return { kind: 'do', counter: this.byte(), end: this.halfword(), times: this.tokens() };
    if (code === Code.GOTO) return { kind: 'goto', target: this.halfword() };
    if (code === Code.COMMENT)
      return { kind: 'comment', text: textOfEbcdic(this.bytes(this.byte() + 1)) };
    const hasLabel = (this.image[this.offset] ?? 0) >= LABEL_MARK;
    const label = hasLabel ? this.term(this.byte() & 0x0f) : undefined;
    return code === Code.EMPTY ? undefined : { kind: 'statement', label, ...this.statement(code) };
  }

  private statement(code: number): { operation: string; operand: Token[]; operandIndex: number } {
    if (code >= Code.FIRST_DC) {
      return {
        operation: 'DC',
        operand: this.constant(code - Code.FIRST_DC),
        operandIndex: USUAL_OPERAND_INDEX - 1,
      };
    }
    if (code >= Code.FIRST_DS) {
      // Of the four forms the odd ones have a duplication factor, and the last two are halfwords.
      const factor = code % 2 === 1 ? String(this.byte()) : '';
      const field = code - Code.FIRST_DS < 2 ? `CL${this.byte() + 1}` : 'H';
      return {
        operation: 'DS',
        operand: [{ term: factor + field, after: '' }],
        operandIndex: USUAL_OPERAND_INDEX - factor.length,
      };
    }
    let operation = OPERATIONS.get(code);
    if (code === Code.SPELT) operation = this.string();
    if (code === Code.SPELT_EARLIER) operation = this.earlierString();
    if (!operation) throw macroProblem('this macro has an unknown operation code');
    return { operation, operand: this.tokens(), operandIndex: USUAL_OPERAND_INDEX };
  }

  /** The forms are C, X and Y, each without and then with a length. */
  private constant(form: number): Token[] {
    const type = 'CXY'[form >> 1] + (form % 2 === 1 ? `L${this.byte() + 1}` : '');
    if (type.startsWith('Y')) return [{ term: type, after: '(' }, ...this.tokens(true)];
    const bytes = this.bytes(this.byte());
    return [
      {
        term: `${type}'${type.startsWith('C') ? quoted(textOfEbcdic(bytes)) : hexBytes(bytes)}'`,
        after: '',
      },
    ];
  }
}

function quoted(text: string): string {
  return text.replace(/['&]/g, '$&$&');
}

function halfwordAt(bytes: readonly number[], index: number): number {
  return (bytes[index] ?? 0) * 256 + (bytes[index + 1] ?? 0);
}

/** Each link is an address, and the head of a chain through all the places that refer to it. */
function resolveLinks(image: number[], card: readonly number[]): void {
  for (let link = 0; link < card[Column.COUNT]!; link++) {
    const entry = Column.DATA + 4 * link;
    for (let place = halfwordAt(card, entry + 2), turns = 0; place !== 0; turns++) {
      if (place + 2 > image.length || turns > image.length)
        throw macroProblem('a link in this macro leads nowhere');
      const next = halfwordAt(image, place);
      image.splice(place, 2, ...card.slice(entry, entry + 2));
      place = next;
    }
  }
}

function macroOf(image: readonly number[], namesAt: number, stepsAt: number): Macro {
  const word = (start: number, length: number): string =>
    textOfEbcdic(image.slice(start, start + length).filter(Boolean));
  const offsets = (from: number, to: number, size: number): number[] =>
    Array.from({ length: Math.max(0, to - from) / size }, (_, index) => from + index * size);
  return {
    names: new Map(
      offsets(namesAt, stepsAt, 7).map((at) => [word(at, 5), halfwordAt(image, at + 5)]),
    ),
    positionalCount: image[HEADER_BYTES - 1] ?? 0,
    keywords: offsets(HEADER_BYTES, namesAt, 4).map((at) => word(at, 4)),
    placesLabel: (image[HEADER_BYTES - 2]! & PROC_HAS_NO_LABEL) === 0,
    steps: new Decoder(image, stepsAt).decode(),
  };
}

export function isLibraryCard(card: Card): boolean {
  const bytes = bytesOfCard(card);
  return bytes[0] === LIBRARY_KEY && Object.values<number>(CardType).includes(bytes[Column.TYPE]!);
}

/** Reads the macro that begins at `start`, and gives the index of the card after it. */
export function readCompressedMacro(cards: readonly Card[], start: number): [Macro, number] {
  const image: number[] = [];
  for (let index = start; index < cards.length && isLibraryCard(cards[index]!); index++) {
    const card = bytesOfCard(cards[index]!);
    const sum = card.slice(Column.TYPE, Column.END).reduce((total, byte) => total + byte, 0);
    if (sum % 256 !== card[Column.CHECKSUM])
      throw macroProblem('this library card fails its check sum', index);
    const type = card[Column.TYPE];
    if (type === CardType.TEXT)
      image.push(...card.slice(Column.DATA, Column.DATA + card[Column.COUNT]! + 1));
    else if (type === CardType.LINKS) resolveLinks(image, card);
    else
      return [
        macroOf(image, halfwordAt(card, Column.NAMES), halfwordAt(card, Column.STEPS)),
        index + 1,
      ];
  }
  throw macroProblem('this compressed macro is unfinished', start);
}
