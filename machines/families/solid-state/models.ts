import type { Model } from '../../core/model.ts';
import { FIDELITY } from './fidelity.ts';
import { languageOf } from './software/language.ts';
import { Loader } from './software/loader.ts';
import { SolidState } from './machine.ts';
import { type Profile, SS80, SS90, SS90_TAPE } from './processor/profiles.ts';
import { assemble, isSource } from './software/x6/assembler.ts';

function modelOf(profile: Profile): Model {
  const loader = new Loader(profile);
  const { cardCode } = profile.coding;
  return {
    id: profile.id,
    name: profile.name,
    family: 'solid-state',
    options: profile.hasTape ? { tapes: { choices: ['2', '4', '10'], usual: '4' } } : {},
    bootUnit: 'reader',
    cardWidth: cardCode.width,
    cardCode: cardCode.name,
    trailingBlanks: 0,
    fidelity: FIDELITY,
    language: languageOf(profile, loader),
    create: (options) => new SolidState(profile, loader, options),
    assemble: (source) => assemble(profile, loader, source),
    classify(cards) {
      if (cards[0] === loader.firstCard) return 'bootable';
      if (loader.read(cards)) return 'object';
      return isSource(profile, cards) ? 'source' : 'other';
    },
    withLoader: (object) => ({ cards: loader.inFrontOf(object), notes: [] }),
  };
}

export const MODELS_SOLID_STATE: readonly Model[] = [SS80, SS90, SS90_TAPE].map(modelOf);
