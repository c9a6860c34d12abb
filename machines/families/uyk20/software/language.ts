import type { Disassembled, InstructionSet, OperationHelp } from '../../../core/language.ts';
import { USUAL_ORIGIN } from './assembler/assembler.ts';
import { COMMENT } from './assembler/line-reader.ts';
import { DIRECTIVES, ENCODINGS, lengthOf } from './assembler/statements.ts';
import { readObject } from './object-tape.ts';
import type { Encoding } from '../processor/repertoire.ts';
import { bytesOfWords, octal, WORD } from '../processor/word.ts';

const CALLS = new Set(['JLR', 'JLRR', 'JLM', 'LJLM']);
const INDENT = ' '.repeat(9);

/** The bits of the first word that the operands fill. */
function operandBits({ operands }: Encoding): number {
  if (operands === 'd') return 0xff;
  return (operands.includes('a') ? 0xf0 : 0) | (operands.includes('m') ? 0x0f : 0);
}

function number(value: number): string {
  return value < 8 ? String(value) : `0${value.toString(8)}`;
}

function disassemble(read: (address: number) => number, address: number): Disassembled {
  const word = read(address);
  const encoding = ENCODINGS.find((each) => (word & ~operandBits(each)) === each.word);
  if (!encoding) return { text: `${INDENT}+${number(word)}`, length: 1 };
  const { mnemonic, operands } = encoding;
  const length = lengthOf(encoding);
  const fields: Record<string, string> = {
    a: String((word >> 4) & 15),
    m: String(word & 15),
    y: length > 1 ? number(read(address + 1) ?? 0) : '',
    d: number((address + ((word << 24) >> 24)) & WORD),
  };
  const form = (word & 15) === 0 ? operands.replace('y,m', 'y') : operands;
  const written = form.replace(/[a-z]/g, (field) => fields[field]!);
  const text = `${INDENT}${mnemonic.padEnd(5)} ${written}`.trimEnd();
  return CALLS.has(mnemonic) ? { text, length, returnsTo: address + length } : { text, length };
}

/** The code is given as on the card: o and f, then a and m where they are part of it. */
function helpFor({ mnemonic, word, mask, operands, summary }: Encoding): OperationHelp {
  const a = mask & 0xf0 ? octal((word >> 4) & 15, 2) : 'a';
  const low = mask & 0xff ? [a, mask & 0x0f ? octal(word & 15, 2) : 'm'] : [];
  const code = [octal(word >> 10, 2), (word >> 8) & 3, ...low].join(' ');
  return { mnemonic, code, operands, summary };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: 'AN/UYK-20 assembler',
    form: [
      { name: 'Label', from: 1, to: 8 },
      { name: 'Operation', from: 10, to: 15 },
      { name: 'Operands', from: 16, to: 34 },
      { name: 'Comment', from: 36, to: 80 },
    ],
    comment: COMMENT.source,
    instructions: ENCODINGS.map(helpFor),
    directives: DIRECTIVES,
  },
  usualOrigin: USUAL_ORIGIN,
  disassemble,
  sourceAround: (text, address) => [`${INDENT}ORIG  ${number(address)}`, text, `${INDENT}END`],
  readObject,
  characters: (word) => String.fromCharCode(...bytesOfWords([word])).replace(/[^ -~]/g, '·'),
};
