// Proposes source for an instruction, and keeps it only if it assembles to the same characters.
import type { Disassembled } from '../../../../core/language.ts';
import {
  addressOf,
  bankOf,
  cellOf,
  columnOf,
  COMMERCIAL_ADDRESSES as ADDRESSES,
  formatAddress,
  isAddressed,
  LAST_ADDRESS,
  lengthBetween,
  NEXT,
  PREVIOUS,
  rowOf,
  stepped,
} from '../../processor/addresses.ts';
import { GLYPHS, textOf, X_BIT } from '../../processor/characters.ts';
import { assemblesTo } from '../workbench.ts';
import { encode } from './encoding.ts';
import { type Extent, extentOf, Fields } from './fields.ts';
import {
  type Instruction,
  INSTRUCTION_OF_CODE,
  Setting,
  SHORTHANDS,
  Test,
} from '../../processor/commercial/instructions.ts';

const SETTINGS = {
  ...Setting,
  '+1': Test['+1'],
  '+2': Test['+2'],
  '-1': Test['-1'],
  '-2': Test['-2'],
};

type Pair = readonly [number, number];

/** Each field is ten columns wide, and the first of them is for the star of an indirect operand. */
export function statement(operation: string, ...fields: string[]): string {
  const columns = fields.map((field) => (/^\*./.test(field) ? field : ` ${field}`).padEnd(10));
  return `     ${operation.padEnd(5)}${columns.join('')}`.trimEnd();
}

function cellText(cell: number): string {
  if (isAddressed(cell)) return `{${formatAddress(addressOf(cell))}`;
  const [row, column] = [rowOf(cell), columnOf(cell)].map((each) => String(each).padStart(2, '0'));
  return `$${row}${column}B${bankOf(cell)}`;
}

function addressText(pair: Pair): string {
  return cellText(ADDRESSES.cell(...pair));
}

function bitsText([high, low]: Pair, names: Readonly<Record<string, number>> = {}): string {
  const bits = (high << 6) | low;
  return `#${Object.keys(names).find((name) => names[name] === bits) ?? bits.toString(8).padStart(4, '0')}`;
}

function countText(pair: Pair): string {
  const digits = textOf(pair.map((code) => code & ~X_BIT));
  if (!/^\d\d$/.test(digits) || (pair[0] ^ pair[1]) & X_BIT) return bitsText(pair);
  return pair[0] & X_BIT ? `-${digits}` : digits;
}

/** The bank bits of B belong to the end where the move starts, which may be either. */
function spanOf({ direction }: Instruction, b: Pair, c: Pair): Extent {
  const left = ADDRESSES.cell(...b);
  const right = ADDRESSES.cell(...c, bankOf(left));
  return direction === 'ascending'
    ? { first: stepped(right, 1 - lengthBetween(right, left, PREVIOUS)), last: right }
    : { first: left, last: stepped(left, lengthBetween(left, right, NEXT) - 1) };
}

function transfer(instruction: Instruction, a: Pair, b: Pair, c: Pair): string {
  const { name } = instruction;
  const { first, last } = spanOf(instruction, b, c);
  const [firstStar, secondStar] = c.map((code) => (code & X_BIT ? '*' : ''));
  const characters = /^[A-Z\d]{2}$/.test(textOf(a)) ? textOf(a) : bitsText(a);
  const constants: Record<string, string> = {
    TK: characters,
    CK: characters,
    AK: countText(a),
    TR: '',
  };
  const source = constants[name] ?? addressText(a);
  return statement(name, firstStar + source, secondStar + cellText(first), cellText(last));
}

/** The most readable first. */
function proposals(instruction: Instruction, a: Pair, b: Pair, c: Pair): string[] {
  const { name, direction } = instruction;
  const [atA = '', atB = '', atC = ''] = [a, b, c].map(addressText);
  if (name === 'TD') return [statement('JI', atA), transfer(instruction, a, b, c)];
  if (direction !== 'none') return [transfer(instruction, a, b, c)];
  switch (name) {
    case 'BOOT':
      return [];
    case 'J':
      return [statement(name, atB)];
    case 'JT':
    case 'TX':
      return [statement(name, atA, atB)];
    case 'JC':
      return [statement(name, bitsText(a, Test), atB)];
    case 'CC':
      return [statement(name, countText(a), atB)];
    case 'JL':
      return [statement(name, countText(a), atB, atC)];
    case 'JR':
      return [statement(name, atB, atC, atA)];
    case 'RF':
    case 'SF':
    case 'JK':
    case 'EL':
      return [statement(name, bitsText(a), atB, atC)];
    case 'SC':
      return [statement(b[1] & Setting.H3 ? 'STOP' : name, bitsText(b, SETTINGS))];
    case 'GC':
      return [
        ...SHORTHANDS.map((_, index) => statement(`GC${index + 1}`)),
        statement(name, ...[a, b, c].map((pair) => bitsText(pair))),
      ];
    default:
      return [statement(name, atA, atB, atC)];
  }
}

export function disassemble(read: (address: number) => number, address: number): Disassembled {
  const constant = { text: `${statement('*', '1').padEnd(17)}${GLYPHS[read(address)]}`, length: 1 };
  const instruction = INSTRUCTION_OF_CODE[read(address)];
  if (!instruction || address + instruction.length - 1 > LAST_ADDRESS) return constant;
  const { length, name } = instruction;
  const codes = Array.from({ length }, (_, offset) => read(address + offset));
  const pairAt = (index: number): Pair => [codes[index] ?? 0, codes[index + 1] ?? 0];
  const here = extentOf(address, address + length - 1);
  const text = proposals(instruction, pairAt(1), pairAt(3), pairAt(5)).find((each) =>
    assemblesTo(each, codes, (card) =>
      encode(card.columns(6, 10), new Fields(card, new Map(), here), here),
    ),
  );
  if (text === undefined) return constant;
  if (name !== 'JR') return { text, length };
  return { text, length, returnsTo: addressOf(ADDRESSES.cell(...pairAt(1))) };
}

export function originStatement(address: number): string {
  return statement('DL', cellText(cellOf(address)));
}
