// FLD(first, width, word): bits of a word, counted from 0 at the left.
import { binary, integer, load, numberOf, store, subtract } from '../intermediate/build.ts';
import { type Expression, WORD_BITS } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import { fail, type Spot } from '../faults.ts';
import { converted, type Value, wholeNumber, type Word } from './values.ts';

const ALL_ONES = (1n << BigInt(WORD_BITS)) - 1n;

function pattern(value: bigint): Expression {
  const isPositive = value >> BigInt(WORD_BITS - 1) === 0n;
  return isPositive ? integer(Number(value)) : { kind: 'bits', type: 'integer', value };
}

export function inverted(word: Expression): Expression {
  return binary('xor', word, pattern(ALL_ONES));
}

function maskOf(width: number): bigint {
  return (1n << BigInt(width)) - 1n;
}

/** How many bits lie to the right of the field. */
function marginOf(first: Expression, width: Expression): Expression {
  return subtract(subtract(WORD_BITS, width), first);
}

function lowBits(word: Expression, width: number): Expression {
  return width === WORD_BITS ? word : binary('and', word, pattern(maskOf(width)));
}

export function fieldOf(at: Spot, [from, size, whole]: readonly Value[]): Word {
  const [first, width] = [wholeNumber(from!), wholeNumber(size!)];
  const [start, bits] = [numberOf(first), numberOf(width)];
  if ((start ?? 0) < 0 || (bits ?? 1) < 1 || (start ?? 0) + (bits ?? 1) > WORD_BITS)
    fail(at, `this field does not lie within a word, whose bits are 0 to ${WORD_BITS - 1}`);
  const word = converted('typeless', whole!);
  const expression =
    start && bits
      ? lowBits(binary('shift-right', word, marginOf(first, width)), bits)
      : binary('shift-right', binary('shift-left', word, first), subtract(WORD_BITS, width));
  const address = whole!.type === 'character' ? undefined : whole!.address;
  return { at, type: 'typeless', expression, field: address && { address, first, width } };
}

export function assignField(code: Code, field: NonNullable<Word['field']>, bits: Expression): void {
  const address = code.hold(field.address);
  const width = code.hold(field.width);
  const margin = code.hold(marginOf(field.first, width));
  const [size, shift] = [numberOf(width), numberOf(margin)];
  const old = load('integer', address);
  if (size !== undefined && shift !== undefined) {
    const kept = binary('and', old, pattern(ALL_ONES ^ (maskOf(size) << BigInt(shift))));
    const placed = binary('shift-left', lowBits(bits, size), margin);
    return code.emit(store(address, binary('or', placed, kept)));
  }
  const ones = size
    ? pattern(maskOf(size))
    : binary('shift-right', pattern(ALL_ONES), subtract(WORD_BITS, width));
  const changes = binary('and', binary('xor', binary('shift-right', old, margin), bits), ones);
  code.emit(store(address, binary('xor', binary('shift-left', changes, margin), old)));
}
