// The operands of DC and DS, and literals.
import { filler } from '../../../../languages/assembly/9000/operands.ts';
import { flagged } from '../../../../languages/assembly/9000/statement.ts';
import { textOfBytes } from '../../processor/ebcdic.ts';
import type { ExpressionReader } from './expressions.ts';

const LONGEST_STRING = 256;
export const MOST_STORAGE = 0x20000;
/** The usual length of each type, which is also its alignment. */
export const SIZES: Readonly<Record<string, number>> = {
  CA: 1,
  C: 1,
  X: 1,
  H: 2,
  Y: 2,
  F: 4,
  A: 4,
  D: 8,
};

export interface Constant {
  readonly alignment: number;
  readonly size: number;
  /** Empty for a reservation. */
  readonly bytes: readonly number[];
}

export function bytesOfNumber(value: number, size: number): number[] {
  return Array.from(
    { length: size },
    (_, index) => (value >> Math.min(31, 8 * (size - 1 - index))) & 0xff,
  );
}

function numbers(reader: ExpressionReader, size: number, [opening, closing]: string): number[] {
  const bytes: number[] = [];
  const limit = 2 ** (8 * Math.min(size, 4));
  reader.expect(opening!);
  do bytes.push(...bytesOfNumber(reader.number('this constant', -limit / 2, limit - 1), size));
  while (reader.accept(','));
  reader.expect(closing!);
  return bytes;
}

function valueOf(reader: ExpressionReader, type: string, length: number | undefined): number[] {
  if (type === 'A' || type === 'Y') return numbers(reader, length ?? SIZES[type]!, '()');
  if (SIZES[type]! > 1) return numbers(reader, length ?? SIZES[type]!, "''");
  const { index } = reader;
  const bytes = reader.string(type, length, LONGEST_STRING);
  if (type !== 'CA') return bytes;
  const text = textOfBytes(bytes, '¬');
  if (/[^ -~]/.test(text)) throw flagged('I', index, 'this has a character that is not in ASCII');
  return Array.from(text, (character) => character.charCodeAt(0));
}

function duplication(reader: ExpressionReader): number {
  if (!/[\d(]/.test(reader.next)) return 1;
  return reader.settled('a duplication factor', 0, MOST_STORAGE);
}

export function readConstant(reader: ExpressionReader, isReservation = false): Constant {
  const { index } = reader;
  const count = duplication(reader);
  const type = reader.match(/CA|[CXHYFAD]/);
  if (!type) throw flagged('I', reader.index, 'the types are C, CA, X, H, F, D, Y and A');
  const length = reader.length(SIZES[type] === 1 ? LONGEST_STRING : 8);
  const alignment = length === undefined ? SIZES[type]! : 1;
  if (isReservation) return { alignment, size: count * (length ?? SIZES[type]!), bytes: [] };
  const once = valueOf(reader, type, length);
  const size = count * once.length;
  if (size > MOST_STORAGE) throw flagged('I', index, 'this is larger than all of storage');
  return { alignment, size, bytes: filler(count, 0).flatMap(() => once) };
}
