// SAAL 1: gives each label, literal and instruction its place.
import type { SourceLine } from '../../../../languages/assembly/source.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import {
  addressOf,
  bankOf,
  cellOf,
  columnOf,
  LAST_ADDRESS,
  ROW_LENGTH,
} from '../../processor/addresses.ts';
import { CARD_COLUMNS } from '../../processor/characters.ts';
import {
  AR1,
  AR2,
  FUNCTIONS,
  INSTRUCTION_LENGTH,
  INSTRUCTIONS,
  LAST_INSTRUCTION_COLUMN,
  UNDESCRIBED,
} from '../../processor/federal/instructions.ts';
import { decimalIn } from '../source.ts';
import {
  AREAS,
  checkLayout,
  LABEL_COLUMN,
  labelOf,
  LAST_OPERAND_COLUMN,
  OPERAND_COLUMN,
  operandError,
  operandOf,
  OPERATION_COLUMN,
  operationOf,
} from './saal-card.ts';
import { isSargeStatement } from './sarge.ts';

const MOST_LABELS = 148;
const LONGEST_LITERAL = 34;
const PRESTORED_LABELS = 2;

export interface Placement {
  readonly kind: 'field' | 'literal' | 'instruction' | 'register';
  readonly cell: number;
  readonly length: number;
}

function operationError(message: string, flag = 'O'): SourceError {
  return new SourceError(OPERATION_COLUMN, message, flag);
}

export class FirstPass {
  readonly symbols = new Map<string, Placement>([
    ['AR1', { kind: 'register', cell: AR1.first, length: AR1.length }],
    ['AR2', { kind: 'register', cell: AR2.first, length: AR2.length }],
  ]);
  private location: number | undefined;
  private area: readonly [number, number] | undefined;
  private isProcedure = false;
  private sequence = '';

  place(card: SourceLine): Placement | undefined {
    this.checkSequence(card);
    if (operationOf(card) === '*') return undefined;
    checkLayout(card);
    const placement = this.allocate(card, operationOf(card));
    if (labelOf(card) !== '') card.attempt(() => this.define(labelOf(card), placement));
    return placement;
  }

  private checkSequence(card: SourceLine): void {
    const sequence = card.columns(1, 5);
    if (sequence === '') return;
    if (sequence <= this.sequence)
      card.report('warning', 1, `sequence number ${sequence} is out of order`, 'S');
    this.sequence = sequence;
  }

  private allocate(card: SourceLine, operation: string): Placement | undefined {
    if (operation === 'BEG' || operation === 'END') return undefined;
    if (operation === 'ORG') return void this.origin(card);
    if (operation === 'STA') return void this.beginProcedure();
    if (INSTRUCTIONS.has(operation)) return this.instruction(operation);
    if (UNDESCRIBED.has(operation))
      throw operationError(`${operation} is not emulated: the manual does not say what it does`);
    if (isSargeStatement(card)) {
      const inSaal = FUNCTIONS.has(operation) ? `; in SAAL it is "XF   ${operation}"` : '';
      throw operationError(`${operation} is a statement of SARGE (--language sarge)${inSaal}`);
    }
    if (!AREAS.has(operation) && operation !== '-' && !operation.startsWith('+')) {
      throw operationError(
        operation === ''
          ? 'the operation is missing from columns 11-13'
          : `"${operation}" is no operation`,
      );
    }
    if (this.isProcedure) throw operationError('areas, fields and literals come before STA');
    if (operation === '-') return this.field(card);
    if (operation.startsWith('+')) return this.literal(card, operation.slice(1));
    this.area = AREAS.get(operation);
    return undefined;
  }

  private origin(card: SourceLine): void {
    const address = decimalIn(operandOf(card), [1, LAST_ADDRESS], OPERAND_COLUMN, 'an origin');
    if (this.isProcedure && columnOf(cellOf(address)) !== 1) {
      throw operandError('after STA an origin is the start of a row: 1 more than a multiple of 31');
    }
    this.location = address;
  }

  private beginProcedure(): void {
    this.isProcedure = true;
    if (this.location === undefined) this.missOrigin();
    this.location = Math.ceil((this.location - 1) / ROW_LENGTH) * ROW_LENGTH + 1;
  }

  /** Goes on from just past the punch area, so that the mistake is reported once. */
  private missOrigin(): never {
    this.location = 373;
    throw operationError('an ORG card must come before the first literal, and before STA');
  }

  private field(card: SourceLine): Placement {
    if (!this.area) throw operationError('a field follows CRD, PRT, PCH or a BF card');
    const [first, size] = this.area;
    const [position = '', ...rest] = operandOf(card).split(',');
    // SAAL has no use for a length here, but SARGE's output has one.
    if (!/^\d*$/.test(rest.join(',')))
      card.report('warning', OPERAND_COLUMN, 'a field has only a position and a length', 'P');
    const offset = decimalIn(position, [1, size], OPERAND_COLUMN, 'a position in this area') - 1;
    return { kind: 'field', cell: cellOf(first + offset), length: 1 };
  }

  private literal(card: SourceLine, digits: string): Placement {
    const length = decimalIn(
      digits,
      [1, LONGEST_LITERAL],
      OPERATION_COLUMN + 1,
      "a literal's length",
    );
    if (this.location === undefined) card.attempt(() => this.missOrigin());
    if (
      card.text[OPERAND_COLUMN - 1 + length] !== ' ' &&
      OPERAND_COLUMN + length !== LAST_OPERAND_COLUMN + 1
    ) {
      card.report(
        'warning',
        OPERAND_COLUMN + length,
        `the text runs past the ${length} characters of the literal`,
        'P',
      );
    }
    const cell = this.take(length);
    if (bankOf(cell) !== bankOf(cellOf(addressOf(cell) + length - 1))) {
      card.report('error', OPERATION_COLUMN, 'a literal may not be split between banks', 'E');
    }
    return { kind: 'literal', cell, length };
  }

  private instruction(operation: string): Placement {
    if (!this.isProcedure)
      throw operationError(`${operation} is an instruction, and must follow STA`);
    const cell = this.take(INSTRUCTION_LENGTH);
    if (columnOf(cell) === LAST_INSTRUCTION_COLUMN) this.take(1);
    return { kind: 'instruction', cell, length: INSTRUCTION_LENGTH };
  }

  private take(length: number): number {
    const first = this.location!;
    this.location = first + length;
    if (first + length - 1 > LAST_ADDRESS)
      throw operationError(`storage ends at ${LAST_ADDRESS}`, 'OVM');
    if (first <= CARD_COLUMNS)
      throw operationError('nothing can be loaded into the read area, 0001-0080', 'E');
    return cellOf(first);
  }

  private define(label: string, placement: Placement | undefined): void {
    const error = (message: string, flag?: string): SourceError =>
      new SourceError(LABEL_COLUMN, message, flag);
    if (!placement) throw error('a directive takes no label');
    if (!/^[^$*+, \d-][^*+, -]*$/.test(label)) {
      throw error(
        `"${label}" is no label: one starts in column 7, not with a digit or $, and has no * + - or comma`,
      );
    }
    if (this.symbols.has(label)) throw error(`"${label}" is already defined`, 'DUP');
    if (this.symbols.size === MOST_LABELS + PRESTORED_LABELS)
      throw error(`there are over ${MOST_LABELS} labels`, '>148');
    this.symbols.set(label, placement);
  }
}
