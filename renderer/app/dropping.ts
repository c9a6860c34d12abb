// Drag and drop: files from the desktop, and media from elsewhere in the window.
import { BehaviorSubject } from 'rxjs';
import { at, InputError } from '../../machines/basics/errors.ts';
import {
  checkSize,
  DECK_LIMIT,
  type SizeLimit,
  MOST_FILES_IN_A_STACK,
  REEL_LIMIT,
} from '../../machines/basics/limits.ts';
import type { NamedFile } from '../../machines/media/file-tree.ts';
import type { Destination, Place } from '../../machines/protocol/messages.ts';
import { attempt, complain, currentMachine, receipt$ } from '../host/state.ts';

const PLACE_TYPE = 'application/x-univac-place';

interface Dropped {
  readonly name: string;
  readonly file: File;
}

/** True while something is being dragged over the window, so that targets can light up. */
export const isDragging$ = new BehaviorSubject(false);

async function filesUnder(entry: FileSystemEntry, found: Dropped[]): Promise<void> {
  if (found.length > MOST_FILES_IN_A_STACK) {
    throw new InputError(`the drop is over the limit of ${MOST_FILES_IN_A_STACK} files`);
  }
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return void found.push({ name: entry.fullPath.slice(1), file });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    for (const child of batch) await filesUnder(child, found);
  }
}

/** Sizes are checked before any reading, so that a huge file is refused at once. */
async function readAll(dropped: readonly Dropped[], limit: SizeLimit): Promise<NamedFile[]> {
  for (const { name, file } of dropped) at(name, () => checkSize(file.size, limit));
  at('this drop', () =>
    checkSize(
      dropped.reduce((sum, { file }) => sum + file.size, 0),
      REEL_LIMIT,
    ),
  );
  const read = async ({ name, file }: Dropped) => ({
    name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  return Promise.all(dropped.map(read));
}

async function send(dropped: readonly Dropped[], to: Destination | undefined): Promise<void> {
  const limit = typeof to === 'object' && !to.unit.startsWith('tape') ? DECK_LIMIT : REEL_LIMIT;
  const files = await readAll(dropped, limit);
  if (files.length === 0) throw new InputError('there were no files in that drop');
  receipt$.next(await attempt('drop', { machine: currentMachine(), to, files }));
}

async function receiveFiles(transfer: DataTransfer, to: Destination | undefined): Promise<void> {
  // The transfer is readable only until the first await.
  const items = [...transfer.items].filter(({ kind }) => kind === 'file');
  const sources = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const dropped: Dropped[] = [];
  for (const { entry, file } of sources) {
    if (entry?.isDirectory) await filesUnder(entry, dropped);
    else if (file) dropped.push({ name: file.name, file });
  }
  await send(dropped, to);
}

function choose(take: (chosen: readonly Dropped[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => {
    const dropped = Array.from(input.files ?? [], (file) => ({ name: file.name, file }));
    if (dropped.length > 0) take(dropped).catch(complain);
  });
  input.click();
}

/** The keyboard's way to do what a drop does. */
export function chooseFiles(to: Destination | undefined): void {
  choose((chosen) => send(chosen, to));
}

/** Asks the user for card files. */
export function pickFiles(take: (files: NamedFile[]) => Promise<void>): void {
  choose(async (chosen) => take(await readAll(chosen, DECK_LIMIT)));
}

export function startCarrying(event: DragEvent, place: Place): void {
  event.dataTransfer?.setData(PLACE_TYPE, JSON.stringify(place));
}

export function isWelcome({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.some((type) => type === 'Files' || type === PLACE_TYPE) ?? false;
}

/** With no destination, files find their own way and carried media stay where they were. */
export function dropOn(to: Destination | undefined): (event: DragEvent) => void {
  return (event) => {
    if (!isWelcome(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const carried = event.dataTransfer!.getData(PLACE_TYPE);
    if (!carried) receiveFiles(event.dataTransfer!, to).catch(complain);
    else if (to) void attempt('carry', { from: JSON.parse(carried) as Place, to });
  };
}

/** Makes the whole window a target: a stray drop would otherwise replace the page. */
export function acceptDropsAnywhere(): void {
  let ending: number | undefined;
  window.addEventListener('dragover', (event) => {
    if (!isWelcome(event)) return;
    event.preventDefault();
    isDragging$.next(true);
    // No event reliably tells that a drag has left the window, but `dragover` then stops.
    clearTimeout(ending);
    ending = window.setTimeout(() => isDragging$.next(false), 400);
  });
  window.addEventListener('drop', dropOn(undefined));
}
