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
