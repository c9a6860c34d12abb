// Makes the word of a machine instruction.
import { FIRST_REGISTER, type Instruction } from '../../processor/repertoire.ts';
import { IMMEDIATE } from '../../processor/word.ts';
import type { Reader } from './expressions.ts';
import type { Subfield } from './scope.ts';
import { fixedValue, MISSING, wordOfFields } from './words.ts';
import { absolute, type Word } from './values.ts';

const INSTRUCTION_LAYOUT = [6, 4, 4, 4, 2, 16];
/** EXEC I read the a field of these, which is written last (the guide, "Releasing Control"). */
const WITH_LAST_A = ['TP', 'TN'];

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
  const [early] = reader.accept(',') ? reader.operands(1) : [];
  const hasRegister = named?.aField !== '-';
  const subfields = reader.operands(hasRegister || WITH_LAST_A.includes(name) ? 4 : 3);
  reader.warnOfRest();
  const register = (hasRegister ? subfields.shift() : undefined) ?? {
    ...MISSING,
    at: reader.index,
  };
  const instruction = named ?? particularForm(reader, name, register);
  const [m = MISSING, index = MISSING, late, lastA] = subfields;
  if (early && late) reader.warn(late.at, 'j is given after the mnemonic, so this is ignored');
  const { tied = { x: 0, j: 0, flags: 0 } } = m.value;
  const designator = early ?? late;
  const given = designator ? fourBits(reader, designator, 0, 'j') : tied.j;
  const takesJ = instruction.j === undefined && instruction.aField !== 'G';
  if (designator && given !== 0 && !takesJ)
    reader.complainAt(designator.at)('I', `${name} takes no j designator`);
  const j = takesJ ? given : (instruction.j ?? 0);
  const x = fourBits(reader, index, 0, 'an index register') || tied.x;
  const flags = (2 * Number(index.isStarred) + Number(m.isStarred)) | tied.flags;
  const a = lastA ? fourBits(reader, lastA, 0, A_FIELD_NAMES.N!) : 0;
  const upper = (instruction.f << 12) | ((jAndA(reader, instruction, register, j) | a) << 4) | x;
  const head = (bits: number): Subfield => ({ ...MISSING, value: absolute(bits) });
  const fillsHalf = takesJ && j >= IMMEDIATE && x === 0 && flags === 0;
  if (!fillsHalf && m.value.number < 0n && m.value.terms.length === 0)
    reader.complainAt(m.at)('T', 'an address cannot be negative');
  const word = fillsHalf
    ? wordOfFields(reader, [18, 18], [head(upper), m])
    : wordOfFields(reader, [20, 16], [head(upper * 4 + flags), m]);
  return { ...word, layout: INSTRUCTION_LAYOUT };
}
