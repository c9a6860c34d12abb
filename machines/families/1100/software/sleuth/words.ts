// Makes words out of fields: data, strings and FORM references.
import { DOUBLE, SINGLE } from '../../processor/floating.ts';
import { wordsOf } from '../../processor/word.ts';
import type { Relocation } from '../linker/element.ts';
import type { Complain } from './flags.ts';
import type { Subfield } from './scope.ts';
import {
  externalIn,
  floatingBits,
  isFloating,
  patternOf,
  type Value,
  type Word,
  ZERO,
} from './values.ts';
import type { Cursor } from './cursor.ts';

export const MISSING: Subfield = { value: ZERO, isStarred: false, at: 0 };

export function plainWord(bits: number, size = 36): Word {
  return { bits, relocations: [], layout: [size] };
}

function fieldBits(value: Value, width: number, complain: Complain): bigint {
  if (isFloating(value)) {
    if (width < 36) complain('T', `a floating number does not fit ${width} bits`);
    const bits = floatingBits(value, width > 36 ? DOUBLE : SINGLE);
    if (bits === undefined) complain('T', 'the number is beyond the floating-point range');
    return BigInt.asUintN(width, bits ?? 0n);
  }
  const { number, terms } = value;
  const fits = number < 0n ? -number < 1n << BigInt(width - 1) : number < 1n << BigInt(width);
  if (!fits && terms.length === 0) complain('T', `${number} does not fit ${width} bits`);
  return patternOf(value, width);
}

/** The fields are right-justified in the word. */
export function wordOfFields(
  reader: Cursor,
  widths: readonly number[],
  subfields: readonly Subfield[],
): Word {
  const relocations: Relocation[] = [];
  let lowest = widths.reduce((total, width) => total + width, 0);
  let bits = 0n;
  widths.forEach((width, index) => {
    const { value, at } = subfields[index] ?? MISSING;
    lowest -= width;
    bits |= fieldBits(value, width, reader.complainAt(at)) << BigInt(lowest);
    if (value.terms.length > 0 && lowest + width <= 36)
      relocations.push({ lowest, width, addend: Number(value.number), terms: value.terms });
  });
  const unsettled = subfields.find(({ value }) => value.unsettled)?.value.unsettled;
  const kept = BigInt.asUintN(reader.pass.wordSize, bits);
  if (kept !== bits)
    reader.complainAt(subfields[0]?.at ?? 0)('T', `the word is over ${reader.pass.wordSize} bits`);
  return { bits: Number(kept), relocations, layout: widths, unsettled };
}

export function dataWords(reader: Cursor, subfields: readonly Subfield[]): Word[] {
  const { wordSize } = reader.pass;
  const { value, at } = subfields[0] ?? MISSING;
  const count = Math.max(1, subfields.length);
  if (count === 1 && value.isDouble && reader.isSettled(value, at))
    return wordsOf(fieldBits(value, 72, reader.complainAt(at)), 2).map((bits) => plainWord(bits));
  if (![1, 2, 3, 6].includes(count) || wordSize % count !== 0)
    throw reader.bad('E', `a data word has 1, 2, 3 or 6 equal subfields, not ${count}`, at);
  const widths = Array.from({ length: count }, () => wordSize / count);
  return [{ ...wordOfFields(reader, widths, subfields), layout: [wordSize] }];
}

/** A line in parentheses that stands beside an operator is worth the word that it makes. */
export function valueOfWords([word = plainWord(0)]: readonly Word[], complain: Complain): Value {
  const [lowest, ...others] = word.relocations.toSorted((one, other) => one.lowest - other.lowest);
  if (others.length > 0 || (lowest?.lowest ?? 0) > 0)
    complain('R', 'only the last field of a word in an expression can be relocatable');
  return { number: BigInt(word.bits), terms: lowest?.terms ?? [], unsettled: word.unsettled };
}

/** The value of a field that the linker cannot alter; undefined once it has been flagged. */
export function fixedValue(reader: Cursor, { value, at }: Subfield): number | undefined {
  const external = externalIn(value);
  const advice = /^([AXR]\d+|[HTSQ]\d|XH\d|X?U)$/.test(external ?? '') ? '; AXR$ defines it' : '';
  if (external) return reader.complainAt(at)('U', `${external} is not defined${advice}`);
  if (value.terms.length === 0 && !isFloating(value)) return Number(value.number);
  return reader.complainAt(at)('R', 'a register or designator must be a plain number');
}

/** Left-justified, and filled with blanks. */
export function stringWords(reader: Cursor, codes: readonly number[]): Word[] {
  const { wordSize, characterSet } = reader.pass;
  const [blank = 0] = reader.pass.codesOf(' ');
  const each = Math.max(1, Math.floor(wordSize / characterSet.bits));
  const spare = Math.max(0, wordSize - each * characterSet.bits);
  return Array.from({ length: Math.max(1, Math.ceil(codes.length / each)) }, (_, word) => {
    let bits = 0;
    for (let index = 0; index < each; index++)
      bits = bits * 2 ** characterSet.bits + (codes[word * each + index] ?? blank);
    return plainWord(bits * 2 ** spare, wordSize);
  });
}
