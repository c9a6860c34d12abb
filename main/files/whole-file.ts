// The one way that files are written. The bytes go to a draft beside the file, which takes the
// file's place only when all of it is on the disk, so a failure leaves the old file whole.
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../machines/basics/errors.ts';
import { causeOf, errorCode, isDeviceOrPipe } from './disk.ts';
import { clearAbandonedDrafts, newDraftName } from './drafts.ts';

export type Contents = Uint8Array | Iterable<Uint8Array>;

const PERMISSION_BITS = 0o777;
// Given a descriptor, `writeFile` carries on after a short write, which `write` does not.
const writeAll = promisify(fs.writeFile);
const flush = promisify(fs.fsync);

/** The file that a write would replace or create, with every link followed. */
export function destinationOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || path.endsWith('/') || path === '') throw error;
  }
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const link = fs.readlinkSync(path);
  return destinationOf(isAbsolute(link) ? link : folder + sep + link);
}

/** For steps that some systems and disks do not offer, and that the contents do not depend on. */
function ifPossible(step: () => void): void {
  try {
    step();
  } catch {}
}

class Draft {
  readonly descriptor: number;
  /** Absent for a device or a pipe, which cannot be replaced and is written directly. */
  private readonly paths: { readonly draft: string; readonly file: string } | undefined;
  private isOpen = true;

  constructor(path: string) {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      this.descriptor = fs.openSync(path, 'w');
      return;
    }
    const file = destinationOf(path);
    ifPossible(() => clearAbandonedDrafts(dirname(file)));
    this.paths = { draft: join(dirname(file), newDraftName()), file };
    this.descriptor = fs.openSync(this.paths.draft, 'wx', old && old.mode & PERMISSION_BITS);
    if (!old) return;
    ifPossible(() => fs.fchownSync(this.descriptor, old.uid, old.gid));
    ifPossible(() => fs.fchmodSync(this.descriptor, old.mode));
  }

  /** Gives the folder whose entry has changed. */
  putInPlace(): string | undefined {
    this.close();
    if (this.paths) fs.renameSync(this.paths.draft, this.paths.file);
    return this.paths && dirname(this.paths.file);
  }

  get needsFlush(): boolean {
    return this.paths !== undefined;
  }

  discard(): void {
    ifPossible(() => this.close());
    ifPossible(() => this.paths && fs.unlinkSync(this.paths.draft));
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    fs.closeSync(this.descriptor);
  }
}

function flushFolder(folder: string): void {
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

async function flushFolderAsync(folder: string): Promise<void> {
  const handle = await fs.promises.open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** Names the file in a system's error, and keeps its code. Other errors are not the disk's. */
export function writeFailure(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const failure = new InputError(`${path}: cannot be written: ${causeOf(error)}`);
  return Object.assign(failure, { code: errorCode(error) });
}

/** Tries a draft and throws it away. A pipe is not opened, which its reader would take as the end. */
export function checkWritable(path: string): void {
  try {
    if (fs.existsSync(path)) fs.accessSync(path, fs.constants.W_OK);
    if (!isDeviceOrPipe(path)) new Draft(path).discard();
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Each piece is written before the next is asked for, so a source may reuse its buffer. */
export function writeWholeFile(path: string, contents: Contents): void {
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    for (const piece of contents instanceof Uint8Array ? [contents] : contents)
      fs.writeFileSync(draft.descriptor, piece);
    if (draft.needsFlush) fs.fsyncSync(draft.descriptor);
    const folder = draft.putInPlace();
    if (folder) ifPossible(() => flushFolder(folder));
  } catch (error) {
    draft?.discard();
    throw writeFailure(path, error);
  }
}

/** The same, but the thread is free while the disk works. */
export async function writeWholeFileAsync(
  path: string,
  contents: Contents | AsyncIterable<Uint8Array>,
): Promise<void> {
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    for await (const piece of contents instanceof Uint8Array ? [contents] : contents)
      await writeAll(draft.descriptor, piece);
    if (draft.needsFlush) await flush(draft.descriptor);
    const folder = draft.putInPlace();
    if (folder) await flushFolderAsync(folder).catch(() => {});
  } catch (error) {
    draft?.discard();
    throw writeFailure(path, error);
  }
}
