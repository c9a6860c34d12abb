// SLEUTH II for the editor, the debugger and the help pages.
import type { Disassembled, InstructionSet, OperationHelp } from '../../../core/language.ts';
import { textOfWords } from '../processor/fieldata.ts';
import type { Target } from './linker/linker.ts';
import { FIRST_REGISTER, type Instruction, type Repertoire } from '../processor/repertoire.ts';
import { J_NAMES } from './sleuth/directives.ts';
import { directivesOf } from './sleuth/masm.ts';
import type { Dialect } from './sleuth/pass.ts';
import { GENERAL_FORMS } from './sleuth/instructions.ts';
import { COMPILED_CODE } from './compiled-code.ts';
import { numberText, registerName } from './notation.ts';
import { readObject } from './toolchain.ts';
import {
  IMMEDIATE,
  INCREMENT_BIT,
  INDIRECT_BIT,
  lowerOf,
  octal,
  U_MASK,
  upperOf,
} from '../processor/word.ts';

const MARGIN = ' '.repeat(10);
const MOST_PARAMETERS = 7;
const CALLS = ['LMJ', 'SLJ', 'LIJ', 'LDJ', 'LBJ'];

function line(operation: string, operands: string): string {
  return `${MARGIN}${operation.padEnd(9)} ${operands}`;
}

function aText({ aField }: Instruction, j: number, a: number): string[] {
  if (aField === '-') return [];
  if (aField === 'N') return [String(a)];
  return [registerName(aField === 'G' ? j * 16 + a : FIRST_REGISTER[aField] + a)];
}

/** Undefined if the word has bits that the instruction ignores, since those would be lost. */
function textOf(instruction: Instruction, word: number): string | undefined {
  const [upper, lower] = [upperOf(word), lowerOf(word)];
  const [j, a, x] = [(upper >> 8) & 15, (upper >> 4) & 15, upper & 15];
  const { aField, mnemonic } = instruction;
  if (aField === '-' ? a !== (instruction.a ?? 0) : aField === 'G' && j > 7) return undefined;
  const takesJ = instruction.j === undefined && aField !== 'G';
  const operation = takesJ && j > 0 ? `${mnemonic},${J_NAMES[j]}` : mnemonic;
  const isImmediate = takesJ && j >= IMMEDIATE;
  if (isImmediate && x === 0)
    return line(operation, [...aText(instruction, j, a), numberText(lower)].join(','));
  const u = lower & U_MASK;
  const namesRegister = x === 0 && u > 0 && takesJ;
  const m = `${lower & INDIRECT_BIT ? '*' : ''}${namesRegister ? registerName(u) : numberText(u)}`;
  const index = `${lower & INCREMENT_BIT ? '*' : ''}${x === 0 ? '0' : registerName(x)}`;
  return line(
    operation,
    [...aText(instruction, j, a), m, ...(index === '0' ? [] : [index])].join(','),
  );
}

type Read = (address: number) => number;

/** Routines return past their parameters: words that are no instruction, perhaps after a jump. */
function returnAddress(repertoire: Repertoire, read: Read, call: number): number {
  const mnemonicAt = (address: number): string | undefined =>
    repertoire.decode(upperOf(read(address)))?.mnemonic;
  let address = call + 1;
  if (mnemonicAt(address) === 'J' && !mnemonicAt(address + 1)) address++;
  while (address <= call + MOST_PARAMETERS && !mnemonicAt(address)) address++;
  return address;
}

function disassemble(repertoire: Repertoire, read: Read, address: number): Disassembled {
  const word = read(address);
  const instruction = repertoire.decode(upperOf(word));
  const text = instruction && textOf(instruction, word);
  if (!text) return { text: line('+', `0${octal(word, 12)}`), length: 1 };
  if (!CALLS.includes(instruction.mnemonic)) return { text, length: 1 };
  return {
    text,
    length: 1,
    returnsTo:
      instruction.mnemonic === 'LMJ' ? returnAddress(repertoire, read, address) : address + 1,
  };
}

function helpOf({ mnemonic, aliases, code, aField, j, summary }: Instruction): OperationHelp[] {
  const operands = `${aField === '-' ? '' : 'a,'}m,x${j === undefined && aField !== 'G' ? ',j' : ''}`;
  const others = aliases.map((alias) => ({
    mnemonic: alias,
    code,
    operands,
    summary: `The same as ${mnemonic}`,
  }));
  return [{ mnemonic, code, operands, summary }, ...others];
}

export function instructionSetOf(dialect: Dialect, target: Target): InstructionSet {
  const { repertoire } = dialect;
  const general = Object.entries(GENERAL_FORMS).map(([mnemonic, forms]) => ({
    mnemonic,
    code: forms.map((form) => repertoire.named(form)!.code).join('/'),
    operands: 'a,m,x,j',
    summary: `${forms.join(' or ')}, according to the register`,
  }));
  return {
    syntax: {
      name: 'SLEUTH II',
      form: [
        { name: 'Label', from: 1, to: 10 },
        { name: 'Operation', from: 11, to: 20 },
        { name: 'Operand', from: 21, to: 39 },
        { name: 'Comment', from: 40, to: 80 },
      ],
      comment: "(?<=^(?:[^']*'[^']*')*[^']*)\\.(?: .*)?$",
      instructions: [...repertoire.instructions.flatMap(helpOf), ...general],
      directives: [...directivesOf(dialect)].map(([mnemonic, { operands, summary }]) => ({
        mnemonic,
        code: '',
        operands,
        summary,
      })),
    },
    usualOrigin: 0o1000,
    disassemble: (read, address) => disassemble(repertoire, read, address),
    sourceAround: (text, address) => [
      `${MARGIN}AXR$`,
      line('RES', `0${octal(address)}-$`),
      text,
      line('END', `0${octal(address)}`),
    ],
    readObject: (object) => readObject(object, target),
    compiledCode: COMPILED_CODE,
    characters: (word) => textOfWords([word]),
  };
}
