import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { FIDELITY } from './fidelity.ts';
import { instructionSetOf } from './software/language.ts';
import { Loader } from './software/loader.ts';
import { SolidState } from './machine.ts';
import { System } from './system.ts';
import { type Profile, SS80, SS90, SS90_TAPE } from './processor/profiles.ts';
import { assemble, isSource } from './software/x6/assembler.ts';

function modelOf(profile: Profile): Model {
  const loader = new Loader(profile);
  const instructionSet = instructionSetOf(profile, loader);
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
    instructionSet,
    languages: [
      assembler(
        'x6',
        instructionSet.syntax,
        (cards) => isSource(profile, cards),
        (cards) => assemble(profile, loader, cards),
      ),
    ],
    create: (options) => new SolidState(new System(profile, loader, options)),
    programForm(cards) {
      if (cards[0] === loader.firstCard) return 'bootable';
      return loader.read(cards) ? 'object' : undefined;
    },
    withLoader: (object) => ({ cards: loader.inFrontOf(object), notes: [] }),
  };
}

export const MODELS_SOLID_STATE: readonly Model[] = [SS80, SS90, SS90_TAPE].map(modelOf);
