// The assembler as the workbench sees it: the coding form, the help, and the disassembler.
import { InputError } from '../../../basics/errors.ts';
import { directiveHelp, type Disassembled, type InstructionSet } from '../../../core/language.ts';
import { readBioctal } from './assembler/bioctal.ts';
import { typedCharacter } from '../equipment/flexowriter-code.ts';
import { REPERTOIRE } from '../processor/repertoire.ts';
import { A_ADDRESS, nextInstruction, Q_ADDRESS } from '../processor/storage.ts';
import { charactersOf, field } from '../processor/word.ts';
import { octal } from '../../../basics/words.ts';

const MARGIN = ' '.repeat(7);

const DIRECTIVES = directiveHelp([
  ['EQU', 'value', 'Define the label'],
  ['REGION', 'address', 'Make the label and an octal offset, as in C12, mean an address'],
  ['WORD', 'value', 'One signed or unsigned word'],
  ['RESERVE', 'n', 'n words that are not loaded'],
  ['FLEX', "'text'", 'Typewriter codes, one a word; < and > shift, $ returns and # tabs'],
  ['IMAGE', "'text'", 'The 33 words of a printed line'],
  ['END', 'address', 'Place the literals, and say where the program starts'],
]);

/** `part` is the field's letters in the instruction's form. */
function fieldText(part: string, value: number): string {
  if (part.startsWith('j')) return `${value >> 12},${(value & 0o7777).toString(8)}`;
  if (part === 'k' || (part === '-' && value === 0)) return value.toString(8);
  return { [A_ADDRESS]: 'A', [Q_ADDRESS]: 'Q' }[value] ?? octal(value, 5);
}

function disassemble(word: number, address: number): Disassembled {
  const instruction = REPERTOIRE.find(({ code }) => code === field(word, 30, 6));
  if (!instruction) return { text: `${MARGIN}WORD ${octal(word, 12)}`, length: 1 };
  const { mnemonic, form } = instruction;
  const fields = form.split(' ').map((part, index) => {
    return fieldText(part, field(word, index === 0 ? 15 : 0, 15));
  });
  const text = `${MARGIN}${mnemonic} ${fields.join(' ')}`;
  const isCall = mnemonic === 'RJ' || mnemonic === 'IP';
  return isCall ? { text, length: 1, returnsTo: nextInstruction(address) } : { text, length: 1 };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: '1103A assembler',
    form: [
      { name: 'Label', from: 1, to: 6 },
      { name: 'Op', from: 8, to: 9 },
      { name: 'u and v', from: 11, to: 26 },
      { name: 'Comment', from: 28, to: 80 },
    ],
    comment: [
      String.raw`^\*.*`,
      String.raw`(?<=^| )\.(?: .*|$)`,
      String.raw`(?<=^\S* +[A-Z]{3,} +(?:'[^']*'|[^ ']+) ).+`,
      String.raw`(?<=^\S* +\S\S? +\S+ +\S+ ).+`,
    ].join('|'),
    instructions: REPERTOIRE.map(({ mnemonic, code, form, name }) => ({
      mnemonic,
      code: octal(code, 2),
      operands: form.replace(/^j(.)/, 'j,$1').replace(/^j /, 'j, '),
      summary: name,
    })),
    directives: DIRECTIVES,
  },
  usualOrigin: 0o100,
  disassemble: (read, address) => disassemble(read(address), address),
  sourceAround: (text, address) => [octal(address, 5) + text.slice(5), `${MARGIN}END`],
  readObject(object) {
    const words = object.kind === 'paper-tape' ? readBioctal(object.frames) : [];
    if (words.length === 0) throw new InputError('is not a bioctal tape');
    return new Map(words.map(({ address, word }) => [address, word]));
  },
  characters: (word) =>
    charactersOf(word)
      .map((code) => typedCharacter(code, false) ?? '.')
      .join(''),
};
