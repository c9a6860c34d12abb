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
