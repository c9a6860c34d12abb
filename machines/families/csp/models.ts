import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { assemble, isSource } from './software/assembler/assembler.ts';
import { FIDELITY } from './fidelity.ts';
import { INSTRUCTION_SET } from './software/language.ts';
import { isBootCard, withLoader } from './software/loader.ts';
import { CommunicationsProcessor } from './machine.ts';
import { System } from './system.ts';
import { isObjectCard } from './software/object-deck.ts';

export const MODELS_CSP: readonly Model[] = [
  {
    id: 'csp',
    name: 'UNIVAC C/SP',
    family: 'csp',
    options: {
      storage: { choices: ['32K', '48K', '64K', '80K', '96K', '112K', '128K'], usual: '64K' },
    },
    bootUnit: 'reader',
    cardWidth: 80,
    trailingBlanks: 0,
    fidelity: FIDELITY,
    instructionSet: INSTRUCTION_SET,
    languages: [assembler('assembler', INSTRUCTION_SET.syntax, isSource, assemble)],
    create: (options) => new CommunicationsProcessor(new System(options)),
    withLoader,
    programForm(cards) {
      if (isObjectCard(cards[0])) return 'object';
      return isBootCard(cards[0]) ? 'bootable' : undefined;
    },
  },
];
