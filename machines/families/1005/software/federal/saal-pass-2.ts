// SAAL 2: turns each operand into the four characters behind the operation.
import type { SourceLine } from '../../../../languages/assembly/source.ts';
import {
  addressOf,
  BANK_LENGTH,
  bankOf,
  cellAt,
  cellOf,
  codeOfPosition,
  columnOf,
  FEDERAL_ADDRESSES as ADDRESSES,
  LAST_ADDRESS,
  REGISTER_ROW,
  ROW_LENGTH,
  rowOf,
} from '../../processor/addresses.ts';
import { BLANK, codeOf, codesOf, X_BIT } from '../../processor/characters.ts';
import { WRITE_EXCESS } from '../../equipment/tape-control.ts';
import {
  CHARACTER_OPERATIONS,
  FUNCTIONS,
  type Instruction,
  INSTRUCTION_LENGTH,
  INSTRUCTIONS,
  LINE_FUNCTIONS,
  operationCode,
  TAPE_MOTIONS,
  TapeFlag,
  UNDESCRIBED,
} from '../../processor/federal/instructions.ts';
import { decimalIn } from '../source.ts';
import { OPERAND_COLUMN, operandError, operandOf } from './saal-card.ts';
import type { Placement } from './saal-pass-1.ts';

const INSTRUCTIONS_IN_A_ROW = 6;
const MOST_SHIFT = 30;
export const LINE_MNEMONICS = ['SN8', 'SNS', 'RCD'];
export const TAPE_MNEMONICS = ['RT', 'WT', 'ER', 'BS', 'RW'];
const LONGEST_OPERANDS: ReadonlyMap<string, number> = new Map(Object.entries({ MUL: 8, DIV: 7 }));

export interface Field {
  readonly first: number;
  readonly last: number;
}

export interface Encoded {
  readonly codes: readonly number[];
  readonly field?: Field;
}

export function fieldCodes({ first, last }: Field): number[] {
  return [...ADDRESSES.codes(first), ...ADDRESSES.codes(last)];
}

function checkedCell(address: number): number {
  if (address >= 1 && address <= LAST_ADDRESS) return cellOf(address);
  throw operandError(`the operand reaches ${address}, outside storage`);
}

/** An offset from an instruction counts five to an instruction, passing over column 31. */
function offsetCell({ kind, cell }: Pick<Placement, 'kind' | 'cell'>, offset: number): number {
  if (kind === 'register') {
    const column = columnOf(cell) + offset;
    if (column < 1 || column > ROW_LENGTH)
      throw operandError('the operand runs outside the accumulators');
    return cell + offset;
  }
  const rowLength = INSTRUCTIONS_IN_A_ROW * INSTRUCTION_LENGTH;
  const links = kind === 'instruction' ? Math.floor((columnOf(cell) - 1 + offset) / rowLength) : 0;
  return checkedCell(addressOf(cell) + offset + links);
}

export class OperandReader {
  constructor(
    private readonly card: SourceLine,
    private readonly symbols: ReadonlyMap<string, Placement>,
    private readonly here: Placement | undefined,
  ) {}

  encode(operation: string): Encoded {
    const instruction = INSTRUCTIONS.get(operation)!;
    const { code, form, subCode = 0 } = instruction;
    if (form === 'none') return { codes: [code, BLANK, BLANK, BLANK, BLANK] };
    if (form === 'function') return { codes: this.externalFunction() };
    if (form === 'bits') return { codes: [code, ...this.combination()] };
    const { field, rest } = this.field();
    const codes = [code, ...fieldCodes(field)];
    const keepingBank = (index: number, bits: number): number => (codes[index]! & X_BIT) | bits;
    if (form === 'shift') {
      const index = operation === 'SHR' ? 4 : 2;
      codes[index] = keepingBank(index, codeOfPosition(this.shiftCount(operation, field, rest)));
    } else if (form === 'character' && rest.length <= 1) {
      codes.splice(1, 2, rest === '' ? BLANK : codeOf(rest), subCode);
    } else if (rest !== '') {
      throw operandError(
        `"${rest.trim()}" does not belong in the operand; comments begin in column 32`,
      );
    }
    if (form === 'test') codes.splice(3, 2, keepingBank(3, BLANK), keepingBank(4, subCode));
    this.checkField(operation, instruction, field);
    return { codes, field };
  }

  /** Two absolute addresses, or a label with an optional offset and length. */
  private field(): { field: Field; rest: string } {
    const operand = operandOf(this.card);
    const [, from, to, behind = ''] = /^(\d{4}) (\d{4})(?: (.*))?$/.exec(operand) ?? [];
    if (from && to)
      return {
        field: this.within(checkedCell(Number(from)), checkedCell(Number(to))),
        rest: behind,
      };
    const [, name, offset = '0', length, rest = ''] =
      /^([^+, -]+)([+-]\d{1,3})?(?:,(\S*))?(?: (.*))?$/.exec(operand) ?? [];
    if (!name)
      throw operandError(
        `${operand === '' ? 'the operand is missing' : `"${operand}" is no operand`}: write LABEL+OFFSET,LENGTH from column 15`,
      );
    const base = this.base(name);
    const first = offsetCell(base, Number(offset));
    const size =
      length === undefined
        ? INSTRUCTION_LENGTH
        : decimalIn(length, [1, BANK_LENGTH], OPERAND_COLUMN, 'a length');
    const kind = base.kind === 'register' ? 'register' : 'field';
    return { field: this.within(first, offsetCell({ kind, cell: first }, size - 1)), rest };
  }

  private base(name: string): Pick<Placement, 'kind' | 'cell'> {
    if (/^\d{4}$/.test(name)) return { kind: 'field', cell: checkedCell(Number(name)) };
    const placement = name === '$' ? this.here : this.symbols.get(name);
    if (!placement) throw operandError(`"${name}" is not defined`);
    return placement;
  }

  private within(first: number, last: number): Field {
    if (last < first) throw operandError('the field runs backward');
    if (bankOf(first) !== bankOf(last))
      throw operandError('a field may not be split between banks');
    return { first, last };
  }

  private checkField(
    operation: string,
    { register, form }: Instruction,
    { first, last }: Field,
  ): void {
    const length = addressOf(last) - addressOf(first) + 1;
    const isWhole = form === 'jump' || form === 'test' || operation === 'IC' || operation === 'JX';
    if (isWhole && length !== INSTRUCTION_LENGTH)
      throw operandError(`${operation} takes a field of five characters`);
    if (operation === 'TRL' && bankOf(first) !== 1) throw operandError('TRL works only in bank 1');
    const most = register?.length ?? LONGEST_OPERANDS.get(operation) ?? Infinity;
    if (length <= most) return;
    this.card.report(
      'warning',

      OPERAND_COLUMN,
      `${operation} works on at most ${most} characters, not ${length}`,
      'P',
    );
  }

  private shiftCount(operation: string, { first, last }: Field, text: string): number {
    const isAligned = operation === 'SHR' ? columnOf(last) === ROW_LENGTH : columnOf(first) === 1;
    if (!isAligned) {
      const rule =
        operation === 'SHR' ? 'end at a multiple of 31' : 'begin 1 past a multiple of 31';
      const place =
        rowOf(first) === REGISTER_ROW ? '' : `; this is ${addressOf(first)}-${addressOf(last)}`;
      throw operandError(`the field of ${operation} must ${rule}${place}`);
    }
    return decimalIn(text, [1, MOST_SHIFT], OPERAND_COLUMN, 'the count, after one blank,');
  }

  private combination(): number[] {
    const operand = operandOf(this.card);
    if (!/^ \S.{0,3}$/.test(operand))
      throw operandError('XFC takes four characters in columns 16-19');
    return codesOf(operand.slice(1).padEnd(4));
  }

  private externalFunction(): number[] {
    const operand = operandOf(this.card);
    const name = operand.slice(1);
    const tape = /^[ *](RT[1256]|(?:WT|ER|BS|RW)[12])(.*)$/.exec(operand);
    if (tape) return this.tapeFunction(tape[1]!, tape[2]!, operand.startsWith('*'));
    if (!operand.startsWith(' '))
      throw operandError('the function of an XF goes in column 16, after a blank');
    const subCode = LINE_MNEMONICS.indexOf(name) + 1;
    if (LINE_FUNCTIONS[subCode - 1]) return [operationCode('PTE'), subCode, BLANK, BLANK, BLANK];
    const characters = FUNCTIONS.get(name);
    if (characters) return [operationCode('XF'), ...codesOf(characters)];
    throw operandError(
      UNDESCRIBED.has(name)
        ? `${name} is not emulated: the manual does not say what it does`
        : `"${name}" is no external function`,
    );
  }

  private tapeFunction(name: string, block: string, isEvenParity: boolean): number[] {
    const index = TAPE_MNEMONICS.indexOf(name.slice(0, 2));
    const motion = TAPE_MOTIONS[index];
    const hasBlock = motion !== 'backspace' && motion !== 'rewind';
    const [, bank = '1', length] = /^,BF([1-4]),(\d+)$/.exec(block) ?? [];
    if (hasBlock ? !length : block !== '') {
      throw operandError(
        hasBlock
          ? `${name} takes a buffer and a length, as in ${name},BF2,500`
          : `${name} takes no buffer`,
      );
    }
    const shortest = motion === 'read' || !hasBlock ? 1 : WRITE_EXCESS + 1;
    const size = decimalIn(
      length ?? '1',
      [shortest, BANK_LENGTH],
      OPERAND_COLUMN,
      `the length for ${name}`,
    );
    const last = cellOf(addressOf(cellAt(Number(bank), 1, 1)) + size - 1);
    // The digit is 1 or 2 for the servo, plus 4 for high gain.
    const flags = (Number(name[2]) - 1) | (isEvenParity ? TapeFlag.EVEN_PARITY : 0);
    return [
      operationCode('XF', true),
      flags,
      CHARACTER_OPERATIONS.length + index + 1,
      ...ADDRESSES.codes(last),
    ];
  }
}
