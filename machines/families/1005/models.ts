// The UNIVAC 1005, a decimal card processor with two instruction sets, each a model here.
//
// There are no words. Storage is four banks of 31 rows by 31 columns of six-bit characters in the
// XS-3 code, and a number is a field of excess-three digits of any length. An address is two
// characters, a row and a column, whose spare bits choose the bank. Cards, print and punching have
// fixed areas, from 0001, 0161 and 0293.
//
// The registers are storage too, in a 32nd row of the banks: the instruction register, the program
// counter (CC or PAK), and the Federal set's accumulators, AR1 of 10 digits and AR2 of 21.
//
//   Commercial, 5 or 7 characters   | op | A A | B B | C C |   from A to the field from B to C
//   Federal, 5 characters           | op | M M | L L |         the field from M to L, and an AR
//
// There are no interrupts or channels. One instruction's bits order any of the reader, printer and
// punch at once, and the processor waits for its order.
//
// Left out: the commercial tape and line instructions, six Federal ones of which only the names
// survive, jams and the maintenance controls. fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import * as commercialAssembler from './software/commercial/assembler.ts';
import { INSTRUCTION_SET as COMMERCIAL_SET } from './software/commercial/language.ts';
import * as commercialLoader from './software/commercial/loader.ts';
import { ORIGINALS } from './software/commercial/originals.ts';
import { INSTRUCTION_SET as FEDERAL_SET, SARGE_SYNTAX } from './software/federal/language.ts';
import * as federalCards from './software/federal/object-cards.ts';
import * as saal from './software/federal/saal.ts';
import { COMMERCIAL_FIDELITY, FEDERAL_FIDELITY } from './fidelity.ts';
import { Univac1005 } from './machine.ts';
import { System } from './system.ts';

const CABINET = {
  family: '1005',
  options: {},
  bootUnit: 'reader',
  cardWidth: 80,
  cardCode: 'xs3',
  trailingBlanks: 1,
} as const;

export const MODEL_1005_COMMERCIAL: Model = {
  ...CABINET,
  id: '1005-commercial',
  name: 'UNIVAC 1005 Commercial',
  fidelity: COMMERCIAL_FIDELITY,
  instructionSet: COMMERCIAL_SET,
  languages: [
    assembler(
      'assembler',
      COMMERCIAL_SET.syntax,
      commercialAssembler.isSource,
      commercialAssembler.assemble,
    ),
  ],
  originals: ORIGINALS,
  create: () => new Univac1005(new System('commercial', commercialLoader.isBootCard)),
  withLoader: (object) => ({ cards: [commercialLoader.LOAD_CARD, ...object], notes: [] }),
  programForm(cards) {
    if (cards[0] && commercialLoader.isObjectCard(cards[0])) return 'object';
    const isBootable = cards[0] && commercialLoader.isBootCard(cards[0]);
    return isBootable && !commercialAssembler.isSource(cards) ? 'bootable' : undefined;
  },
};

export const MODEL_1005_FEDERAL: Model = {
  ...CABINET,
  id: '1005-federal',
  name: 'UNIVAC 1005 Federal',
  fidelity: FEDERAL_FIDELITY,
  instructionSet: FEDERAL_SET,
  languages: [
    assembler(
      'saal',
      FEDERAL_SET.syntax,
      (cards) => saal.isSource(cards) && !saal.isReport(cards),
      (cards) => saal.assemble(cards),
    ),
    {
      ...assembler('sarge', SARGE_SYNTAX, saal.isReport, saal.generateReport),
      extensions: ['sarge', 'asm'],
    },
  ],
  create: () => new Univac1005(new System('federal', federalCards.isBootCard)),
  // Load mode is in the hardware, so an object deck needs nothing in front of it.
  withLoader: (object) => ({ cards: [...object], notes: [] }),
  programForm(cards) {
    return cards[0] && federalCards.isBootCard(cards[0]) ? 'bootable' : undefined;
  },
};
