// The commonest instructions as text for the jit, which knows an instruction by PAK. It takes
// only fields that lie within a row, and numbers that are not negative.
import { type Code, code, join, NOTHING, type Value } from '../../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../../jit/stretch.ts';
import {
  bankOf,
  CELLS,
  columnOf,
  FEDERAL_ADDRESSES as ADDRESSES,
  isAddressed,
  positionOf,
  stepped,
} from '../addresses.ts';
import { X_BIT, Y_BIT, ZERO } from '../characters.ts';
import { DIGITS } from '../decimal.ts';
import { Comparison } from '../indicators.ts';
import type { ProcessorCabling } from '../operands.ts';
import { TRANSLATE_PAIR, TRANSLATE_TABLE } from './field-operations.ts';
import {
  AR1,
  AR2,
  CHARACTER_OPERATIONS,
  followingCell,
  INSTRUCTION_LENGTH,
  INSTRUCTION_REGISTER,
  JUMP_STATES,
  operationCode,
  OPERATIONS,
  PAK,
  type Register,
  TO_LAST_CHARACTER,
  X_REGISTER,
} from './instructions.ts';

const JUMP_CONDITIONS: Readonly<Record<string, Code>> = {
  J: code`true`,
  JR: code`true`,
  ...Object.fromEntries(
    Object.entries(JUMP_STATES).map(([name, state]) => [name, code`comparison === ${state}`]),
  ),
};

/** Whether each cell could end an instruction that lies within a row. */
const ENDS_INSTRUCTION = Uint8Array.from({ length: CELLS }, (_, last) =>
  Number(isAddressed(last) && columnOf(last) >= INSTRUCTION_LENGTH),
);
const IS_ADDRESSED = Uint8Array.from({ length: CELLS }, (_, cell) => Number(isAddressed(cell)));

/** A field or register by its right-hand end. */
type Field = Pick<Register, 'last' | 'length'>;

/** From the right, as the machine goes. */
function eachPlace(length: number, statement: (back: number) => Code): Code {
  return join(Array.from({ length }, (_, back) => statement(back)));
}

function storeAddress(at: number, cell: Value): Code {
  return code`cells[${at}] = pairOfCell[${cell}] >> 6; cells[${at + 1}] = pairOfCell[${cell}] & 63;`;
}

function cellNamedAt(at: number): Code {
  return code`cellOfPair[(cells[${at}] << 6) | cells[${at + 1}]]`;
}

/** Has the sign of the first number less the second. */
function difference(first: number, second: number, length: number): Code {
  const places = Array.from({ length }, (_, index) => length - 1 - index);
  const terms = places.map(
    (back) => code`digits[cells[${first - back}]] - digits[cells[${second - back}]]`,
  );
  return code`(${join(terms, code` || `)})`;
}

/** The result must be known not to be negative. */
function add(to: Field, from: Field, sign: Code): Code {
  const place = (back: number): Code => code`
    digit = digits[cells[${to.last - back}]] + carry
      ${back < from.length ? code`${sign} digits[cells[${from.last - back}]]` : NOTHING};
    carry = digit > 9 ? 1 : digit >> 31;
    if (carry !== 0) digit -= 10 * carry;
    anyDigits |= digit;
    cells[${to.last - back}] = digit + ${ZERO};`;
  return code`let digit = 0, carry = 0, anyDigits = 0;
    ${eachPlace(to.length, place)}
    if (anyDigits === 0) cells[${to.last - to.length + 1}] |= ${Y_BIT};
    indicators.hasOverflowed = carry > 0;
    comparison = anyDigits === 0 ? ${Comparison.EQUAL} : ${Comparison.LESS};`;
}

function fieldOperation(
  name: string,
  register: Field,
  field: Field,
  leave: Code,
): Code | undefined {
  const { last, length } = field;
  const ifPlain = code`if ((cells[${register.last}] | cells[${last}]) & ${X_BIT}) ${leave}`;
  const excess = difference(register.last, last, length);
  const character = (back: number): Code => (back < length ? code`cells[${last - back}]` : code`0`);
  switch (name) {
    case 'LA':
      return eachPlace(
        register.length,
        (back) => code`cells[${register.last - back}] = ${character(back)};`,
      );
    case 'SA':
      return eachPlace(
        length,
        (back) => code`cells[${last - back}] = cells[${register.last - back}];`,
      );
    case 'CN':
      return code`${ifPlain} const excess = ${excess}; comparison = (excess >> 31) | (excess > 0 ? 1 : 0);`;
    case 'AR':
      return code`${ifPlain} ${add(register, field, code`+`)}`;
    case 'AM':
      return code`${ifPlain} ${add(field, register, code`+`)}`;
    case 'SR':
      return code`${ifPlain} if (${excess} < 0) ${leave} ${add(register, field, code`-`)}`;
    case 'SM':
      return code`${ifPlain} if (${excess} > 0) ${leave} ${add(field, register, code`-`)}`;
    case 'TRL':
      return code`storage.translate(${last - length + 1}, ${length}, ${TRANSLATE_PAIR}, ${TRANSLATE_TABLE});`;
    case 'JX':
      if (length !== INSTRUCTION_LENGTH) return undefined;
      return code`const exit = ${cellNamedAt(X_REGISTER)};
        if (endsInstruction[exit] === 0) ${leave}
        cells[${last - TO_LAST_CHARACTER}] = ${operationCode('J')};
        ${storeAddress(last - 3, code`exit - ${TO_LAST_CHARACTER}`)} ${storeAddress(last - 1, code`exit`)}`;
  }
  return undefined;
}

export function jitRulesOf(
  { storage, indicators }: ProcessorCabling,
  state: { instructionCell: number },
): JitRules {
  const { cells } = storage;
  const view = new DataView(cells.buffer);

  function translate(pak: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    if (!ENDS_INSTRUCTION[pak]) return undefined;
    const origin = pak - TO_LAST_CHARACTER;
    const [opcode = 0, firstRow = 0, firstColumn = 0] = cells.subarray(origin);
    const name = OPERATIONS[positionOf(opcode) - 1] ?? '';
    const last = ADDRESSES.cell(cells[pak - 1]!, cells[pak]!);
    const next = stepped(followingCell(origin), TO_LAST_CHARACTER);
    const fetchTime = 2 * INSTRUCTION_LENGTH;
    const fetch = code`code = ${opcode}; fields = view.getInt32(${origin + 1});`;
    const hasCode = code`cells[${origin}] === ${opcode}`;

    // Programs alter the addresses of jumps and of single characters, so those are read each time.
    const condition = JUMP_CONDITIONS[name];
    if (condition) {
      const statements = code`${fetch} if (${condition}) {
        ${name === 'JR' ? code`cells[${X_REGISTER}] = ${ADDRESSES.rowCode(next)}; cells[${X_REGISTER + 1}] = ${ADDRESSES.columnCode(next)};` : NOTHING}
        if ((fields & 0xffff) === ${view.getUint16(pak - 1)}) ${jump(last, fetchTime)}
        ${jump(cellNamedAt(pak - 1), fetchTime)} }
        ${jump(next, fetchTime)}`;
      return { isUnchanged: hasCode, statements };
    }
    if (opcode === operationCode('XF', true)) {
      const effect = {
        SC: code`cells[cell] = fields >> 24;`,
        CCA: code`comparison = cells[cell] === fields >> 24 ? ${Comparison.EQUAL} : ${Comparison.LESS};`,
      }[CHARACTER_OPERATIONS[firstColumn - 1] as string];
      if (!effect) return undefined;
      const statements = code`const cell = ${cellNamedAt(pak - 1)};
        if (isAddressed[cell] === 0) ${leave} ${fetch} ${effect} ${jump(next, fetchTime)}`;
      const isUnchanged = code`${hasCode} && cells[${origin + 2}] === ${firstColumn}`;
      return { isUnchanged, statements };
    }

    // The right-hand end gives the bank for both.
    const first = ADDRESSES.cell(firstRow, firstColumn, bankOf(last));
    const field = { last, length: last - first + 1 };
    const register = opcode & X_BIT ? AR2 : AR1;
    const longest = Math.min(columnOf(last), register.length);
    if (!isAddressed(last) || field.length < 1 || field.length > longest) return undefined;
    const effect = fieldOperation(name, register, field, leave);
    if (!effect) return undefined;
    const fields = view.getInt32(origin + 1);
    return {
      isUnchanged: code`${hasCode} && view.getInt32(${origin + 1}) === ${fields}`,
      statements: code`${effect} code = ${opcode}; fields = ${fields};
        ${jump(next, fetchTime + 2 * field.length)}`,
    };
  }

  const { cellOfPair, pairOfCell } = ADDRESSES;
  const tables = { digits: DIGITS, endsInstruction: ENDS_INSTRUCTION, isAddressed: IS_ADDRESSED };
  return {
    family: code`1005`,
    scope: { state, storage, indicators, cells, view, cellOfPair, pairOfCell, ...tables },
    names: code`state, storage, indicators, cells, view, cellOfPair, pairOfCell,
      digits, endsInstruction, isAddressed`,
    opening: code`let comparison = indicators.comparison | 0, code = 0, fields = 0;`,
    closing: code`indicators.comparison = comparison;
      cells[${INSTRUCTION_REGISTER}] = code;
      view.setInt32(${INSTRUCTION_REGISTER + 1}, fields);
      ${storeAddress(PAK, code`at`)}
      state.instructionCell = last - ${TO_LAST_CHARACTER};`,
    translate,
  };
}
