import type { Disassembled, InstructionSet, OperationHelp } from '../../../core/language.ts';
import { hex, hexBytes } from '../../../basics/words.ts';
import { DIRECTIVES } from './assembler/directives.ts';
import { BRANCHES } from './assembler/encoding.ts';
import { USUAL_ORIGIN } from './assembler/layout.ts';
import { textOfBytes } from '../processor/ebcdic.ts';
import { type Form, FORMS, INSTRUCTIONS, lengthOf, Op } from '../processor/instructions.ts';
import { readObject } from './object-deck.ts';

function line(operation: string, operands: string): string {
  return `${' '.repeat(9)}${operation.padEnd(5)} ${operands}`;
}

function operandsOf(form: Form, [, second = 0, third = 0, fourth = 0]: readonly number[]): string {
  const [r1, r2, base] = [second >> 4, second & 15, third >> 4];
  const displacement = `X'${hex(((third & 15) << 8) | fourth, 3)}'`;
  const address = base === 0 ? displacement : `${displacement}(${base})`;
  const immediate = `X'${hex(second, 2)}'`;
  const registers = `(${r2 || ''}${base ? `,${base}` : ''})`.replace('()', '');
  return {
    RR: `${r1},${r2}`,
    I: immediate,
    RX: `${r1},${displacement}${registers}`,
    RS: `${r1},${r2},${address}`,
    shift: `${r1},${address}`,
    SI: `${address},${immediate}`,
    S: second === 0 ? address : `${address},${immediate}`,
  }[form];
}

function disassemble(read: (address: number) => number, address: number): Disassembled {
  const instruction = INSTRUCTIONS.find(({ code }) => code === read(address));
  const usual = instruction ? lengthOf(instruction) : 2;
  const length = address % 2 === 1 ? 1 : usual;
  const bytes = Array.from({ length }, (_, offset) => read(address + offset) ?? 0);
  const hasStrayBits = instruction?.form === 'shift' && (bytes[1]! & 15) !== 0;
  if (!instruction || length === 1 || hasStrayBits)
    return { text: line('DC', `X'${hexBytes(bytes)}'`), length };
  const text = line(instruction.mnemonic, operandsOf(instruction.form, bytes));
  const isCall =
    [Op.BAL, Op.SVC].includes(instruction.code) || (instruction.code === Op.BALR && bytes[1]! & 15);
  return isCall ? { text, length, returnsTo: address + length } : { text, length };
}

function help(mnemonic: string, code: string, operands: string, summary: string): OperationHelp {
  return { mnemonic, code, operands, summary };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: 'C/SP assembler',
    form: [
      { name: 'Label', from: 1, to: 8 },
      { name: 'Operation', from: 10, to: 14 },
      { name: 'Operands', from: 16, to: 71 },
      { name: 'Continuation', from: 72, to: 72 },
      { name: 'Sequence', from: 73, to: 80 },
    ],
    comment: String.raw`^\*.*|(?<=^\S*\s+\S+\s+(?:[^\s']|'[^']*')+)\s.*`,
    instructions: [
      ...INSTRUCTIONS.map(({ mnemonic, code, form, summary }) =>
        help(mnemonic, hex(code, 2), FORMS[form], summary),
      ),
      ...Object.entries(BRANCHES).map(([name, mask]) =>
        help(name, hex(Op.BC, 2), 'D2(X2,B2)', `BC with a mask of ${mask}`),
      ),
      help('BR', hex(Op.BCR, 2), 'R2', 'BCR with a mask of 15'),
    ],
    directives: [
      ...[...DIRECTIVES].map(([name, { operands, summary }]) => help(name, '', operands, summary)),
      help('CCW', '', 'command,address,flags,count', 'A channel command word'),
    ],
  },
  usualOrigin: USUAL_ORIGIN,
  disassemble,
  sourceAround: (text, address) => [line('START', `X'${hex(address, 5)}'`), text, line('END', '')],
  readObject,
  characters: (byte) => textOfBytes([byte], '·'),
};
