// Proposes SAAL for five characters, and keeps it only if SAAL gives the same five back.
import type { Disassembled } from '../../../../core/language.ts';
import {
  addressOf,
  BANK_LENGTH,
  bankOf,
  cellAt,
  cellOf,
  columnOf,
  FEDERAL_ADDRESSES as ADDRESSES,
  formatAddress,
  positionOf,
  REGISTER_ROW,
  ROW_LENGTH,
  rowOf,
} from '../../processor/addresses.ts';
import { GLYPHS, textOf } from '../../processor/characters.ts';
import { assemblesTo } from '../workbench.ts';
import {
  AR1,
  AR2,
  type Form,
  FUNCTIONS,
  INSTRUCTION_LENGTH,
  INSTRUCTIONS,
  LAST_INSTRUCTION_COLUMN,
  TapeFlag,
} from '../../processor/federal/instructions.ts';
import { OPERATION_COLUMN, operationOf } from './saal-card.ts';
import type { Placement } from './saal-pass-1.ts';
import { LINE_MNEMONICS, OperandReader, TAPE_MNEMONICS } from './saal-pass-2.ts';

const REGISTERS = new Map<string, Placement>([
  ['AR1', { kind: 'register', cell: AR1.first, length: AR1.length }],
  ['AR2', { kind: 'register', cell: AR2.first, length: AR2.length }],
]);

export function statement(operation: string, operand = ''): string {
  return `${' '.repeat(OPERATION_COLUMN - 1)}${operation.padEnd(4)}${operand}`.trimEnd();
}

function fieldText(first: number, last: number): string {
  if (rowOf(first) !== REGISTER_ROW)
    return [first, last].map((cell) => formatAddress(addressOf(cell))).join(' ');
  const [name, register] = first < AR2.first ? ['AR1', AR1] : ['AR2', AR2];
  const offset = first - register.first;
  return `${name}${offset === 0 ? '' : `+${offset}`},${last - first + 1}`;
}

function tapeFunctions(flags: number, last: number): string[] {
  const unit = (flags & ~TapeFlag.EVEN_PARITY) + 1;
  const block = `,BF${bankOf(last)},${((addressOf(last) - 1) % BANK_LENGTH) + 1}`;
  const names = TAPE_MNEMONICS.map((name) => (flags & TapeFlag.EVEN_PARITY ? '*' : ' ') + name);
  return names.flatMap((name) => [name + unit, name + unit + block]);
}

function operandsFor(name: string, form: Form, codes: readonly number[]): string[] {
  const [, firstRow = 0, firstColumn = 0, lastRow = 0, lastColumn = 0] = codes;
  const last = ADDRESSES.cell(lastRow, lastColumn);
  const first = ADDRESSES.cell(firstRow, firstColumn, bankOf(last));
  const inColumn = (cell: number, column: number): number =>
    cellAt(bankOf(cell), rowOf(cell), column);
  switch (form) {
    case 'none':
      return [''];
    case 'field':
      return [fieldText(first, last)];
    case 'jump':
    case 'test':
      return [formatAddress(addressOf(first))];
    case 'character':
      return [`${fieldText(last, last)} ${GLYPHS[firstRow]}`];
    case 'shift':
      return name === 'SHR'
        ? [`${fieldText(first, inColumn(last, ROW_LENGTH))} ${positionOf(lastColumn)}`]
        : [`${fieldText(inColumn(first, 1), last)} ${positionOf(firstColumn)}`];
    case 'function': {
      const plain = [...FUNCTIONS.keys(), ...LINE_MNEMONICS].map((each) => ` ${each}`);
      return [...plain, ...tapeFunctions(firstRow, last)];
    }
    case 'bits':
      return [` ${textOf(codes.slice(1))}`];
  }
}

function instructionText(codes: readonly number[]): string | undefined {
  // XF also stands for some operations of PTE and of the character instructions' code.
  const isExternal = ['PTE', 'XF', 'SC'].some((name) => INSTRUCTIONS.get(name)!.code === codes[0]);
  return [...INSTRUCTIONS]
    .filter(([name, { code }]) => code === codes[0] || (name === 'XF' && isExternal))
    .flatMap(([name, { form }]) =>
      operandsFor(name, form, codes).map((operand) => statement(name, operand)),
    )
    .find((text) =>
      assemblesTo(text, codes, (card) => {
        return new OperandReader(card, REGISTERS, undefined).encode(operationOf(card)).codes;
      }),
    );
}

/** A literal runs to the next place at which an instruction could begin. */
export function disassemble(read: (address: number) => number, address: number): Disassembled {
  const column = columnOf(cellOf(address));
  const toNext = INSTRUCTION_LENGTH - ((column - 1) % INSTRUCTION_LENGTH);
  const length = column === ROW_LENGTH ? 1 : toNext;
  const codes = Array.from({ length }, (_, offset) => read(address + offset));
  const text = length === INSTRUCTION_LENGTH ? instructionText(codes) : undefined;
  if (text === undefined) return { text: statement(`+${length}`, textOf(codes)), length };
  if (codes[0] !== INSTRUCTIONS.get('JR')!.code) return { text, length };
  return { text, length, returnsTo: address + length + Number(column === LAST_INSTRUCTION_COLUMN) };
}
