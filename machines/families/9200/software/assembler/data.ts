// The operands of DC and DS (UP-4092, section 2.5).
import { flagged } from '../../../../languages/assembly/9000/statement.ts';
import type { OperandReader } from './operand-reader.ts';
import type { Operation } from './operations.ts';

const LONGEST_CONSTANT = 16;
const LARGEST_FIELD = 256;

export interface Constant extends Operation {
  readonly isAligned: boolean;
}

export interface Reservation {
  readonly count: number;
  readonly length: number;
  readonly isAligned: boolean;
}

export function readConstant(reader: OperandReader): Constant {
  const type = reader.match(/[CXY]/);
  if (type === undefined) {
    const rule = "a constant is C'...', X'...' or Y(...), with no duplication factor";
    throw flagged('I', reader.index, rule);
  }
  const length = reader.length(type === 'Y' ? 2 : LONGEST_CONSTANT);
  if (type !== 'Y') {
    const bytes = reader.string(type, length, LONGEST_CONSTANT);
    return { size: bytes.length, isAligned: false, build: (code) => code.bytes(...bytes) };
  }
  const size = length ?? 2;
  return {
    size,
    isAligned: length === undefined,
    build(code) {
      reader.expect('(');
      code.expression(size);
      reader.expect(')');
    },
  };
}

export function readReservation(reader: OperandReader): Reservation {
  const { index } = reader;
  const count = Number(reader.match(/\d+/) ?? 1);
  if (count > LARGEST_FIELD) {
    throw flagged('E', index, `a duplication factor is at most ${LARGEST_FIELD}`);
  }
  if (reader.accept('H')) return { count, length: 2, isAligned: true };
  const length = reader.accept('C') ? reader.length(LARGEST_FIELD) : undefined;
  if (length === undefined) {
    throw flagged('I', index, 'storage is reserved as CLn or H, such as 3CL80 or 2H');
  }
  return { count, length, isAligned: false };
}
