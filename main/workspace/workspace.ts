// The folder that holds the shelf and each machine's snapshot. Objects are written first and the
// manifest last, so what is on disk is always one whole save. Until a save succeeds, everything
// stays in memory.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../machines/basics/errors.ts';
import { causeOf, errorCode } from '../files/disk.ts';
import { clearWorkspaceDrafts } from '../files/drafts.ts';
import { writeWholeFile, writeWholeFileAsync } from '../files/whole-file.ts';
import {
  emptyManifest,
  type Manifest,
  OBJECT_NAME,
  objectsNamedBy,
  parseManifest,
} from './manifest.ts';
import { hashOf, type Packed } from './packing.ts';
import { lockWorkspace } from './workspace-lock.ts';

const MANIFEST_FILE = 'workspace.json';
const OBJECTS = 'objects';
const SAVE_DELAY_MS = 200;
const RETRY_DELAY_MS = 3000;
/** Room for 100,000 shelf items. */
const LONGEST_MANIFEST = 32 * 1024 * 1024;

function isPlainFile(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Reading a pipe or a device might never end. */
function readPlainFile(path: string): Buffer {
  if (!fs.statSync(path).isFile()) throw new Error('it is not a plain file');
  return fs.readFileSync(path);
}

export interface WorkspaceListener {
  /** Something had to be set aside. */
  report(text: string): void;
  /** Saving has begun to fail, or with null, to work again. */
  trouble(text: string | null): void;
  /** A save is about to be made; this is the moment to store anything put off. */
  beforeSave(): void;
}

export class Workspace {
  /** Objects that nothing names, but that are kept until the workspace closes. */
  readonly spared = new Set<string>();
  manifest: Manifest = emptyManifest();
  private readonly unwritten = new Map<string, Uint8Array>();
  private unlock: (() => void) | undefined;
  /** Why this folder must not be written to at all. */
  private refusal: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private saving: Promise<boolean> = Promise.resolve(true);
  private openedText: string | undefined;
  private isTidied = false;

  /** Throws only if another workstation has the folder. */
  constructor(
    readonly folder: string,
    private readonly listener: WorkspaceListener,
  ) {
    try {
      this.claim();
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
    try {
      this.load();
    } catch (error) {
      this.refusal = `it cannot be opened (${causeOf(error)})`;
    }
  }

  /** Gives the object's name. */
  store(bytes: Uint8Array): string {
    const hash = hashOf(bytes);
    this.unwritten.set(hash, bytes);
    return hash;
  }

  fetch(hash: string): Uint8Array {
    try {
      const bytes = this.unwritten.get(hash) ?? readPlainFile(this.pathOf(hash));
      if (hashOf(bytes) === hash) return bytes;
    } catch (error) {
      throw new InputError(`its file in the workspace cannot be read: ${causeOf(error)}`);
    }
    throw new InputError('its file in the workspace is damaged');
  }

  storeMachine(id: string, { root, objects }: Packed): void {
    for (const { hash, bytes } of objects) if (bytes) this.unwritten.set(hash, bytes);
    this.manifest.machines[id] = { root, objects: objects.map(({ hash }) => hash) };
    this.changed();
  }

  hasMachine(id: string): boolean {
    return Object.hasOwn(this.manifest.machines, id);
  }

  fetchMachine(id: string): Packed | undefined {
    const saved = this.manifest.machines[id];
    const objects = [...new Set(saved?.objects)].map((hash) => ({ hash, bytes: this.fetch(hash) }));
    return saved && { root: saved.root, objects };
  }

  /** Keeps a copy of a snapshot that cannot be used, and lets the machine start afresh. */
  setMachineAside(id: string, cause: string): void {
    try {
      const aside = this.newAsideFolder();
      fs.mkdirSync(join(aside, OBJECTS));
      writeWholeFile(join(aside, MANIFEST_FILE), Buffer.from(JSON.stringify(this.manifest)));
      for (const hash of new Set(this.manifest.machines[id]?.objects)) {
        const copy = join(aside, OBJECTS, hash);
        if (this.unwritten.has(hash)) writeWholeFile(copy, this.unwritten.get(hash)!);
        else if (isPlainFile(this.pathOf(hash)))
          writeWholeFile(copy, readPlainFile(this.pathOf(hash)));
      }
      this.listener.report(
        `The saved ${id} could not be resumed: ${cause}. It is kept in ${aside}.`,
      );
    } catch (error) {
      this.refusal = `the saved ${id} is damaged and cannot be set aside (${causeOf(error)})`;
    }
    delete this.manifest.machines[id];
    this.changed();
  }

  changed(delay = SAVE_DELAY_MS): void {
    this.timer ??= setTimeout(() => void this.save(), delay).unref();
  }

  /** Gives false, and tries again later, if the save fails. */
  save(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.saving = this.saving.then(async () => {
      this.listener.beforeSave();
      this.forgetUnnamed();
      const cause = this.refusal ?? (await this.write().then(() => undefined, causeOf));
      const kept = 'Everything is still here: save what matters from the shelf before you quit.';
      this.listener.trouble(
        cause ? `The workspace ${this.folder} is not being saved: ${cause}. ${kept}` : null,
      );
      if (cause) this.changed(RETRY_DELAY_MS);
      return !cause;
    });
    return this.saving;
  }

  close(): void {
    clearTimeout(this.timer);
    this.refusal = 'it is closed';
    this.unlock?.();
    this.unlock = undefined;
  }

  private pathOf(hash: string): string {
    return join(this.folder, OBJECTS, hash);
  }

  private claim(): void {
    fs.mkdirSync(join(this.folder, OBJECTS), { recursive: true });
    this.unlock ??= lockWorkspace(this.folder);
  }

  private readManifestText(): string | undefined {
    try {
      const path = join(this.folder, MANIFEST_FILE);
      // One that is too long counts as damaged, and is set aside unread.
      return fs.statSync(path).size > LONGEST_MANIFEST ? '' : readPlainFile(path).toString();
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  }

  private objectsOnDisk(): string[] {
    const folder = join(this.folder, OBJECTS);
    const isThere = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
    return isThere ? fs.readdirSync(folder).filter((name) => OBJECT_NAME.test(name)) : [];
  }

  private load(): void {
    this.openedText = this.readManifestText();
    if (this.openedText === undefined && this.objectsOnDisk().length === 0) return;
    const manifest = parseManifest(this.openedText ?? '');
    if (manifest === 'newer') this.refusal = 'a newer release made it, so it is left as it is';
    else if (manifest === 'damaged') this.setAllAside();
    else this.manifest = manifest;
  }

  private newAsideFolder(): string {
    return fs.mkdtempSync(join(this.folder, `damaged-${new Date().toISOString().slice(0, 10)}-`));
  }

  private setAllAside(): void {
    const aside = this.newAsideFolder();
    for (const name of [MANIFEST_FILE, OBJECTS]) {
      if (fs.existsSync(join(this.folder, name)))
        fs.renameSync(join(this.folder, name), join(aside, name));
    }
    this.listener.report(`The workspace was damaged. It is kept in ${aside}, and a new one begun.`);
  }

  private async write(): Promise<void> {
    // While the folder could not be locked, another workstation may have saved to it.
    if (!this.unlock && this.readManifestText() !== this.openedText) {
      throw new Error('another workstation has changed it');
    }
    this.claim();
    if (!this.isTidied) [this.folder, join(this.folder, OBJECTS)].forEach(clearWorkspaceDrafts);
    this.isTidied = true;
    const text = JSON.stringify(this.manifest, undefined, 1);
    const named = this.objectsInUse();
    const pending = [...this.unwritten].filter(([hash]) => named.has(hash));
    for (const [hash, bytes] of pending) await writeWholeFileAsync(this.pathOf(hash), bytes);
    await writeWholeFileAsync(join(this.folder, MANIFEST_FILE), Buffer.from(text));
    for (const [hash] of pending) this.unwritten.delete(hash);
    const stillNamed = this.objectsInUse();
    const unused = this.objectsOnDisk().filter((hash) => !named.has(hash) && !stillNamed.has(hash));
    for (const hash of unused) fs.rmSync(this.pathOf(hash), { force: true });
  }

  private objectsInUse(): Set<string> {
    return new Set([...objectsNamedBy(this.manifest), ...this.spared]);
  }

  /** Lets go of objects that were replaced before they could be written. */
  private forgetUnnamed(): void {
    const named = this.objectsInUse();
    for (const hash of this.unwritten.keys()) if (!named.has(hash)) this.unwritten.delete(hash);
  }
}
