// The bytes of an instruction, from its operands.
import { nearestBase, PAGE } from '../../../../languages/assembly/9000/bases.ts';
import { hex } from '../../../../basics/words.ts';
import { type Form, INSTRUCTIONS, lengthOf, Op } from '../../processor/instructions.ts';
import { bytesOfNumber } from './constants.ts';
import type { ExpressionReader, Value } from './expressions.ts';

export interface Addressing {
  /** What USING has said is in each register. */
  readonly bases: ReadonlyMap<number, Value>;
  /** Reads a literal, whose equals sign has been read, and gives its address. */
  literal(reader: ExpressionReader): Value;
  /** The operand is a halfword or a word. */
  readonly needsEven?: boolean;
}

export interface Operation {
  readonly size: number;
  readonly alignment: number;
  encode(reader: ExpressionReader, addressing: Addressing): number[];
}

/** Our own short names for BC, each with its mask. */
// prettier-ignore
export const BRANCHES: Readonly<Record<string, number>> = {
  B: 15, BE: 8, BNE: 7, BL: 4, BNL: 11, BH: 2, BNH: 13, BZ: 8, BNZ: 7, BM: 4, BP: 2, BO: 1,
};

function register(reader: ExpressionReader, what = 'a register'): number {
  return reader.number(what, 0, 15);
}

function followed<Result>(reader: ExpressionReader, result: Result): Result {
  reader.expect(',');
  return result;
}

/** Register 0 as a base counts as zero, so it covers the first 4,096 bytes. */
function covered(
  reader: ExpressionReader,
  { bases }: Addressing,
  address: Value,
  index: number,
): number {
  const all = [[0, { value: 0, section: '' }] as const, ...bases];
  const best = nearestBase(
    all.filter(([, { section }]) => section === address.section),
    address.value,
  );
  if (best) return best.register * PAGE + best.displacement;
  const place =
    address.section === ''
      ? `address ${hex(address.value >>> 0, 5)}`
      : `section ${address.section}`;
  reader.statement.flag('C', index, `no USING covers ${place}`);
  return 0;
}

/** Gives the index register, and the two bytes of base and displacement. */
function storageOperand(
  reader: ExpressionReader,
  addressing: Addressing,
  isIndexed: boolean,
): [number, number[]] {
  const { index, statement } = reader;
  const address = reader.accept('=') ? addressing.literal(reader) : reader.expression();
  let x = 0;
  let base: number | undefined;
  if (reader.accept('(')) {
    if (isIndexed && reader.next !== ',') x = register(reader, 'an index register');
    if (!isIndexed || reader.accept(',')) base = register(reader, 'a base register');
    reader.expect(')');
  }
  if (addressing.needsEven && base === undefined && x === 0 && address.value % 2 === 1) {
    const message = 'this address is odd, so the operand will be taken from the byte before [H]';
    statement.report('warning', index + 1, message, 'H');
  }
  if (base === undefined) return [x, bytesOfNumber(covered(reader, addressing, address, index), 2)];
  if (address.value >>> 0 >= PAGE) statement.flag('T', index, 'a displacement is from 0 to 4095');
  return [x, bytesOfNumber(base * PAGE + (address.value & (PAGE - 1)), 2)];
}

function indexed(r1: number, reader: ExpressionReader, addressing: Addressing): number[] {
  const [x, address] = storageOperand(reader, addressing, true);
  return [(r1 << 4) | x, ...address];
}

const immediate = (reader: ExpressionReader): number =>
  reader.number('an immediate byte', -128, 255) & 0xff;
const first = (reader: ExpressionReader): number => followed(reader, register(reader));
const unindexed: Operation['encode'] = (reader, addressing) =>
  storageOperand(reader, addressing, false)[1];

/** Each gives the bytes that follow the operation code. */
const FORMS: Readonly<Record<Form, Operation['encode']>> = {
  RR: (reader) => [(first(reader) << 4) | register(reader)],
  I: (reader) => [immediate(reader)],
  RX: (reader, addressing) => indexed(first(reader), reader, addressing),
  RS: (reader, addressing) => [
    (first(reader) << 4) | first(reader),
    ...unindexed(reader, addressing),
  ],
  shift: (reader, addressing) => [first(reader) << 4, ...unindexed(reader, addressing)],
  SI(reader, addressing) {
    const address = followed(reader, unindexed(reader, addressing));
    return [immediate(reader), ...address];
  },
  S(reader, addressing) {
    const address = unindexed(reader, addressing);
    return [reader.accept(',') ? immediate(reader) : 0, ...address];
  },
};

function channelCommand(reader: ExpressionReader): number[] {
  const command = followed(reader, immediate(reader));
  const address = followed(reader, reader.number('an address', 0, 0x3ffff));
  const flags = followed(reader, immediate(reader));
  const count = reader.number('a count', 0, 0xffff);
  return [command, ...bytesOfNumber(address, 3), flags, ...bytesOfNumber(count, 3)];
}

function instruction(
  code: Op,
  size: number,
  rest: Operation['encode'],
  needsEven = false,
): Operation {
  return {
    size,
    alignment: 2,
    encode(reader, addressing) {
      const literal = addressing.literal.bind(addressing);
      return [code, ...rest(reader, { bases: addressing.bases, literal, needsEven })];
    },
  };
}

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...INSTRUCTIONS.map(
    (each) =>
      [
        each.mnemonic,
        instruction(each.code, lengthOf(each), FORMS[each.form], each.size > 1),
      ] as const,
  ),
  ...Object.entries(BRANCHES).map(
    ([name, mask]) =>
      [name, instruction(Op.BC, 4, (...operands) => indexed(mask, ...operands))] as const,
  ),
  ['BR', instruction(Op.BCR, 2, (reader) => [0xf0 | register(reader)])],
  ['CCW', { size: 8, alignment: 8, encode: channelCommand }],
]);
