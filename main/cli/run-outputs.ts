// The files that `run` saves: the listing, the punched cards and the tapes.
import { existsSync, statSync } from 'node:fs';
import { at, InputError } from '../../machines/basics/errors.ts';
import type { Machine } from '../../machines/core/machine.ts';
import type { Model } from '../../machines/core/model.ts';
import { TapeDrive } from '../../machines/devices/tape-drive.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { readMedium, writeMedium } from '../../machines/media/medium-file.ts';
import { deckOf, lengthOf, sliceOf } from '../../machines/media/medium.ts';
import type { Command } from '../../machines/operator/commands.ts';
import { parseSetting } from '../../machines/operator/parse.ts';
import { type JobFiles, loadCommand } from '../../machines/operator/loading.ts';
import { forwardSlashes } from '../files/disk.ts';
import type { FileUses, PlannedOutput } from '../files/file-uses.ts';
import { saveEach, type Saving } from './outputs.ts';
import type { Runner, RunnerOptions } from './runner.ts';
import { warn } from './terminal.ts';
import type { SourceOptions } from './tools.ts';

export interface RunOptions extends RunnerOptions, SourceOptions {
  readonly source: readonly string[];
  readonly program?: string;
  readonly paperPunch?: string;
  readonly printer?: string;
  readonly paper: 'green-bar' | 'plain';
  readonly punch?: string;
  readonly tape: readonly string[];
  readonly catalogue?: string;
  readonly blanks?: number;
  readonly set: readonly string[];
  readonly option: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly code?: string;
  readonly force: boolean;
  readonly stats: boolean;
  readonly profile: boolean;
}

const CATALOGUE = 'catalogue';

interface Output extends PlannedOutput {
  readonly unit: string;
  readonly choice: FormatChoice;
}

/** A file that is not there yet is a blank reel. An image keeps the format it came in. */
function mountTape(unit: string, path: string, files: JobFiles): [Command, FormatChoice] {
  if (!existsSync(path) || statSync(path).size === 0) {
    writeMedium(path, { kind: 'reel', blocks: [] });
    return [{ verb: 'blanks', unit, count: 1 }, {}];
  }
  const { medium, format, problems } = readMedium(files.tree, path, 'reel');
  problems.forEach(warn);
  return [loadCommand(unit, path, medium), { format }];
}

/** Of two reels for one unit, the later takes the other's place, and alone is saved. */
export function mountTapes(
  options: RunOptions,
  files: JobFiles,
  uses: FileUses,
): { mounts: Command[]; outputs: Output[] } {
  const mounts: Command[] = [];
  const outputs = new Map<string, Output>();
  for (const [number, given] of options.tape.map(parseSetting)) {
    const [unit, path] = [`tape${number}`, forwardSlashes(given)];
    const [mount, choice] = mountTape(unit, path, files);
    if (mount.verb === 'load') uses.reads(path, 'reel');
    mounts.push(mount);
    outputs.set(unit, { unit, path, choice, kind: 'reel', writer: `--tape ${number}` });
  }
  return { mounts, outputs: [...outputs.values()] };
}

/** The file will be written over, so it must be one that a catalogue was saved in. */
export function mountCatalogue(given: string, { station, files }: Runner, uses: FileUses): Output {
  const path = forwardSlashes(given);
  const feed = station.machine.units[CATALOGUE]?.input;
  if (!feed) throw new InputError(`the ${station.model.id} has no catalogue of files`);
  if (existsSync(path) && statSync(path).size > 0) {
    const { medium } = readMedium(files.tree, path, 'deck');
    if (lengthOf(medium) > 0) at(path, () => feed.load(medium, path));
    if (JSON.stringify(feed.contents(0, 1)) !== JSON.stringify(sliceOf(medium, 0, 1)))
      throw new InputError(`${path}: is not a saved catalogue, so it is left as it is`);
    uses.reads(path, 'deck');
  }
  return { unit: CATALOGUE, path, choice: { format: 'h16' }, kind: 'deck', writer: '--catalogue' };
}

export function paperAndCardOutputs(model: Model, options: RunOptions): Output[] {
  const { printer, punch, paperPunch, to, code, paper } = options;
  const outputs: Output[] = [];
  if (printer) {
    const choice = paper === 'plain' && /\.pdf$/i.test(printer) ? { format: 'pdf-plain' } : {};
    outputs.push({ unit: 'printer', path: printer, choice, kind: 'listing', writer: '--printer' });
  }
  if (punch) {
    // A format that does not exist is refused now, and not after a long job.
    writeMedium(punch, deckOf([]), { format: to, code });
    const choice = { format: to, code, usualCode: model.cardCode };
    outputs.push({ unit: 'punch', path: punch, choice, kind: 'deck', writer: '--punch' });
  }
  if (paperPunch) {
    const kind = 'paper-tape';
    outputs.push({
      unit: 'paper-punch',
      path: paperPunch,
      choice: {},
      kind,
      writer: '--paper-punch',
    });
  }
  return outputs;
}

/** The user of a library program need not know that its listing comes out of the typewriter. */
export function withListingTyped(outputs: readonly Output[], { units }: Machine): Output[] {
  const isTyped = !units.printer?.output?.length && units.typewriter?.output?.length;
  return outputs.map((each) =>
    isTyped && each.unit === 'printer' ? { ...each, unit: 'typewriter' } : each,
  );
}

function lacksWriteRing({ units }: Machine, { unit }: Output): boolean {
  const drive = units[unit];
  return drive instanceof TapeDrive && !drive.hasRing;
}

/** A reel without its ring is only an input. Gives true if any file may be written. */
export function checkOutputs(
  outputs: readonly Output[],
  machine: Machine,
  uses: FileUses,
): boolean {
  const written = outputs.filter((output) => !lacksWriteRing(machine, output));
  for (const output of written) uses.writes(output);
  return written.length > 0;
}

export async function saveOutputs(
  outputs: readonly Output[],
  { units }: Machine,
  force: boolean,
): Promise<void> {
  const savings = outputs.flatMap(({ unit, path, choice }): Saving[] => {
    const holder = units[unit]?.output;
    // A catalogue that has been emptied must not come back full.
    return holder && (holder.isWritten || unit === CATALOGUE)
      ? [{ path, medium: holder.contents(), choice }]
      : [];
  });
  await saveEach(savings, force);
}
