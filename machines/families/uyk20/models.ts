// The AN/UYK-20, the US Navy's standard small computer.
//
// A word is 16 bits, in two's complement, or two bytes. Addresses name words, and go through 64
// page registers, one for each 1,024 words. A read-only memory, NDRO, overlays low storage with the
// bootstrap.
//
// There are two sets of 16 general registers, and a pair of them holds a double or floating number.
// P is the program counter. Status register 1 has the condition code and the interrupt enables, and
// status register 2 chooses indirect addressing.
//
//   | operation 6 | f 2 | a 4 | m 4 |   and for RK and RX a second word, y
//
// Ra is the first operand, and f gives the second: Rm (RR), the word at Rm (RI), y + Rm (RK), or
// the word at y + Rm (RX). Some codes take m as a literal, or a and m together as the distance of a
// local jump.
//
// Each of 16 channels runs an input and an output chain of its own instructions, which IOCR starts.
// An interrupt, of class I, II or III, exchanges P and the status registers for words in low
// storage.
//
// Left out: code 36, user microcode, parity and line errors. The only source is a damaged
// repertoire card, and fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { assemble, isSource } from './software/assembler/assembler.ts';
import { FIDELITY } from './fidelity.ts';
import { INSTRUCTION_SET } from './software/language.ts';
import { Uyk20 } from './machine.ts';
import { System } from './system.ts';

export const MODELS_UYK20: readonly Model[] = [
  {
    id: 'uyk20',
    name: 'AN/UYK-20 family',
    family: 'uyk20',
    options: {
      memory: { choices: ['8K', '16K', '32K', '64K'], usual: '64K' },
      'math-pac': { choices: ['yes', 'no'], usual: 'yes' },
    },
    bootUnit: 'paper-reader',
    cardWidth: 80,
    trailingBlanks: 0,
    fidelity: FIDELITY,
    instructionSet: INSTRUCTION_SET,
    languages: [assembler('assembler', INSTRUCTION_SET.syntax, isSource, assemble)],
    create: (options) => new Uyk20(new System(options)),
  },
];
