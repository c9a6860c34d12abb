// The language of UNIVAC's three-pass assembler, as found by experiment on it, in one step.
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { distinct, inSourceOrder, SourceError } from '../../../../languages/diagnostics.ts';
import { isMostly, type SourceLine } from '../../../../languages/assembly/source.ts';
import {
  addressOf,
  cellOf,
  COMMERCIAL_ADDRESSES as ADDRESSES,
  formatAddress,
  LAST_ADDRESS,
} from '../../processor/addresses.ts';
import { cardOfText, textOf } from '../../processor/characters.ts';
import { UNDESCRIBED } from '../../processor/commercial/instructions.ts';
import { openingOf, readSource } from '../source.ts';
import { encode, instructionFor, secondOperand, spanCodes } from './encoding.ts';
import {
  columnOfField,
  COMMENT_COLUMN,
  type Extent,
  extentOf,
  Fields,
  keyOf,
  type Labelled,
} from './fields.ts';
import { isBootCard, isObjectCard, LOOP_END } from './loader.ts';

const FIRST_LOCATION = 613;
const OPERATION_COLUMN = 6;
/** From column 18 up to the card number that the assembler punches in 62. */
const LONGEST_CONSTANT = 44;
/** UNIVAC's assembler reads three digits of a length. */
const LONGEST_AREA = 999;
/** Where an object card holds what it loads. */
const DataColumn = { CONSTANT: 18, INSTRUCTION: 67, ADDRESSES: 68 } as const;
const SOURCE_COLUMNS = 56;
const FLAG_COLUMNS = 5;
const NO_OPERATION = ',)     ';
const DIRECTIVES = ['DL', 'DA', 'DC', 'DI', '-', '*', '.', 'END'];

function operationOf(card: SourceLine): string {
  return card.columns(OPERATION_COLUMN, 7) === '.' ? '.' : card.columns(OPERATION_COLUMN, 10);
}

function isConstant(card: SourceLine): boolean {
  return ['DC', '*'].includes(operationOf(card));
}

function isLoaded(card: SourceLine): boolean {
  return !['DL', 'DA', '-', '.'].includes(operationOf(card));
}

/** Instructions go up from the location counter, and data down from the top of storage. */
class Allocator {
  readonly symbols = new Map<string, Labelled>();
  readonly labels = new Map<string, number>();
  private location = FIRST_LOCATION;
  private top = LAST_ADDRESS;
  private highestInstruction = 0;
  private area = { first: 0, length: 0 };

  place(card: SourceLine): Extent | undefined {
    const fields = new Fields(card, this.symbols, extentOf(this.location, this.location));
    const extent = this.allocate(card, fields);
    if (!isLoaded(card) || isConstant(card)) fields.checkRestIsBlank();
    const label = card.columns(1, 5);
    if (label !== '' && operationOf(card) !== '.') card.attempt(() => this.define(label, extent));
    return extent;
  }

  private allocate(card: SourceLine, fields: Fields): Extent | undefined {
    const operation = operationOf(card);
    switch (operation) {
      case '.':
        return void fields.use(OPERATION_COLUMN, COMMENT_COLUMN);
      case 'END':
        return undefined;
      case 'DL':
        this.location = addressOf(fields.address(1));
        return extentOf(this.location, this.location);
      case 'DA': {
        const length = fields.number(1, [1, LONGEST_AREA], "an area's length");
        this.area = { first: this.top - length + 1, length };
        return this.downward(length);
      }
      case '-':
        return this.subfield(fields);
      case 'DI':
        return this.downward(fields.text(2) === '' ? 2 : 6);
      case 'DC':
      case '*': {
        const length = fields.number(1, [1, LONGEST_CONSTANT], "a constant's length");
        fields.useText(DataColumn.CONSTANT, length);
        return operation === 'DC' ? this.downward(length) : this.upward(length);
      }
    }
    const instruction = instructionFor(operation);
    if (instruction) return this.upward(instruction.length);
    const problem =
      operation === '' ? 'the operation is missing' : `"${operation}" is no operation`;
    throw new SourceError(OPERATION_COLUMN, `${problem}; it goes in columns 6-10`, 'O');
  }

  private subfield(fields: Fields): Extent {
    if (this.area.length === 0)
      throw new SourceError(OPERATION_COLUMN, 'a subfield follows its DA card');
    const end = fields.number(1, [1, this.area.length], "a subfield's last position");
    const length = fields.number(2, [1, end], "a subfield's length");
    return extentOf(this.area.first + end - length, this.area.first + end - 1);
  }

  private upward(length: number): Extent {
    const first = this.location;
    this.location += length;
    this.highestInstruction = Math.max(this.highestInstruction, this.location - 1);
    return this.checked(first, length);
  }

  private downward(length: number): Extent {
    this.top -= length;
    return this.checked(this.top + 1, length);
  }

  private checked(first: number, length: number): Extent {
    if (this.highestInstruction > this.top)
      throw new SourceError(
        OPERATION_COLUMN,
        'storage is full: the instructions have met the data',
      );
    if (first <= LOOP_END)
      throw new SourceError(
        OPERATION_COLUMN,
        `addresses up to ${formatAddress(LOOP_END)} belong to the loader`,
      );
    return extentOf(first, first + length - 1);
  }

  private define(label: string, extent: Extent | undefined): void {
    if (!extent || !/^[A-Z][^ +-]*$/.test(label)) {
      throw new SourceError(
        1,
        `"${label}" cannot be a label here: one begins with a letter, in column 1`,
      );
    }
    const twin = [...this.labels.keys()].find((other) => keyOf(other) === keyOf(label));
    if (twin)
      throw new SourceError(
        1,
        `"${label}" is already defined as "${twin}": only three characters count`,
        'D',
      );
    this.symbols.set(keyOf(label), { ...extent, label });
    this.labels.set(label, addressOf(extent.first));
  }
}

function copyFrom(column: number, extent: Extent): string {
  return `]${textOf([...ADDRESSES.codes(cellOf(column)), ...spanCodes(extent)])}`;
}

function addressConstant(fields: Fields): number[] {
  const { first, last } = fields.text(2) === '' ? {} : secondOperand(fields);
  const cells = [fields.cell(1), first, last].filter((cell) => cell !== undefined);
  return cells.flatMap((cell) => ADDRESSES.codes(cell));
}

/** Columns 67-80 of the object card. */
function codeOf(card: SourceLine, extent: Extent | undefined, fields: Fields): string {
  const operation = operationOf(card);
  const columns = (code: string, loading: string): string => code.padEnd(7) + loading;
  if (operation === 'END') return columns('/', `/  ${textOf(ADDRESSES.codes(fields.cell(1)))}`);
  if (!extent || !isLoaded(card)) return columns('', NO_OPERATION);
  if (isConstant(card)) return columns('', copyFrom(DataColumn.CONSTANT, extent));
  if (operation === 'DI')
    return columns(` ${textOf(addressConstant(fields))}`, copyFrom(DataColumn.ADDRESSES, extent));
  const stray = [11, 21, 31].find(
    (column) => !(column === 31 ? /^ $/ : /^[ *]$/).test(card.text[column - 1]!),
  );
  if (stray)
    throw new SourceError(
      stray,
      `fields begin in columns ${([1, 2, 3] as const).map(columnOfField).join(', ')}`,
    );
  if (UNDESCRIBED.has(operation))
    card.report('warning', OPERATION_COLUMN, `${operation} is not emulated`, 'P');
  return columns(
    textOf(encode(operation, fields, extent)),
    copyFrom(DataColumn.INSTRUCTION, extent),
  );
}

/** A constant or a remark may run on over the columns of the flags. */
function imageOf(
  card: SourceLine,
  number: number,
  extent: Extent | undefined,
  symbols: ReadonlyMap<string, Extent>,
): string {
  const fields = new Fields(card, symbols, extent ?? extentOf(1, 1));
  const code = card.attempt(() => codeOf(card, extent, fields)) ?? '';
  if (card.flags.size === 0 && isLoaded(card) && !isConstant(card)) fields.checkRestIsBlank();
  const source =
    (isConstant(card) || operationOf(card) === '.') && card.flags.size === 0
      ? card.text.slice(0, SOURCE_COLUMNS + FLAG_COLUMNS)
      : `${card.text.slice(0, SOURCE_COLUMNS)} ${[...card.flags].join('').padEnd(FLAG_COLUMNS - 1)}`;
  return `${source}${formatAddress(number)} ${code}`.padEnd(80);
}

export function assemble(source: readonly Card[]): Assembly {
  const diagnostics: Diagnostic[] = [];
  const cards = readSource(source, (card) => operationOf(card) === 'END', diagnostics);
  const allocator = new Allocator();
  const extents = cards.map((card) => card.attempt(() => allocator.place(card)));
  const images = cards.map((card, index) =>
    imageOf(card, index + 1, extents[index], allocator.symbols),
  );
  const span = (extent: Extent | undefined): string =>
    extent
      ? [extent.first, extent.last].map((cell) => formatAddress(addressOf(cell))).join(' ')
      : '';
  const heading = `${'LABELOP    FIELD 1   FIELD 2   FIELD 3  COMMENTS'.padEnd(57)}ERR CARD CODE   LOADING  LOCATION`;
  return {
    diagnostics: inSourceOrder(distinct(diagnostics)),
    listing: paginate([
      heading,
      '',
      ...images.map((image, index) => `${image}  ${span(extents[index])}`),
    ]),
    object: images.map(cardOfText),
    symbols: allocator.labels,
    lines: new Map(
      cards.flatMap((card, index) => {
        const extent = extents[index];
        return extent && isLoaded(card) ? [[addressOf(extent.first), card.line]] : [];
      }),
    ),
  };
}

/** Object cards carry their source too, so they are ruled out first. */
export function isSource(cards: readonly Card[]): boolean {
  if (cards[0] && (isObjectCard(cards[0]) || isBootCard(cards[0]))) return false;
  return isMostly(
    openingOf(cards),
    (card) =>
      DIRECTIVES.includes(operationOf(card)) || instructionFor(operationOf(card)) !== undefined,
  );
}
