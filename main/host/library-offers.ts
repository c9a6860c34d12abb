// What the library can do with decks that are no program: list them, or take them as its data.
import type { Source } from '../../machines/core/language.ts';
import type { Model } from '../../machines/core/model.ts';
import { classify } from '../../machines/core/sources.ts';
import { commandsOf, type LibraryProgram, programsOf, titleWith } from './library.ts';
import type { Prospect } from './offers.ts';

/** These have buttons of their own, in this order. */
const TITLES: ReadonlyMap<string, string> = new Map([
  ['list', 'List these cards'],
  ['poster', 'Print as a poster'],
]);
const MENU = 'Use as data for…';

function prospectOf(program: LibraryProgram, inputs: readonly Source[]): Prospect {
  const title = TITLES.get(program.id);
  return {
    id: `library-${program.id}`,
    ...(title ? { title } : { title: program.title, menu: MENU }),
    missing: [],
    jobTitle: titleWith(program, inputs),
    model: program.model,
    isIncidental: true,
    commands: (warn) => commandsOf(program, inputs, warn).map(({ command }) => command),
  };
}

/** A deck that loads itself is left for the user to boot. */
export function libraryProspects(model: Model, inputs: readonly Source[]): Prospect[] {
  const cards = inputs.flatMap((input) => input.cards);
  if (cards.length === 0 || classify(model, cards) === 'bootable') return [];
  const takers = programsOf(model).filter(({ data }) => data && !data.isSource);
  const named = [...TITLES.keys()].flatMap((id) => takers.filter((each) => each.id === id));
  return [...new Set([...named, ...takers])].map((program) => prospectOf(program, inputs));
}
