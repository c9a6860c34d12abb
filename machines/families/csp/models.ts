// The UNIVAC C/SP, a front end that works lines, cards and printers for an 1100. Most of its 52
// instructions are the System/360's.
//
// Storage is 32K to 128K bytes, with a protection key for each block. A word is 32 bits, in two's
// complement, and bit 0 is the most significant.
//
// There are 16 general registers. The program status word (PSW) holds the interrupt masks, the
// problem state, the condition code, the key and the address. An interrupt exchanges it for one in
// low storage.
//
//   RR   | op 8 | R1 4 | R2 4 |
//   RX   | op 8 | R1 4 | X2 4 | B2 4 | D2 12 |   The address is D plus registers B and X.
//   RS   | op 8 | R1 4 | R3 4 | B2 4 | D2 12 |
//   SI   | op 8 | byte 8      | B1 4 | D1 12 |
//
// SIO starts a channel: 0 serves the lines a character at a time, 1 is the adapter to the 1100, 2
// and 3 obey chains of command words, and 6 has the console and the load reader. There is no wait
// state.
//
// Left out: parity, synchronous lines, the special purpose channel and loading from the host. The
// only source is a set of lecture notes, and fidelity.ts says what is a reconstruction.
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
