// The three operand fields of a commercial source card.
import type { SourceLine } from '../../../../languages/assembly/source.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import {
  BANKS,
  cellAt,
  cellOf,
  LAST_ADDRESS,
  REGISTER_ROW,
  ROW_LENGTH,
  stepped,
} from '../../processor/addresses.ts';
import { ALL_BITS, codesOf, X_BIT } from '../../processor/characters.ts';
import {
  EDIT_REGISTER,
  INSTRUCTION_COUNTER,
  INSTRUCTION_REGISTER,
  Setting,
  Test,
  TRANSLATE_TABLE,
} from '../../processor/commercial/instructions.ts';
import { decimalIn } from '../source.ts';

/** The cells at the two ends of something. */
export interface Extent {
  readonly first: number;
  readonly last: number;
}

export interface Labelled extends Extent {
  readonly label?: string;
}

export type FieldNumber = 1 | 2 | 3;

/** UNIVAC's assembler tells labels apart by this many characters. */
const SIGNIFICANT_CHARACTERS = 3;
const FIELD_WIDTH = 10;
export const COMMENT_COLUMN = 41;
const CARD_NUMBER_COLUMN = 62;
const CONDITIONS: ReadonlyMap<string, number> = new Map(Object.entries({ ...Test, ...Setting }));

export function extentOf(first: number, last: number): Extent {
  return { first: cellOf(first), last: cellOf(last) };
}

function registerOf(first: number, length: number): Extent {
  return { first, last: first + length - 1 };
}

const AREAS: ReadonlyMap<string, Extent> = new Map(
  Object.entries({
    $R1: extentOf(1, 80),
    $R2: extentOf(81, 160),
    $RC: extentOf(1, 160),
    $PR: extentOf(161, 292),
    $80: extentOf(161, 240),
    $P1: extentOf(293, 372),
    $P2: extentOf(373, 452),
    $PC: extentOf(293, 452),
    $Z1: extentOf(293, 452),
    $Z2: extentOf(453, 612),
    $BM: extentOf(613, 961),
    $TR: extentOf(TRANSLATE_TABLE, TRANSLATE_TABLE + 63),
    $IR: registerOf(INSTRUCTION_REGISTER, 7),
    $CC: registerOf(INSTRUCTION_COUNTER, 2),
    $AR: registerOf(INSTRUCTION_REGISTER, ROW_LENGTH),
    $XR: registerOf(EDIT_REGISTER, ROW_LENGTH),
    $X2: registerOf(cellAt(1, 2, REGISTER_ROW), 1),
  }),
);

export function keyOf(label: string): string {
  return label.slice(0, SIGNIFICANT_CHARACTERS);
}

export function columnOfField(field: FieldNumber): number {
  return FIELD_WIDTH * field + 2;
}

export class Fields {
  private readonly used = new Set<number>();

  /** `here` is the card's own instruction, which `$` names. */
  constructor(
    private readonly card: SourceLine,
    private readonly symbols: ReadonlyMap<string, Labelled>,
    private readonly here: Extent,
  ) {}

  text(field: FieldNumber): string {
    return this.use(columnOfField(field), FIELD_WIDTH - 1);
  }

  /** Reads some columns, and notes that they have been read. */
  use(first: number, count: number): string {
    for (let column = first; column < first + count; column++) this.used.add(column);
    return this.card.columns(first, first + count - 1);
  }

  /** A constant may end among the comments, where text that runs on would pass for one. */
  useText(first: number, length: number): void {
    const after = first + length;
    this.use(first, length);
    if (
      after >= COMMENT_COLUMN &&
      /^\S\S/.test(this.card.text.slice(after - 2)) &&
      after < CARD_NUMBER_COLUMN
    )
      this.card.report(
        'warning',
        after,
        `the text runs past the ${length} characters of the constant`,
      );
  }

  checkRestIsBlank(): void {
    for (let column = columnOfField(1) - 1; column < COMMENT_COLUMN; column++) {
      if (this.used.has(column) || this.card.text[column - 1] === ' ') continue;
      const unused = this.card.columns(column, COMMENT_COLUMN - 1).split('  ')[0];
      const message = `"${unused}" is not used; comments begin in column ${COMMENT_COLUMN}`;
      return this.card.report('warning', column, message);
    }
  }

  isIndirect(field: FieldNumber): boolean {
    return this.use(columnOfField(field) - 1, 1) === '*';
  }

  number(field: FieldNumber, range: readonly [number, number], what: string): number {
    const column = columnOfField(field);
    return decimalIn(this.use(column, 5), range, column, what);
  }

  /** A five-column term, then perhaps an offset of up to three digits, whose plus may be left out. */
  address(field: FieldNumber): number {
    const text = this.text(field);
    const column = columnOfField(field);
    const { first, last } = this.extent(field);
    const cell = text.startsWith('+') ? last : first;
    const offset = text.slice(5);
    if (offset === '') return cell;
    if (/^[+ ] *\d+$/.test(offset)) return stepped(cell, Number(offset.slice(1)));
    if (offset.startsWith('-')) {
      throw new SourceError(
        column + 5,
        "an offset cannot be negative: UNIVAC's assembler would add it",
      );
    }
    throw new SourceError(
      column + 5,
      `"${offset.trim()}" is no offset: its sign goes in column ${column + 5}, then digits`,
    );
  }

  extent(field: FieldNumber): Extent {
    const column = columnOfField(field);
    const term = this.card.columns(column, column + 4).replace(/^\+/, '');
    if (term === '') throw new SourceError(column, `field ${field} needs an address`);
    if (term === '$') return this.here;
    if (term.startsWith('{')) {
      const address = decimalIn(term.slice(1), [1, LAST_ADDRESS], column, 'an address');
      return extentOf(address, address);
    }
    if (/[+-]/.test(term))
      throw new SourceError(column, `the sign of an offset goes in column ${column + 5}`);
    const extent: Labelled | undefined = AREAS.get(term) ?? this.symbols.get(keyOf(term));
    if (!extent) throw new SourceError(column, `"${term}" is not defined`);
    if (extent.label && !extent.label.startsWith(term))
      this.card.report('warning', column, `"${term}" is taken as "${extent.label}"`);
    return extent;
  }

  /** As `address`, which also takes row, column and bank, as in $3218B1. */
  cell(field: FieldNumber): number {
    const [, row, column, bank] = /^\$(\d\d)(\d\d)B(\d)$/.exec(this.text(field)) ?? [];
    if (!row || !column || !bank) return this.address(field);
    const part = (text: string, highest: number, what: string): number =>
      decimalIn(text, [1, highest], columnOfField(field), what);
    return cellAt(
      part(bank, BANKS, 'a bank'),
      part(row, REGISTER_ROW, 'a row'),
      part(column, REGISTER_ROW, 'a column'),
    );
  }

  /** Two characters: as written, in octal, by a condition's name, or a negative number. */
  constant(field: FieldNumber): number[] {
    const text = this.text(field);
    const bits = /^#[0-7]{4}$/.test(text)
      ? parseInt(text.slice(1), 8)
      : CONDITIONS.get(text.slice(1));
    if (text.startsWith('#') && bits !== undefined) return [bits >> 6, bits & ALL_BITS];
    if (/^-\d\d$/.test(text)) return codesOf(text.slice(1)).map((code) => code | X_BIT);
    if (text.length <= 2 && !/^-./.test(text)) return codesOf(text.padEnd(2));
    const forms =
      'two characters, a minus and two digits, or # and four octal digits or a condition';
    throw new SourceError(columnOfField(field), `"${text}" is no constant: write ${forms}`);
  }

  count(field: FieldNumber): number[] {
    if (/^(-?\d\d|#\d{4})$/.test(this.text(field))) return this.constant(field);
    throw new SourceError(columnOfField(field), 'this count has two digits, as in 05 or -01');
  }
}
