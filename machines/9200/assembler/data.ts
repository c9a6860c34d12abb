// The operands of DC and DS (UP-4092, section 2.5).
import { EBCDIC_BLANK } from '../../media/cards/ebcdic.ts';
import type { OperandReader } from './operand-reader.ts';
import type { Operation } from './operations.ts';
import { SyntaxProblem } from './statement.ts';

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

function readLength(reader: OperandReader, longest: number): number | undefined {
  const { index } = reader;
  const digits = reader.match(/L\d+/)?.slice(1);
  if (digits === undefined) return undefined;
  if (Number(digits) < 1 || Number(digits) > longest) {
    throw new SyntaxProblem('I', index, `the length here is from 1 to ${longest}, not ${digits}`);
  }
  return Number(digits);
}

function filler(count: number, byte: number): number[] {
  return Array.from({ length: Math.max(0, count) }, () => byte);
}

/** Characters are padded and cut on the right; hexadecimal digits on the left. */
function readString(reader: OperandReader, type: string, length: number | undefined): number[] {
  const { index, statement } = reader;
  reader.expect("'");
  const digits = type === 'X' ? reader.hexadecimalDigits() : '';
  const pairs = (digits.length % 2 === 1 ? `0${digits}` : digits).match(/../g) ?? [];
  const bytes = type === 'X' ? pairs.map((pair) => parseInt(pair, 16)) : reader.characters();
  const size = length ?? Math.min(bytes.length, LONGEST_CONSTANT);
  if (bytes.length > size) {
    statement.flag('T', index, `this constant of ${bytes.length} bytes is cut to ${size}`);
  }
  if (type === 'X') return [...filler(size - bytes.length, 0), ...bytes].slice(-size);
  return [...bytes, ...filler(size - bytes.length, EBCDIC_BLANK)].slice(0, size);
}

export function readConstant(reader: OperandReader): Constant {
  const type = reader.match(/[CXY]/);
  if (type === undefined) {
    const rule = "a constant is C'...', X'...' or Y(...), with no duplication factor";
    throw new SyntaxProblem('I', reader.index, rule);
  }
  const length = readLength(reader, type === 'Y' ? 2 : LONGEST_CONSTANT);
  if (type !== 'Y') {
    const bytes = readString(reader, type, length);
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
    throw new SyntaxProblem('E', index, `a duplication factor is at most ${LARGEST_FIELD}`);
  }
  if (reader.accept('H')) return { count, length: 2, isAligned: true };
  const length = reader.accept('C') ? readLength(reader, LARGEST_FIELD) : undefined;
  if (length === undefined) {
    throw new SyntaxProblem('I', index, 'storage is reserved as CLn or H, such as 3CL80 or 2H');
  }
  return { count, length, isAligned: false };
}
