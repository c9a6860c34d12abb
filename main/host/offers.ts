// What can be done with some decks: our own assembler, compiler or loader, or an original's procedure.
import type { Model } from '../../machines/core/model.ts';
import { fingerprintOf, type Recipe, type RecipeStep } from '../../machines/core/originals.ts';
import { classify, type DeckForm, languageOf } from '../../machines/core/sources.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { deckOf } from '../../machines/media/medium.ts';
import type { Command } from '../../machines/operator/commands.ts';
import { parseCommand } from '../../machines/operator/parse.ts';
import { assembleToLoad, bootable, isIncludedAs } from '../../machines/operator/sources.ts';
import { CARD_READER, loadCommand } from '../../machines/operator/loading.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Offer } from '../../machines/protocol/messages.ts';

type Warn = (message: string) => void;

export interface Prospect extends Offer {
  /** Where it would be done. */
  readonly model: Model;
  /** What the job is called in the room. */
  readonly jobTitle: string;
  readonly isIncidental?: boolean;
  commands(warn: Warn): Command[];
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

/** Data goes behind the program, but for the files that its source has included. */
function translation(
  model: Model,
  program: readonly Source[],
  data: readonly Source[],
  isAtTerminal: boolean,
): Prospect['commands'] {
  return (warn) => {
    const included: string[] = [];
    const noting = program.map(({ include, ...source }): Source => {
      if (!include) return source;
      return { ...source, include: (name) => (included.push(name), include(name)) };
    });
    const load = assembleToLoad(model, noting, warn, { isAtTerminal });
    const isData = ({ name }: Source): boolean =>
      !included.some((each) => isIncludedAs(name, each));
    return runOf(model, load, data.filter(isData));
  };
}

function runOf(model: Model, load: Command, data: readonly Source[]): Command[] {
  return [
    freshMachine(model),
    load,
    ...data.map((deck) => loadCommand(CARD_READER, deck.name, deckOf(deck.cards))),
    { verb: 'blanks', unit: CARD_READER, count: model.trailingBlanks },
    { verb: 'boot' },
  ];
}

/** A compiler takes a file with its extension even if that has too many mistakes to recognise. */
export function isCompiled(model: Model, source: Source): boolean {
  return languageOf(model, source).kind === 'compiler';
}

export interface ProgramAndData {
  readonly form: DeckForm;
  readonly program: readonly Source[];
  readonly data: readonly Source[];
}

/** With a bootable deck among them, source is that program's input and is left alone. */
export function programAmong(model: Model, given: readonly Source[]): ProgramAndData | undefined {
  const inputs = withoutRepeatedSource(model, given);
  const forms = inputs.map(
    (each) =>
      model.programForm?.(each.cards) ??
      (isCompiled(model, each) ? 'source' : classify(model, each.cards)),
  );
  const kinds = new Set(forms.filter((each) => each !== 'other'));
  const [form] = kinds.has('bootable') ? ['bootable' as const] : kinds;
  if (!form || (kinds.size > 1 && form !== 'bootable')) return undefined;
  const program = inputs.filter((_, index) => forms[index] === form);
  return { form, program, data: inputs.filter((each) => !program.includes(each)) };
}

function withOwnTools(model: Model, inputs: readonly Source[]): Prospect[] {
  const found = programAmong(model, inputs);
  if (!found || found.form === 'bootable') return [];
  const { form, program, data } = found;
  const { name } = program[0]!;
  const offer = (id: string, title: string, commands: Prospect['commands']): Prospect => ({
    id,
    title,
    missing: [],
    jobTitle: name,
    model,
    commands,
  });
  if (form === 'object' || form === 'runs') {
    const title = form === 'runs' ? 'Do these runs' : 'Add a loader and run';
    const objects = program.flatMap(({ cards }) => cards);
    const load = (warn: Warn): Command =>
      loadCommand(CARD_READER, name, deckOf(bootable(model, name, objects, warn)));
    return [offer(form, title, (warn) => runOf(model, load(warn), data))];
  }
  if (!program.some((source) => isCompiled(model, source)))
    return [offer(form, 'Assemble and run', translation(model, program, data, false))];
  return [
    offer(form, 'Compile and run', translation(model, program, data, false)),
    offer('terminal', 'Run at the terminal', translation(model, program, data, true)),
  ];
}

/** For decks that begin with their own loader. */
export function startingFrom(
  model: Model,
  [first, ...data]: readonly Source[],
): Prospect | undefined {
  if (!first || classify(model, first.cards) !== 'bootable') return undefined;
  const load = loadCommand(CARD_READER, first.name, deckOf(first.cards));
  const commands = (): Command[] => runOf(model, load, data);
  return {
    id: 'bootable',
    title: 'Load and run it',
    missing: [],
    jobTitle: first.name,
    model,
    commands,
  };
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
    model,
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
