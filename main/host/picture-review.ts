// Dropped pictures, from their arrival until the user accepts or discards the cards in them.
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import { DECK_LIMIT, MOST_FILES_IN_A_STACK } from '../../machines/basics/limits.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { baseName, safeFileName, withoutExtension } from '../../machines/media/file-names.ts';
import { type FileTree, memoryTree } from '../../machines/media/file-tree.ts';
import { extensionFor, writeMedium } from '../../machines/media/medium-file.ts';
import { deckOf } from '../../machines/media/medium.ts';
import type { PictureReading } from '../../machines/media/pictures/reading.ts';
import type { Destination, Handlers } from '../../machines/protocol/messages.ts';
import type { PicturePush, PictureRequests } from '../../machines/protocol/pictures.ts';
import { PictureThread } from '../pictures/picture-thread.ts';
import type { FileInTree, SortedDrop } from './picture-drop.ts';

const STOPPED: PictureReading = { cards: [], cautions: ['was not read, because you stopped'] };

export interface Address {
  readonly machine: string;
  readonly to: Destination | undefined;
}

/** Each file is read from the tree that it, or its folder, came in. */
function treeOf(files: readonly FileInTree[]): FileTree {
  const holder = (path: string): FileTree =>
    files.findLast((file) => `${path}/`.startsWith(`${file.path}/`))?.tree ?? memoryTree([]);
  return {
    list: (path) => holder(path).list(path),
    read: (path, limit) => holder(path).read(path, limit),
  };
}

/** Named after the first picture, and never as another file of the drop is. */
function deckFile({ pictures, before, after }: SortedDrop, cards: readonly Card[]): FileInTree {
  const deck = deckOf(cards);
  const isTaken = (name: string): boolean =>
    [...before, ...after].some(({ path }) => path === name);
  let name = `${safeFileName(withoutExtension(baseName(pictures[0]!.path)))}.${extensionFor(deck)}`;
  while (isTaken(name)) name = `pictured ${name}`;
  return { tree: memoryTree([{ name, bytes: writeMedium(name, deck).bytes }]), path: name };
}

export class PictureReview {
  private readonly thread = new PictureThread();
  private drop: SortedDrop = { pictures: [], before: [], after: [] };
  private address: Address | undefined;
  /** The first is being read. Giving up replaces the array, which is how the reading learns of it. */
  private unread: number[] = [];

  readonly handlers: Handlers<PictureRequests> = {
    viewPicture: ({ picture, corners }) =>
      this.thread.ask('view', { bytes: this.bytesOf(picture), corners }),
    readCorners: ({ picture, corners }) =>
      this.thread.ask('readAt', { bytes: this.bytesOf(picture), corners }),
    stopPictures: () => {
      for (const picture of this.unread) this.push({ push: 'picture', picture, reading: STOPPED });
      this.stop();
    },
    discardPictures: () => this.end(),
    acceptPictures: ({ cards }) => this.accept(cards),
  };

  constructor(
    private readonly push: (push: PicturePush) => void,
    private readonly deliver: (address: Address, tree: FileTree, paths: string[]) => Promise<void>,
  ) {}

  /** A second drop joins the first, so that no correction is lost. */
  add(drop: SortedDrop, address: Address): void {
    const { pictures, before, after } = this.drop;
    if (pictures.length + drop.pictures.length > MOST_FILES_IN_A_STACK)
      throw new InputError(`the review is over the limit of ${MOST_FILES_IN_A_STACK} pictures`);
    this.address = address;
    this.drop = {
      pictures: [...pictures, ...drop.pictures],
      before: [...before, ...drop.before],
      after: [...after, ...drop.after],
    };
    const names = drop.pictures.map(({ path }) => path);
    this.push({ push: 'pictures', names, others: drop.before.length + drop.after.length });
    const isIdle = this.unread.length === 0;
    this.unread.push(...names.map((_, index) => pictures.length + index));
    if (isIdle) void this.readAll(this.unread);
  }

  end(): void {
    this.stop();
    this.address = undefined;
    this.drop = { pictures: [], before: [], after: [] };
  }

  private stop(): void {
    this.unread = [];
    this.thread.stop();
  }

  private bytesOf(picture: number): Uint8Array {
    const file = this.drop.pictures[picture];
    if (!file) throw new InputError('that picture is not under review');
    // A copy, since a view would take the whole drop along to the thread.
    return new Uint8Array(file.tree.read(file.path, DECK_LIMIT));
  }

  private async read(picture: number): Promise<PictureReading> {
    try {
      return await this.thread.ask('read', { bytes: this.bytesOf(picture) });
    } catch (error) {
      return { cards: [], cautions: [messageOf(error)] };
    }
  }

  private async readAll(unread: number[]): Promise<void> {
    while (unread.length > 0) {
      const reading = await this.read(unread[0]!);
      if (unread !== this.unread) return;
      this.push({ push: 'picture', picture: unread.shift()!, reading });
    }
  }

  private async accept(cards: readonly Card[]): Promise<void> {
    const { address, drop } = this;
    if (!address) throw new InputError('no pictures are under review');
    const deck = cards.length > 0 ? [deckFile(drop, cards)] : [];
    const files = [...drop.before, ...deck, ...drop.after];
    await this.deliver(
      address,
      treeOf(files),
      files.map(({ path }) => path),
    );
    this.end();
  }
}
