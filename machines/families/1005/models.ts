import type { Model } from '../../core/model.ts';
import * as commercialAssembler from './software/commercial/assembler.ts';
import { LANGUAGE as COMMERCIAL_LANGUAGE } from './software/commercial/language.ts';
import * as commercialLoader from './software/commercial/loader.ts';
import { ORIGINALS } from './software/commercial/originals.ts';
import { LANGUAGE as SAAL } from './software/federal/language.ts';
import * as federalCards from './software/federal/object-cards.ts';
import * as saal from './software/federal/saal.ts';
import { COMMERCIAL_FIDELITY, FEDERAL_FIDELITY } from './fidelity.ts';
import { Univac1005 } from './machine.ts';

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
  language: COMMERCIAL_LANGUAGE,
  originals: ORIGINALS,
  create: () => new Univac1005('commercial', commercialLoader.isBootCard),
  assemble: commercialAssembler.assemble,
  withLoader: (object) => ({ cards: [commercialLoader.LOAD_CARD, ...object], notes: [] }),
  classify(cards) {
    if (cards[0] && commercialLoader.isObjectCard(cards[0])) return 'object';
    if (commercialAssembler.isSource(cards)) return 'source';
    return cards[0] && commercialLoader.isBootCard(cards[0]) ? 'bootable' : 'other';
  },
};

export const MODEL_1005_FEDERAL: Model = {
  ...CABINET,
  id: '1005-federal',
  name: 'UNIVAC 1005 Federal',
  fidelity: FEDERAL_FIDELITY,
  language: SAAL,
  create: () => new Univac1005('federal', federalCards.isBootCard),
  assemble: saal.assemble,
  // Load mode is in the hardware, so an object deck needs nothing in front of it.
  withLoader: (object) => ({ cards: [...object], notes: [] }),
  classify(cards) {
    if (cards[0] && federalCards.isBootCard(cards[0])) return 'bootable';
    return saal.isSource(cards) ? 'source' : 'other';
  },
};
