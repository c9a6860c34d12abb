import { findModel } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Model, Options } from '../../machines/core/model.ts';
import { classify } from '../../machines/core/sources.ts';
import { guessKind, readMedium } from '../../machines/media/medium-file.ts';
import { deckOf, type Medium, type MediumKind } from '../../machines/media/medium.ts';
import type { Command, Placed } from '../../machines/operator/commands.ts';
import { parseSetting } from '../../machines/operator/parse.ts';
import {
  assembleToLoad,
  bootable,
  formOfFile,
  isSourceFile,
  readSource,
} from '../../machines/operator/sources.ts';
import { CARD_READER, kindTakenBy, loadCommand } from '../../machines/operator/loading.ts';
import { forwardSlashes } from '../files/disk.ts';
import { FileUses } from '../files/file-uses.ts';
import { type DemandTerminal, demandTerminalOf, sitAtTerminal } from './demand.ts';
import { deferSignals, outlastStandardOutput, reportFailure } from './ending.ts';
import { Keys } from './keys.ts';
import { programCommands } from './library.ts';
import {
  checkOutputs,
  mountCatalogue,
  mountTapes,
  paperAndCardOutputs,
  type RunOptions,
  saveOutputs,
  withListingTyped,
} from './run-outputs.ts';
import { Runner } from './runner.ts';
import { warn } from './terminal.ts';
import { translationOptions } from './tools.ts';

const PAPER_READER = 'paper-reader';
const UNIT_FOR: Readonly<Partial<Record<MediumKind, string>>> = {
  deck: CARD_READER,
  'paper-tape': PAPER_READER,
  reel: 'tape1',
};

/** Object decks in front are linked and get a loader; source in front is a mistake worth naming. */
function asProgram(model: Model, path: string, media: readonly Medium[]): readonly Medium[] {
  const decks = media.filter((medium) => medium.kind === 'deck');
  const cards = decks.flatMap((deck) => deck.cards);
  const form = decks.length === media.length ? classify(model, cards) : 'other';
  if (form === 'source') warn(`${path}: looks like source; use --source to assemble and run it`);
  return form === 'object' || form === 'runs'
    ? [deckOf(bootable(model, path, cards, warn))]
    : media;
}

/** A reader holds one paper tape, so several are spliced. */
function spliced(media: readonly Medium[]): Medium[] {
  const pieces = media.flatMap((medium) => (medium.kind === 'paper-tape' ? [medium.frames] : []));
  return pieces.length > 0
    ? [{ kind: 'paper-tape', frames: new Uint8Array(Buffer.concat(pieces)) }]
    : [];
}

function loadsFrom({ station }: Runner, unit: string): boolean {
  try {
    return unit in station.machine.units && station.machine.bootSteps(unit).length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A machine that can load from several units loads from the one that takes this program. */
function bootUnitFor(runner: Runner, given: string): string {
  const { model } = runner.station;
  const { tree } = runner.files;
  const path = forwardSlashes(given);
  const choices = Object.values(UNIT_FOR).filter((unit) => loadsFrom(runner, unit));
  if (choices.every((unit) => unit === model.bootUnit)) return model.bootUnit;
  const unit = UNIT_FOR[guessKind(tree, path)] ?? model.bootUnit;
  const isProgram = (): boolean =>
    ['object', 'runs', 'bootable'].includes(formOfFile(model, tree, path));
  return choices.includes(unit) && (unit !== CARD_READER || isProgram()) ? unit : model.bootUnit;
}

/** The first file is what the machine loads from. Behind it, paper tape is told by its name. */
function kindOf(model: Model, path: string, isProgram: boolean, runner: Runner): MediumKind {
  const { tree } = runner.files;
  const bootKind = kindTakenBy(model.bootUnit);
  if (isProgram && bootKind !== 'deck' && isSourceFile(model, tree, path))
    throw new InputError(`${path}: is source, not a tape; use --source to assemble and run it`);
  if (isProgram) return bootKind;
  return loadsFrom(runner, PAPER_READER) && guessKind(tree, path) === 'paper-tape'
    ? 'paper-tape'
    : 'deck';
}

function stackInputs(
  model: Model,
  paths: string[],
  options: RunOptions,
  runner: Runner,
  uses: FileUses,
): Command[] {
  const { files } = runner;
  const choice = { format: options.from, code: options.code, usualCode: model.cardCode };
  const sources = options.source.map((path) =>
    readSource(model, forwardSlashes(path), files, { ...choice, language: options.language }),
  );
  const assembled =
    sources.length > 0
      ? assembleToLoad(model, sources, warn, translationOptions(options))
      : undefined;
  const program = assembled ? [assembled.medium.sealed] : [];
  const given = paths.map(forwardSlashes).map((path, index) => {
    const kind = kindOf(model, path, program.length + index === 0, runner);
    const { medium, problems } = readMedium(files.tree, path, kind, choice);
    problems.forEach(warn);
    uses.reads(path, kind, choice);
    if (kind !== 'reel') uses.keeps(path, kind);
    return medium;
  });
  const media = program.length > 0 ? [...program, ...given] : asProgram(model, paths[0]!, given);
  const name = options.source[0] ?? paths[0]!;
  const loads = [
    ...spliced(media).map((tape) => loadCommand(PAPER_READER, name, tape)),
    ...media
      .filter(({ kind }) => kind === 'reel')
      .map((reel) => loadCommand(model.bootUnit, name, reel)),
    ...media
      .filter(({ kind }) => kind === 'deck')
      .map((deck) => loadCommand(CARD_READER, name, deck)),
  ];
  return [
    ...loads.map((load) => ({ ...load, ...(assembled && { program: assembled.program }) })),
    { verb: 'blanks', unit: CARD_READER, count: options.blanks ?? 0 },
  ];
}

/** The machine's options, and then what makes it ready and what runs it. */
interface Plan {
  readonly options: Options;
  /** Where the user is to log in, if there is no program. */
  readonly terminal?: DemandTerminal;
  /** Called once the machine is built. */
  steps(): { readonly loads: readonly Placed[]; readonly start: readonly Placed[] };
}

function unplaced(commands: readonly Command[]): Placed[] {
  return commands.map((command) => ({ place: '', command }));
}

function planForFiles(
  model: Model,
  paths: string[],
  options: RunOptions,
  runner: Runner,
  uses: FileUses,
): Plan {
  if (paths.length + options.source.length === 0) {
    if (!options.terminal) throw new InputError('name a file to run, or use --source or --program');
    return {
      options: {},
      terminal: demandTerminalOf(model),
      steps: () => ({ loads: [], start: [] }),
    };
  }
  const steps: Plan['steps'] = () => {
    const bootUnit = options.source.length > 0 ? model.bootUnit : bootUnitFor(runner, paths[0]!);
    return {
      loads: unplaced(stackInputs({ ...model, bootUnit }, paths, options, runner, uses)),
      start: unplaced([{ verb: 'boot', unit: bootUnit }]),
    };
  };
  return { options: {}, steps };
}

/** The user's tapes and settings come in just before the job's first `boot`. */
function planForJob([first, ...commands]: readonly Placed[], { blanks = 0 }: RunOptions): Plan {
  const boot = commands.findIndex(({ command }) => command.verb === 'boot');
  const cut = Math.max(boot, 0);
  const loads = [
    ...commands.slice(0, cut),
    ...unplaced([{ verb: 'blanks', unit: CARD_READER, count: blanks }]),
  ];
  return {
    options: first?.command.verb === 'machine' ? first.command.options : {},
    steps: () => ({ loads, start: commands.slice(cut) }),
  };
}

export async function run(id: string, paths: string[], options: RunOptions): Promise<void> {
  const model = findModel(id);
  const runner = new Runner('', options);
  const { files } = runner;
  const uses = new FileUses();
  uses.keeps('/dev/stdin', 'typing');
  for (const source of options.source) uses.keeps(source, 'source');
  const { program } = options;
  const plan =
    program === undefined
      ? planForFiles(model, paths, options, runner, uses)
      : planForJob(
          programCommands(model, paths, { ...options, program }, { files, uses }),
          options,
        );
  const tapes = mountTapes(options, files, uses);
  const outputs = [...paperAndCardOutputs(model, options), ...tapes.outputs];
  const chosen = Object.fromEntries(options.option.map(parseSetting));
  await runner.perform(
    unplaced([{ verb: 'machine', id, options: { ...plan.options, ...chosen } }]),
  );
  if (options.catalogue) outputs.push(mountCatalogue(options.catalogue, runner, uses));
  const { loads, start } = plan.steps();
  await runner.perform([...loads, ...unplaced(tapes.mounts)]);
  const settings = options.set
    .map(parseSetting)
    .map(([control, value]): Command => ({ verb: 'set', control, value }));
  await runner.perform(unplaced(settings));
  const { machine } = runner.station;
  if (checkOutputs(outputs, machine, uses)) outlastStandardOutput();
  await deferSignals(runner.interrupt, async () => {
    const boot = (): Promise<void> => runner.perform(start);
    const attend = (): Promise<void> =>
      Keys.areWantedBy(machine)
        ? new Keys(runner).attend(boot)
        : boot().then(() => runner.typeStandardInput());
    await (plan.terminal ? sitAtTerminal(runner, plan.terminal) : attend()).catch(reportFailure);
    if (options.stats) runner.printStatistics();
    await saveOutputs(
      program ? withListingTyped(outputs, machine) : outputs,
      machine,
      options.force,
    );
  });
  if (options.profile) runner.printProfile();
}
