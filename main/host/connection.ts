// One window's conversation with the host.
import { dirname, resolve } from 'node:path';
import { findModel, MODELS } from '../../machines/catalog.ts';
import { at, InputError, messageOf } from '../../machines/basics/errors.ts';
import { REEL_LIMIT } from '../../machines/basics/limits.ts';
import {
  baseName,
  extensionOf,
  joinPath,
  safeFileName,
  withoutExtension,
} from '../../machines/media/file-names.ts';
import {
  type FileTree,
  memoryTree,
  type NamedFile,
  withDistinctNames,
} from '../../machines/media/file-tree.ts';
import { extensionFor, writeMedium } from '../../machines/media/medium-file.ts';
import type { Shelf } from '../workspace/shelf.ts';
import { deckOf } from '../../machines/media/medium.ts';
import { previewRecord } from '../../machines/media/tape/preview.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import { CARD_READER } from '../../machines/operator/loading.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import type {
  Destination,
  Handlers,
  ModelSummary,
  Place,
  Push,
  Receipt,
  Reply,
  RequestName,
  Requests,
  RoomRequests,
} from '../../machines/protocol/messages.ts';
import { plaqueOf } from '../../machines/timeline.ts';
import { disk, diskBelow, forwardSlashes } from '../files/disk.ts';
import { encodeMedium } from '../files/export.ts';
import { Delivery, jobAmong, pathsToStack } from './delivery.ts';
import { Exhibit } from './exhibit.ts';
import type { Host } from './host.ts';
import { readJob } from './jobs.ts';
import { programOfEntry, libraryJob, libraryJobWith, libraryOf, sourcesOf } from './library.ts';
import { sortDrop } from './picture-drop.ts';
import { PictureReview } from './picture-review.ts';
import type { RoomJob } from '../worker/room-job.ts';
import { ENVELOPE, REQUEST_SCHEMAS } from './schemas.ts';
import { SNAPSHOT_EXTENSION } from '../workspace/snapshot-file.ts';
import { trySnapshotFile } from './snapshot-trial.ts';
import { openSnapshot, workbenchHandlers } from './workbench-handlers.ts';

function summaries(): ModelSummary[] {
  return MODELS.map((model) => {
    const { id, name, family, bootUnit, cardCode, trailingBlanks } = model;
    return {
      id,
      name,
      family,
      bootUnit,
      cardCode,
      trailingBlanks,
      plaque: plaqueOf(id),
      library: libraryOf(model),
    };
  });
}

/** A source or a deck as a file would hold it. */
function fileOnShelf(shelf: Shelf, id: string): NamedFile | undefined {
  const { name, kind, length } = shelf.itemOf(id);
  if (kind === 'source') return { name: safeFileName(name), bytes: shelf.openDocument(id) };
  if (kind !== 'deck' || length === 0) return undefined;
  const medium = shelf.open(id);
  const file = `${safeFileName(withoutExtension(name))}.${extensionFor(medium)}`;
  return { name: file, bytes: writeMedium(file, medium).bytes };
}

export class Connection {
  /** The machine that the window shows. */
  machine: string | undefined;
  private delivery: Delivery | undefined;
  /** A frame waits until these have been shown, so a slow window builds no queue. */
  private framesUnshown = 0;
  private heldFrame: Frame | undefined;
  private readonly handlers: Handlers<Requests>;
  private readonly exhibit = new Exhibit((frame) => this.holdFrame(frame));
  private readonly review = new PictureReview(
    (push) => this.push(push),
    async ({ machine, to }, tree, paths) => {
      const receipt = await this.open(machine, tree, paths, to);
      this.show(machine);
      this.push({ push: 'opened', receipt });
    },
  );

  private readonly roomHandlers: Handlers<RoomRequests> = {
    hello: () => ({ models: summaries(), preferences: this.host.preferences }),
    watch: ({ machine }) => this.watch(machine),
    exhibit: ({ machine, job }) => this.showExhibit(machine, job),
    frameShown: () => this.noteFrameShown(),
    mute: ({ isMuted }) => this.host.prefer({ isMuted }),
    operate: ({ machine, control, value }) =>
      this.showAtOnce(this.host.thread(machine).call('operate', control, value)),
    type: ({ machine, text, unit }) => this.host.thread(machine).call('type', text, unit),
    setSpeed: ({ machine, speed }) =>
      this.showAtOnce(this.host.thread(machine).call('setSpeed', speed)),
    startLibraryJob: ({ machine, job }) =>
      this.startJob(libraryJob(findModel(machine), job), false),
    runWithData: ({ machine, job, files }) => {
      const distinct = withDistinctNames(files);
      const data = { tree: memoryTree(distinct), paths: distinct.map(({ name }) => name) };
      const program = programOfEntry(findModel(machine), job);
      return this.startJob(libraryJobWith(program, data, this.warn), true);
    },
    librarySource: ({ machine, job }) => sourcesOf(programOfEntry(findModel(machine), job)),
    demonstrate: ({ machine, isOn }) => this.host.thread(machine).call('demonstrate', isOn),
    addBlanks: ({ machine, unit, count }) =>
      this.host.thread(machine).call('addBlanks', unit, count),
    fitLoop: ({ machine, unit, loop }) => this.host.thread(machine).call('fitLoop', unit, loop),
    drop: ({ machine, to, files }) => {
      const distinct = withDistinctNames(files);
      const tops = distinct.map(({ name }) => joinPath('', name).split('/')[0]!);
      return this.open(machine, memoryTree(distinct), [...new Set(tops)], to);
    },
    reread: ({ index, choice }) => this.lastDelivery.reread(index, choice),
    runDropped: async ({ offer }) => {
      const job = await this.lastDelivery.asJob(offer, this.warn);
      this.delivery = undefined;
      await this.startJob(job, true);
    },
    carry: ({ from, to }) => this.carry(from, to),
    read: ({ place, from, to }) => this.host.read(place, from, to),
    readRecords: async ({ place, from, to }) => {
      const { medium } = await this.host.read(place, from, to);
      return (medium.kind === 'reel' ? medium.blocks : []).map((block) =>
        block === 'mark' ? block : { length: block.data.length, preview: previewRecord(block) },
      );
    },
    export: async ({ place, name, choice }) =>
      encodeMedium(name, (await this.host.read(place)).medium, choice),
    newDeck: async ({ name, copyOf }) => ({
      shelf: this.host.shelf.add(name, copyOf ? (await this.host.read(copyOf)).medium : deckOf([])),
    }),
    spliceDeck: ({ shelf, start, remove, insert }) =>
      this.host.shelf.spliceDeck(shelf, start, remove, insert),
    rename: ({ shelf, name }) => this.host.shelf.rename(shelf, name),
    discard: ({ shelf }) => this.host.shelf.discard(shelf),
    discardMany: ({ items }) => this.host.shelf.discardMany(items),
    undoDiscard: () => this.host.shelf.undoDiscard(),
  };

  /** Joins a window. The shell passes its messages to `receive`, and calls `close` when it goes. */
  constructor(
    private readonly host: Host,
    private readonly send: (message: Uint8Array) => void,
  ) {
    this.handlers = {
      ...this.roomHandlers,
      ...this.review.handlers,
      ...workbenchHandlers(host, this),
    };
    host.connect(this);
  }

  receive(message: unknown): void {
    let envelope;
    try {
      envelope = ENVELOPE.parse(fromBytes(message as Uint8Array));
    } catch {
      return this.warn('The window sent a message that the host cannot read.');
    }
    const { id, name, request } = envelope;
    const reply = (outcome: Omit<Reply, 'id'>): void => this.send(toBytes({ id, ...outcome }));
    this.answer(name, request).then(
      (result) => reply({ result }),
      (error: unknown) => reply({ error: messageOf(error) }),
    );
  }

  close(): void {
    this.exhibit.end();
    this.review.end();
    this.host.disconnect(this);
  }

  push(push: Push): void {
    this.send(toBytes(push));
  }

  offerFrame(frame: Frame): void {
    if (frame.model === this.machine && !this.exhibit.isOn) this.holdFrame(frame);
  }

  private holdFrame(frame: Frame): void {
    this.heldFrame = frame;
    if (this.framesUnshown === 0) this.releaseFrame();
  }

  /** A job opened this way reads only from its own folder down. */
  async openPaths(given: readonly string[]): Promise<void> {
    const paths = given.map((path) => forwardSlashes(resolve(path)));
    try {
      const job = jobAmong(disk, paths);
      const tree = job ? diskBelow(dirname(job)) : disk;
      this.push({
        push: 'opened',
        receipt: await this.open(this.machine!, tree, job ? [job] : paths),
      });
    } catch (error) {
      this.push({ push: 'notice', notice: { severity: 'error', text: messageOf(error) } });
    }
  }

  private get lastDelivery(): Delivery {
    if (!this.delivery) throw new InputError('no files have been dropped');
    return this.delivery;
  }

  show(machine: string): void {
    if (machine !== this.machine) this.push({ push: 'menu', command: `machine:${machine}` });
  }

  readonly warn = (text: string): void => {
    this.push({ push: 'notice', notice: { severity: 'note', text } });
  };

  private async answer<Name extends RequestName>(name: Name, request: unknown): Promise<unknown> {
    const checked = REQUEST_SCHEMAS[name].safeParse(request);
    if (checked.success) return this.handlers[name](checked.data);
    const [issue] = checked.error.issues;
    throw new InputError(
      `the ${issue?.path.join('.') || name} is not acceptable: ${issue?.message}`,
    );
  }

  private showExhibit(machine: string, job: string): Promise<void> {
    this.heldFrame = undefined;
    return this.exhibit.show(findModel(machine), job);
  }

  private watch(id: string): void {
    this.exhibit.end();
    this.machine = this.host.thread(id).model.id;
    this.framesUnshown = 0;
    this.heldFrame = undefined;
    this.host.prefer({ machine: this.machine });
    this.host.welcome(this);
  }

  private releaseFrame(): void {
    const frame = this.heldFrame;
    this.heldFrame = undefined;
    if (!frame) return;
    this.framesUnshown++;
    this.push({ push: 'frame', frame });
  }

  private noteFrameShown(): void {
    this.framesUnshown = Math.max(0, this.framesUnshown - 1);
    if (this.framesUnshown === 0) this.releaseFrame();
  }

  /** The frame that shows a control's effect does not wait its turn. */
  private async showAtOnce(action: Promise<void>): Promise<void> {
    await action;
    this.releaseFrame();
  }

  /** A deck from the shelf comes to the reader as a dropped file would, with its offers. */
  private async carry(from: Place, to: Destination): Promise<void> {
    const { shelf } = this.host;
    if (!('shelf' in from) || to === 'shelf' || to.unit !== CARD_READER)
      return this.host.carry(from, to);
    const file = fileOnShelf(shelf, from.shelf);
    if (!file) return this.host.carry(from, to);
    const receipt = await this.open(to.machine, memoryTree([file]), [file.name], to, from.shelf);
    const [problem] = receipt.files.at(-1)!.problems;
    if (problem && !receipt.files.at(-1)!.found) throw new InputError(problem);
    if (receipt.offers.length === 0) return;
    this.show(to.machine);
    this.push({ push: 'opened', receipt });
  }

  private async startJob(job: RoomJob, isDemonstrated: boolean): Promise<void> {
    await this.host.thread(job.model).call('startJob', job, isDemonstrated);
    this.show(job.model);
  }

  /** Every one is tried before any is shelved. The first is opened, unless all go to the shelf. */
  private async takeSnapshots(
    tree: FileTree,
    paths: readonly string[],
    to?: Destination,
  ): Promise<void> {
    const passed = [];
    for (const path of paths) {
      const bytes = at(path, () => tree.read(path, REEL_LIMIT));
      passed.push({
        name: withoutExtension(baseName(path)),
        bytes,
        model: await trySnapshotFile(path, bytes),
      });
    }
    const [first] = passed.map(({ name, model, bytes }) =>
      this.host.shelf.addSnapshot(name, model, bytes),
    );
    if (to !== 'shelf') await openSnapshot(this.host, first!, this, passed[0]!.model);
  }

  private async open(
    machine: string,
    tree: FileTree,
    paths: readonly string[],
    to?: Destination,
    fromShelf?: string,
  ): Promise<Receipt> {
    const snapshots = paths.filter((path) => extensionOf(path) === SNAPSHOT_EXTENSION);
    if (snapshots.length > 0) {
      await this.takeSnapshots(tree, snapshots, to);
      const others = paths.filter((path) => !snapshots.includes(path));
      return this.open(machine, tree, others, to);
    }
    if (paths.length === 0) return { files: [], offers: [] };
    const job = to === 'shelf' ? undefined : jobAmong(tree, paths);
    if (job) {
      await this.startJob(readJob(tree, job, this.warn), false);
      return { files: [], offers: [] };
    }
    const takesCards = typeof to !== 'object' || to.unit === CARD_READER;
    const withPictures = takesCards && sortDrop(tree, pathsToStack(paths));
    if (withPictures) {
      this.review.add(withPictures, { machine, to });
      return { files: [], offers: [] };
    }
    const earlier = this.delivery;
    this.delivery = new Delivery(
      this.host,
      findModel(machine),
      tree,
      pathsToStack(paths),
      to,
      fromShelf,
    );
    await this.delivery.deliver();
    if (earlier) this.delivery.continueFrom(earlier);
    return this.delivery.receipt;
  }
}
