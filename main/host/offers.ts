// What can be done with some decks: our own assembler or loader, or an original's procedure.
import type { Model } from '../../machines/core/model.ts';
import { fingerprintOf, type Recipe, type RecipeStep } from '../../machines/core/originals.ts';
import { classify, languageOf } from '../../machines/core/sources.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { deckOf } from '../../machines/media/medium.ts';
import type { Command } from '../../machines/operator/commands.ts';
import { parseCommand } from '../../machines/operator/parse.ts';
import { assembleToLoad, bootable } from '../../machines/operator/sources.ts';
import { CARD_READER, loadCommand } from '../../machines/operator/loading.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Offer } from '../../machines/protocol/messages.ts';

export interface Prospect extends Offer {
  /** What the job is called in the room. */
  readonly jobTitle: string;
  readonly isIncidental?: boolean;
  commands(warn: (message: string) => void): Command[];
}

export interface Materials {
  /** The user's own decks, in the order dropped. */
  readonly inputs: readonly Source[];
  /** The ids of the original decks that came with them. */
  readonly dropped: ReadonlySet<string>;
  original(id: string): readonly Card[] | undefined;
}

function freshMachine({ id }: Model): Command {
  return { verb: 'machine', id, options: {} };
}

/** With a bootable deck among them, source is that program's input and is left alone. */
function withOwnTools(model: Model, inputs: readonly Source[]): Prospect[] {
  const forms = inputs.map(({ cards }) => classify(model, cards));
  const [form, ...others] = new Set(forms.filter((each) => each !== 'other'));
  if (!form || form === 'bootable' || others.length > 0) return [];
  const program = inputs.filter((_, index) => forms[index] === form);
  const data = inputs.filter((_, index) => forms[index] === 'other');
  const { name } = program[0]!;
  const unit = CARD_READER;
  const objects = program.flatMap(({ cards }) => cards);
  const commands = (warn: (message: string) => void): Command[] => [
    freshMachine(model),
    form === 'source'
      ? assembleToLoad(model, program, warn)
      : loadCommand(unit, name, deckOf(bootable(model, name, objects, warn))),
    ...data.map((deck) => loadCommand(unit, deck.name, deckOf(deck.cards))),
    { verb: 'blanks', unit, count: model.trailingBlanks },
    { verb: 'boot' },
  ];
  const isCompiled = (source: Source): boolean => languageOf(model, source).kind === 'compiler';
  const work = program.some(isCompiled) ? 'Compile' : 'Assemble';
  const title = `${form === 'source' ? work : 'Add a loader'} and run`;
  return [{ id: form, title, missing: [], jobTitle: name, commands }];
}

function commandOf(step: RecipeStep): Command {
  return typeof step === 'string'
    ? parseCommand(step)!
    : loadCommand(CARD_READER, 'deck', deckOf(step));
}

function withRecipe(model: Model, recipe: Recipe, { inputs, original }: Materials): Prospect {
  const { id, title, needs, keepsStorage, isIncidental = false } = recipe;
  const absent = model.originals!.decks.filter(
    (deck) => needs.includes(deck.id) && !original(deck.id),
  );
  const steps = (): RecipeStep[] =>
    recipe.steps(
      inputs.map(({ cards }) => cards),
      (deck) => original(deck)!,
    );
  return {
    id,
    title,
    missing: absent.map(({ name }) => name),
    jobTitle: inputs[0]?.name ?? title,
    isIncidental,
    commands: () => [...(keepsStorage ? [] : [freshMachine(model)]), ...steps().map(commandOf)],
  };
}

/** Someone who stacks a multi-pass job by hand drops the same source once for each pass. */
function withoutRepeatedSource(model: Model, inputs: readonly Source[]): Source[] {
  const keys = inputs.map(({ cards }, index) =>
    classify(model, cards) === 'source' ? fingerprintOf(cards) : index,
  );
  return inputs.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

/** A procedure whose decks are missing is mentioned only when nothing else can be done. */
export function prospectsFor(model: Model, materials: Materials): Prospect[] {
  const { dropped } = materials;
  const inputs = withoutRepeatedSource(model, materials.inputs);
  const isApt = (recipe: Recipe): boolean =>
    (inputs.length > 0 || recipe.needs.some((id) => dropped.has(id))) &&
    recipe.suits(inputs.map(({ cards }) => cards));
  const recipes = (model.originals?.recipes ?? []).filter(isApt);
  const theirs = recipes.map((recipe) => withRecipe(model, recipe, { ...materials, inputs }));
  const ours = withOwnTools(model, inputs);
  // Whoever drops an original along with the source means to use it.
  const all = dropped.size > 0 ? [...theirs, ...ours] : [...ours, ...theirs];
  const ready = all.filter(({ missing }) => missing.length === 0);
  return ready.length > 0 ? ready : all.filter(({ isIncidental }) => !isIncidental).slice(0, 1);
}
