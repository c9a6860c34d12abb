// Makes words out of fields: data, strings, FORM references and instructions.
import { DOUBLE, SINGLE } from '../../processor/floating.ts';
import type { Relocation } from '../linker/element.ts';
import { FIRST_REGISTER, type Instruction } from '../../processor/repertoire.ts';
import { IMMEDIATE, wordsOf } from '../../processor/word.ts';
import type { Reader } from './expressions.ts';
import type { Complain } from './flags.ts';
import type { Subfield } from './scope.ts';
import {
  absolute,
  externalIn,
  floatingBits,
  isFloating,
  patternOf,
  type Value,
  ZERO,
} from './values.ts';

export interface Word {
  readonly bits: number;
  readonly relocations: readonly Relocation[];
  /** The widths of the fields that the listing shows apart. */
  readonly layout: readonly number[];
  readonly unsettled?: string | undefined;
}

const INSTRUCTION_LAYOUT = [6, 4, 4, 4, 2, 16];
const MISSING: Subfield = { value: ZERO, isStarred: false, at: 0 };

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
  reader: Reader,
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
  if (kept !== bits && reader.pass.wordSize < 36)
    reader.complainAt(subfields[0]?.at ?? 0)('T', `the word is over ${reader.pass.wordSize} bits`);
  return { bits: Number(kept), relocations, layout: widths, unsettled };
}

export function dataWords(reader: Reader, subfields: readonly Subfield[]): Word[] {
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

/** Left-justified, and filled with blanks. */
export function stringWords(reader: Reader): Word[] {
  const { wordSize, characterSet } = reader.pass;
  const codes = reader.string();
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

/** A line in parentheses that stands beside an operator is worth the word that it makes. */
export function valueOfWords([word = plainWord(0)]: readonly Word[], complain: Complain): Value {
  const [lowest, ...others] = word.relocations.toSorted((one, other) => one.lowest - other.lowest);
  if (others.length > 0 || (lowest?.lowest ?? 0) > 0)
    complain('R', 'only the last field of a word in an expression can be relocatable');
  return { number: BigInt(word.bits), terms: lowest?.terms ?? [], unsettled: word.unsettled };
}

/** The value of a field that the linker cannot alter; undefined once it has been flagged. */
export function fixedValue(reader: Reader, { value, at }: Subfield): number | undefined {
  const external = externalIn(value);
  const advice = /^([AXR]\d+|[HTSQ]\d|XH\d|X?U)$/.test(external ?? '') ? '; AXR$ defines it' : '';
  if (external) return reader.complainAt(at)('U', `${external} is not defined${advice}`);
  if (value.terms.length === 0 && !isFloating(value)) return Number(value.number);
  return reader.complainAt(at)('R', 'a register or designator must be a plain number');
}

function fourBits(reader: Reader, subfield: Subfield, first: number, what: string): number {
  const number = (fixedValue(reader, subfield) ?? first) - first;
  if (number >= 0 && number < 16) return number;
  const message = `${what} is from ${first} to ${first + 15}, not ${number + first}`;
  return reader.complainAt(subfield.at)(what === 'an index register' ? 'X' : 'T', message) ?? 0;
}

const A_FIELD_NAMES: Readonly<Record<string, string>> = {
  A: "an A register's address",
  R: "an R register's address",
  X: "an X register's address",
  N: 'the a field',
};

/** L, S, A and AN take their meaning from the register: X, A or R. */
export const GENERAL_FORMS: Readonly<Record<string, readonly string[]>> = {
  L: ['LX', 'LA', 'LR'],
  S: ['SX', 'SA', 'SR'],
  A: ['AX', 'AA'],
  AN: ['ANX', 'ANA'],
};

function particularForm(reader: Reader, name: string, register: Subfield): Instruction {
  const address = register.value.number;
  const forms = GENERAL_FORMS[name]!;
  const form = forms[Number(address >= 16n) + Number(address >= 64n)] ?? forms[1]!;
  return reader.pass.dialect.repertoire.named(form)!;
}

/** The j and a fields together. JGD spreads the address of its register over both. */
function jAndA(reader: Reader, instruction: Instruction, register: Subfield, j: number): number {
  const { aField } = instruction;
  if (aField === '-') return j * 16 + (instruction.a ?? 0);
  if (aField !== 'G')
    return j * 16 + fourBits(reader, register, FIRST_REGISTER[aField], A_FIELD_NAMES[aField]!);
  const address = fixedValue(reader, register) ?? 0;
  if (address >= 0 && address < 128) return address;
  return reader.complainAt(register.at)('T', `control memory ends at 127, not ${address}`) ?? 0;
}

/** Reads what follows the mnemonic `name`. */
export function instructionWord(reader: Reader, name: string): Word {
  const named = reader.pass.dialect.repertoire.named(name);
  const [early] = reader.take(',') ? reader.operands(1) : [];
  const hasRegister = named?.aField !== '-';
  const subfields = reader.operands(hasRegister ? 4 : 3);
  const register = (hasRegister ? subfields.shift() : undefined) ?? { ...MISSING, at: reader.at };
  const instruction = named ?? particularForm(reader, name, register);
  const [m = MISSING, index = MISSING, late] = subfields;
  const { tied = { x: 0, j: 0, flags: 0 } } = m.value;
  const designator = early ?? late;
  const given = designator ? fourBits(reader, designator, 0, 'j') : tied.j;
  const takesJ = instruction.j === undefined && instruction.aField !== 'G';
  if (designator && given !== 0 && !takesJ)
    reader.complainAt(designator.at)('I', `${name} takes no j designator`);
  const j = takesJ ? given : (instruction.j ?? 0);
  const x = fourBits(reader, index, 0, 'an index register') || tied.x;
  const flags = (2 * Number(index.isStarred) + Number(m.isStarred)) | tied.flags;
  const upper = (instruction.f << 12) | (jAndA(reader, instruction, register, j) << 4) | x;
  const head = (bits: number): Subfield => ({ ...MISSING, value: absolute(bits) });
  const fillsHalf = takesJ && j >= IMMEDIATE && x === 0 && flags === 0;
  if (!fillsHalf && m.value.number < 0n && m.value.terms.length === 0)
    reader.complainAt(m.at)('T', 'an address cannot be negative');
  const word = fillsHalf
    ? wordOfFields(reader, [18, 18], [head(upper), m])
    : wordOfFields(reader, [20, 16], [head(upper * 4 + flags), m]);
  return { ...word, layout: INSTRUCTION_LAYOUT };
}
