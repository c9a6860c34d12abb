// Finds the room that dropped decks were meant for, when it is not this one.
import { MODELS } from '../../machines/catalog.ts';
import type { Model } from '../../machines/core/model.ts';
import { languageOf } from '../../machines/core/sources.ts';
import {
  type Materials,
  type Prospect,
  prospectsFor,
  programAmong,
  startingFrom,
} from './offers.ts';
import { errorsIn } from './mistakes.ts';

function moved(prospect: Prospect, title: string): Prospect {
  return { ...prospect, id: `${prospect.id}-on-${prospect.model.id}`, title };
}

/** Only a model on which the source has under half as many errors as here can be the better guess. */
function forSource(
  others: readonly Model[],
  materialsFor: (model: Model) => Materials,
  errorsHere: number,
): Prospect | undefined {
  const trials = others.flatMap((model) => {
    const materials = materialsFor(model);
    const { form, program } = programAmong(model, materials.inputs) ?? {};
    if (form !== 'source' || !program) return [];
    return [{ model, materials, program, errors: errorsIn(model, program).length }];
  });
  const [best] = trials.toSorted((one, other) => one.errors - other.errors);
  if (!best || 2 * best.errors >= errorsHere) return undefined;
  const { model, materials, program } = best;
  const prospect = prospectsFor(model, materials).find(({ id }) => id === 'source');
  const { kind, syntax } = languageOf(model, program[0]!);
  const what = kind === 'compiler' ? syntax.name : 'source';
  return prospect && moved(prospect, `Carry this ${what} to the ${model.name} and run it`);
}

/** An original deck, or one that has been translated for another model. */
function forDeck(
  others: readonly Model[],
  materialsFor: (model: Model) => Materials,
): Prospect | undefined {
  for (const model of others) {
    const materials = materialsFor(model);
    const { form } = programAmong(model, materials.inputs) ?? {};
    const isTheirs = materials.dropped.size > 0 || form === 'object';
    const [prospect] = isTheirs ? prospectsFor(model, materials) : [];
    const ready =
      prospect ?? (form === 'bootable' ? startingFrom(model, materials.inputs) : undefined);
    if (ready)
      return moved(
        ready,
        `Carry this deck to the ${model.name}: ${ready.title.replace(/^./, (letter) => letter.toLowerCase())}`,
      );
  }
  return undefined;
}

/** `errorsHere` is Infinity if this room sees no program in the files at all. */
export function prospectElsewhere(
  here: Model,
  materialsFor: (model: Model) => Materials,
  errorsHere: number,
): Prospect | undefined {
  // The nearest relations are asked first.
  const others = MODELS.filter((model) => model !== here).toSorted(
    (one, other) => Number(other.family === here.family) - Number(one.family === here.family),
  );
  const source = forSource(others, materialsFor, errorsHere);
  return source ?? (errorsHere === Infinity ? forDeck(others, materialsFor) : undefined);
}
