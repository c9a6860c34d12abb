// The application without a window: machines, shelf and workspace. Both shells wrap this.
import { findModel, FIRST_MODEL, MODELS } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import { lengthOf, type Medium, sliceOf } from '../../machines/media/medium.ts';
import type {
  Destination,
  Excerpt,
  MenuCommand,
  Notice,
  Place,
  Preferences,
  Push,
} from '../../machines/protocol/messages.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import { MachineThread } from './machine-thread.ts';
import type { SessionEvent } from '../worker/session.ts';
import { Shelf } from '../workspace/shelf.ts';
import { Workspace } from '../workspace/workspace.ts';

/** A window, as the host sees it. */
interface Connection {
  /** Undefined until it has chosen one. */
  readonly machine: string | undefined;
  push(push: Push): void;
  offerFrame(frame: Frame): void;
  openPaths(paths: readonly string[]): Promise<void>;
}

export class Host {
  readonly shelf: Shelf;
  private readonly workspace: Workspace;
  private readonly threads = new Map<string, MachineThread>();
  private readonly connections = new Set<Connection>();
  /** What happened while no window was there to see it. */
  private readonly unseen: Notice[] = [];
  private readonly unopened: string[] = [];
  private readonly unobeyed: MenuCommand[] = [];
  private readonly running = new Set<string>();
  private savingTrouble: string | null = null;

  /** `log` hears of trouble with the workspace, for a shell that has a terminal. */
  constructor(
    folder: string,
    private readonly log: (text: string) => void = () => {},
  ) {
    this.workspace = new Workspace(folder, {
      report: (text) => (log(text), this.notify({ severity: 'error', text })),
      trouble: (text) => this.reportSaving(text),
      beforeSave: () => this.shelf.storeEdits(),
    });
    this.shelf = new Shelf(this.workspace, () =>
      this.broadcast({ push: 'shelf', items: this.shelf.items }),
    );
    this.workspace.changed();
  }

  get preferences(): Preferences {
    const { machine, isMuted } = this.workspace.manifest.preferences;
    return { machine: MODELS.some(({ id }) => id === machine) ? machine : FIRST_MODEL.id, isMuted };
  }

  prefer(change: Partial<Preferences>): void {
    Object.assign(this.workspace.manifest.preferences, change);
    this.workspace.changed();
  }

  connect(connection: Connection): void {
    this.connections.add(connection);
  }

  disconnect(connection: Connection): void {
    this.connections.delete(connection);
    this.updateWatching();
  }

  /** Brings a window that has chosen its machine up to date. */
  welcome(connection: Connection): void {
    connection.push({ push: 'shelf', items: this.shelf.items });
    connection.push({ push: 'saving', trouble: this.savingTrouble });
    connection.push({ push: 'running', machines: [...this.running] });
    for (const command of this.unobeyed.splice(0)) connection.push({ push: 'menu', command });
    for (const notice of this.unseen.splice(0)) connection.push({ push: 'notice', notice });
    this.updateWatching();
    this.openPaths([]);
  }

  /** Opens files named by the user's own system: the command line, a dialog, the file manager. */
  openPaths(paths: readonly string[]): void {
    this.unopened.push(...paths);
    const connection = this.windows.at(-1);
    if (connection && this.unopened.length > 0) void connection.openPaths(this.unopened.splice(0));
  }

  /** With no window yet, only the wish for the exhibit is kept for the first. */
  menu(command: MenuCommand): void {
    const window = this.windows.at(-1);
    if (window) window.push({ push: 'menu', command });
    else if (command === 'exhibit') this.unobeyed.push(command);
  }

  notify(notice: Notice): void {
    if (this.windows.length === 0) this.unseen.push(notice);
    this.broadcast({ push: 'notice', notice });
  }

  thread(id: string): MachineThread {
    const model = findModel(id);
    let thread = this.threads.get(model.id);
    if (!thread) {
      thread = new MachineThread(model, this.workspace, (event) => this.onEvent(model.id, event));
      this.threads.set(model.id, thread);
    }
    return thread;
  }

  async read(place: Place, from = 0, to = Infinity): Promise<Excerpt> {
    if ('unit' in place)
      return this.thread(place.machine).call('read', place.unit, place.side, from, to);
    const medium = this.shelf.open(place.shelf);
    return {
      name: this.shelf.nameOf(place.shelf),
      length: lengthOf(medium),
      medium: sliceOf(medium, from, to),
    };
  }

  /** A medium that `isShelved` need not be set aside when the next job begins. */
  put(
    to: Exclude<Destination, 'shelf'>,
    medium: Medium,
    name: string,
    isShelved = false,
  ): Promise<void> {
    return this.thread(to.machine).call('load', to.unit, medium, name, isShelved);
  }

  /** What is taken from a unit rests on the shelf until the other unit has it safe. */
  async carry(from: Place, to: Destination): Promise<void> {
    if ('shelf' in from) {
      if (to !== 'shelf')
        await this.put(to, this.shelf.open(from.shelf), this.shelf.nameOf(from.shelf), true);
      return;
    }
    const { length, medium: sample } = await this.read(from, 0, 0);
    if (length === 0 && sample.kind !== 'reel')
      throw new InputError('there is nothing there to take');
    const { medium, name } = await this.thread(from.machine).call('take', from.unit, from.side);
    const shelf = this.shelf.add(name, medium);
    if (to === 'shelf') return;
    await this.put(to, medium, name).catch((error: Error) => {
      throw new InputError(`${error.message}; it is on the shelf instead`);
    });
    await this.thread(to.machine).call('save');
    this.shelf.discard(shelf);
  }

  /** Gives false if the workspace could not be written. */
  async save(): Promise<boolean> {
    await Promise.all([...this.threads.values()].map((thread) => thread.save()));
    return this.workspace.save();
  }

  async close(): Promise<boolean> {
    await Promise.all([...this.threads.values()].map((thread) => thread.stop()));
    const isSaved = await this.workspace.save();
    this.workspace.close();
    return isSaved;
  }

  private get windows(): Connection[] {
    return [...this.connections].filter(({ machine }) => machine !== undefined);
  }

  private updateWatching(): void {
    for (const [id, thread] of this.threads)
      thread.watch(this.windows.some(({ machine }) => machine === id));
  }

  private broadcast(push: Push): void {
    for (const connection of this.windows) connection.push(push);
  }

  private reportSaving(trouble: string | null): void {
    if (trouble === this.savingTrouble) return;
    this.savingTrouble = trouble;
    this.log(trouble ?? 'The workspace is being saved again.');
    this.broadcast({ push: 'saving', trouble });
  }

  private onEvent(id: string, event: SessionEvent): void {
    switch (event.event) {
      case 'frame':
        return this.windows.forEach((connection) => connection.offerFrame(event.frame));
      case 'activity':
        if (event.isRunning) this.running.add(id);
        else this.running.delete(id);
        return this.broadcast({ push: 'running', machines: [...this.running] });
      case 'notice':
        return this.notify(event.notice);
      case 'shelve':
        return void (event.job === undefined
          ? this.shelf.keep(event.name, event.medium)
          : this.shelf.addLeftover(event.name, event.medium, event.job));
      case 'save':
        return this.workspace.storeMachine(id, event.packed);
    }
  }
}
