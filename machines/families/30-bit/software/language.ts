// SPURT, as the editor, the debugger and the help pages need it.
import { InputError } from '../../../basics/errors.ts';
import { directiveHelp, type InstructionSet, type OperationHelp } from '../../../core/language.ts';
import { MEDIUM_NOUNS } from '../../../media/medium.ts';
import { USUAL_ORIGIN } from './assembler/assembler.ts';
import { codeOnCard } from './assembler/poly-operations.ts';
import { statementOf } from './assembler/disassembler.ts';
import type { Design } from '../processor/designs.ts';
import { characterOf, unpack } from '../processor/fieldata.ts';
import { readBioctal } from './object/bioctal.ts';
import { readRecords } from './object/records.ts';
import { repertoireOf, TEST_AND_SET } from '../processor/repertoire.ts';
import { functionOf, HALF } from '../processor/word.ts';
import { octal } from '../../../basics/words.ts';

const INDENT = ' '.repeat(9);
/** Whatever comes before the statement: a card's label in column 8, a tape's in column 1, or none. */
const LABEL = '^(?: {7}[^\\s.*]+|(?! {7}\\S)[^\\s#]*)[\\s#]+';

const DIRECTIVES = directiveHelp([
  ['PROGRAM', 'author.date', 'Begins a program. So do SYSTEM, SYS-PROC and SYS-DD'],
  ['ALLOCATION', '', 'The lines that follow give addresses to names, up to a header or ".."'],
  ['ORG', 'address', 'Sets the location counter'],
  ['ENDIT', 'start', 'Ends the source, and gives the start address'],
  ['COMMENT', 'text', 'A line of remarks'],
  ['FORM', 'CARD or TAPE', 'Says whether labels are in column 8 or column 1'],
  ['EQUALS', 'value', 'Gives its label a value'],
  ['MEANS', 'Cn', 'Makes its label the name of a channel'],
  ['RESERVE', 'n', 'n words of zeros'],
  ['U-TAG', 'upper.lower', 'A word of two halves. A buffer control word is U-TAG.last.first'],
  ['FD', 'n.text', 'n words of Fieldata, or with 0 as many as are needed'],
  ['DEC', 'vBs', 'The decimal number v, times 2 to the power s'],
  ['VRBL', 'name.FXW.s', 'A named word of zeros'],
  ['ENTRY', '', "A subroutine's first word, which takes the return address"],
  ['EXIT', 'j', 'Returns through the latest ENTRY'],
  ['PROCEDURE', 'name', 'A named ENTRY. The name alone then calls it'],
  ['RETURN', 'j', 'As EXIT'],
  ['END-PROC', 'name', 'As EXIT'],
  ['CL', 'Bn, W(y), L(y) or U(y)', 'Clears an index register, a word or half a word'],
  ['PUT', 'from.to', 'Copies an operand, through Q'],
  ['CLEAR', 'n.y', 'Clears n words'],
  ['MOVE', 'n.from.to', 'Copies n words, using Q and B7'],
  ['INCREMENT', 'Bn.v', 'Adds v to an index register. Below -1 it uses A'],
  ['TYPET', 'text', 'Types text on the console. $CR$ is a new line and $SP$ a space'],
  ['TYPE-DEC', 'item.item', 'Types A, Q, Bn or any read operand in decimal'],
  ['DEXP', '', "The 1230's word for leaving 17-bit mode"],
  ['EEXP', '', "The 1230's word for entering 17-bit mode"],
]);

function instructionHelp(design: Design): OperationHelp[] {
  const { instructions, channelInstructions } = repertoireOf(design.isMilitary);
  const plain = instructions.map(({ mnemonic, code, summary, conditions, k }) => {
    const names = conditions.filter(Boolean);
    const operands = [k === undefined && 'y', names.length > 0 && 'j'].filter(Boolean).join('.');
    const withNames = names.length > 0 ? `${summary}. j: ${names.join(', ')}` : summary;
    return {
      mnemonic,
      code: octal(codeOnCard(design, mnemonic) ?? code, 2),
      operands,
      summary: withNames,
    };
  });
  const onChannels = channelInstructions.map(({ pattern, code, summary }) => {
    const [mnemonic = '', ...operands] = pattern
      .split('.')
      .map((part) => (part === 'C' ? 'Cn' : part));
    return { mnemonic, code: octal(code, 2), operands: operands.join('.'), summary };
  });
  const summary = 'If the sign bit of the word is clear, set it and skip';
  const testAndSet = { mnemonic: 'TSF', code: octal(TEST_AND_SET, 4), operands: 'W(y)', summary };
  const all = [...plain, ...onChannels, ...(design.id === 'cp642b' ? [testAndSet] : [])];
  return all.toSorted((one, other) => one.code.localeCompare(other.code));
}

export function instructionSetOf(design: Design): InstructionSet {
  return {
    syntax: {
      name: 'SPURT',
      form: [
        { name: 'Label', from: 1, to: 9 },
        { name: 'Statement', from: 10, to: 39 },
        { name: 'Remarks', from: 40, to: 80 },
      ],
      comment: `(?<=${LABEL})C[O0]MMENT.*|(?<=${LABEL}(?!FD[.*]|TYPET[.*])[^\\s#]+[\\s#]+)\\S.*`,
      instructions: instructionHelp(design),
      directives: DIRECTIVES,
    },
    usualOrigin: USUAL_ORIGIN,
    disassemble(read, address) {
      const word = read(address);
      const isCall = functionOf(word) === 0o64 || functionOf(word) === 0o65;
      const text = INDENT + statementOf(design, word);
      return { text, length: 1, ...(isCall && { returnsTo: (address + 1) & HALF }) };
    },
    sourceAround: (text, address) => [`${INDENT}ORG.${octal(address, 5)}`, text, `${INDENT}ENDIT`],
    readObject(object) {
      if (object.kind === 'listing')
        throw new InputError(`is ${MEDIUM_NOUNS.listing}, not an object program`);
      return object.kind === 'paper-tape' ? readBioctal(object) : readRecords(object);
    },
    characters: (word) => unpack([word]).map(characterOf).join(''),
  };
}
