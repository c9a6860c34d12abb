// The UNIVAC Scientific 1103A, a two-address machine of 41 instructions.
//
// A word is 36 bits, in ones' complement. Core begins at address 0, in banks of 4,096 words, and
// the drum's 16,384 words are addressed in the same way from 40000 (octal), though each must be
// waited for.
//
// A is the accumulator, of 72 bits, and Q takes multipliers and quotients. Both have addresses,
// 32000 and 31000, so either can be any operand. X is the register through which every word passes,
// and PAK is the program counter. The instruction in hand stands in MCR, UAK and VAK.
//
//   | operation 6 | u 15 | v 15 |   Some take u as a 3-bit j and a count, or v as a shift count.
//
// There is no index register. RP repeats the next instruction, and can advance its u and v each
// time. There is one interrupt, which takes the next instruction from address 2.
//
// There are no channels. EF starts a unit, and the program must then move every word itself, in
// time, through the registers IOA and IOB. The typewriter and the tape punch have instructions of
// their own.
//
// Left out: floating point and the other options, single clock pulses, and the maintenance
// controls. fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { assemble, isSource } from './software/assembler/assembler.ts';
import { FIDELITY } from './fidelity.ts';
import { INSTRUCTION_SET } from './software/language.ts';
import { Univac1103A } from './machine.ts';
import { System } from './system.ts';

export const MODEL_1103A: Model = {
  id: '1103a',
  name: 'UNIVAC Scientific 1103A',
  family: '1103a',
  options: {
    banks: { choices: ['1', '2', '3'], usual: '1' },
    interlace: { choices: ['4', '8', '16', '32', '64'], usual: '4' },
    tapes: { choices: ['0', '1', '2', '3'], usual: '3' },
  },
  bootUnit: 'paper-reader',
  cardWidth: 80,
  trailingBlanks: 2,
  fidelity: FIDELITY,
  create: (options) => new Univac1103A(new System(options)),
  instructionSet: INSTRUCTION_SET,
  languages: [assembler('assembler', INSTRUCTION_SET.syntax, isSource, assemble)],
};
