// A job's `save` commands: checked before it starts, and honoured if it ends before them.
import { lstatSync } from 'node:fs';
import { at } from '../../machines/basics/errors.ts';
import { withoutExtension } from '../../machines/media/file-names.ts';
import { writeMedium } from '../../machines/media/medium-file.ts';
import { deckOf } from '../../machines/media/medium.ts';
import type { Command, Placed } from '../../machines/operator/commands.ts';
import { SILENT_LISTENER } from '../../machines/operator/listener.ts';
import { type JobFiles, kindTakenBy } from '../../machines/operator/loading.ts';
import { pathIn } from '../../machines/operator/prepare.ts';
import { Station } from '../../machines/operator/station.ts';
import { isDeviceOrPipe } from '../files/disk.ts';
import type { FileUses } from '../files/file-uses.ts';
import { saveEach, type Saving } from './outputs.ts';
import { warn } from './terminal.ts';

type Save = Command & { verb: 'save' };

export function isSave({ command }: Placed): boolean {
  return command.verb === 'save';
}

export function noteInputs(command: Command, files: JobFiles, uses: FileUses): void {
  if (command.verb === 'attach')
    uses.reads(pathIn(files, command.file), kindTakenBy(command.unit), command.choice);
  if (command.verb === 'assemble')
    for (const { file } of command.files) uses.keeps(pathIn(files, file), 'source');
}

/** One of a unit's parts, such as a catalogued file, need not be there until it is saved. */
function wholeOf(unit: string): string {
  return unit.split(':')[0]!;
}

export function checkSave(
  { unit, file, choice }: Save,
  station: Station,
  { files, uses, owner = '' }: { files: JobFiles; uses: FileUses; owner?: string },
): void {
  const path = pathIn(files, file);
  const { kind } = station.media.holder(wholeOf(unit), 'output');
  uses.writes({ path, kind, writer: `the ${unit}${owner}` });
  if (unit !== wholeOf(unit)) return;
  if (kind === 'deck') writeMedium(path, deckOf([]), choice);
  if (kind === 'reel') writeMedium(path, { kind, blocks: [] }, choice);
}

/** Each machine is built once beforehand, because only it knows what its units hold. */
export function checkJob(commands: readonly Placed[], files: JobFiles, uses: FileUses): void {
  let station: Station | undefined;
  let machines = 0;
  for (const { place, command } of commands.slice(0, commands.findLastIndex(isSave) + 1)) {
    if (command.verb === 'machine') {
      station = at(place, () => new Station(command.id, command.options, SILENT_LISTENER));
      machines++;
    }
    if (!station) return;
    const owner = machines > 1 ? ` of the job's machine ${machines}` : '';
    if (command.verb === 'save')
      at(place, () => checkSave(command, station!, { files, uses, owner }));
    else noteInputs(command, files, uses);
  }
}

/** Each unit's next saves. Those after more work, or on another machine, are of other things. */
function nextSaves(commands: readonly Placed[]): Save[] {
  const saves: Save[] = [];
  let served = new Set<string>();
  for (const { command } of commands) {
    if (command.verb === 'machine') break;
    if (command.verb !== 'save') served = new Set(saves.map(({ unit }) => unit));
    else if (!served.has(command.unit) && command.unit === wholeOf(command.unit))
      saves.push(command);
  }
  return saves;
}

function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function partialName(path: string): string {
  const stem = withoutExtension(path);
  for (let copy = 1; ; copy++) {
    const name = `${stem}.partial${copy > 1 ? `-${copy}` : ''}${path.slice(stem.length)}`;
    if (!isTaken(name)) return name;
  }
}

/**
 * Saves what the commands not reached would have saved, as far as it has got. Unfinished work
 * replaces no file, and work that failed an expectation never takes the name of a good result.
 */
export async function saveUnfinished(
  notReached: readonly Placed[],
  station: Station,
  { files, isRejected }: { files: JobFiles; isRejected: boolean },
): Promise<void> {
  const savings = nextSaves(notReached).flatMap(({ unit, file, choice }): Saving[] => {
    const holder = station.media.holder(unit, 'output');
    const wanted = pathIn(files, file);
    const isStream = isDeviceOrPipe(wanted);
    if (!holder.isWritten || holder.length === 0 || (isStream && isRejected)) return [];
    const path = !isStream && (isRejected || isTaken(wanted)) ? partialName(wanted) : wanted;
    const usualCode = station.model.cardCode;
    return [{ path, medium: holder.contents(), choice: { ...choice, usualCode } }];
  });
  for (const { path } of await saveEach(savings))
    warn(`${path}: holds what there was when the job ended`);
}
