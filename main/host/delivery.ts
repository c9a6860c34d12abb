// One drop of files: reads each, puts it where it belongs, and remembers enough to take it back.
import { MODELS } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import type { OriginalDeck } from '../../machines/core/originals.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { type Card, widthOf } from '../../machines/media/cards/card.ts';
import { baseName, extensionOf, joinPath } from '../../machines/media/file-names.ts';
import { type FileTree, memoryTree } from '../../machines/media/file-tree.ts';
import { guessKind, type MediumFile, readMedium } from '../../machines/media/medium-file.ts';
import { deckOf, lengthOf, type Medium } from '../../machines/media/medium.ts';
import { CARD_READER, kindTakenBy } from '../../machines/operator/loading.ts';
import { isSourceFile, readSource } from '../../machines/operator/sources.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Destination, FileReceipt, Receipt } from '../../machines/protocol/messages.ts';
import type { Host } from './host.ts';
import { prepareAll } from './jobs.ts';
import type { RoomJob } from '../worker/room-job.ts';
import { type Prospect, prospectsElsewhere, prospectsFor } from './offers.ts';
import { findOnShelf, recognise } from './recognition.ts';

interface Parcel {
  readonly tree: FileTree;
  readonly path: string;
  /** Where it was dropped, if on anything. */
  readonly to: Destination | undefined;
  choice: FormatChoice;
  problems: readonly string[];
  delivered?: { file: MediumFile; to: Destination; shelf: string | undefined } | undefined;
  /** By model, what its compilers make of the file as it was last delivered. */
  sources: Map<Model, Source | undefined>;
}

/** A stack list among the files stands for the rest, which are there for it to name. */
export function pathsToStack(paths: readonly string[]): readonly string[] {
  const lists = paths.filter((path) => extensionOf(path) === 'ccl');
  return lists.length > 0 ? lists : paths;
}

/** The job file among the paths, or directly inside the one folder given. */
export function jobAmong(tree: FileTree, paths: readonly string[]): string | undefined {
  const inside =
    paths.length === 1 ? tree.list(paths[0]!)?.map((name) => joinPath(paths[0]!, name)) : undefined;
  const jobs = (inside ?? paths).filter((path) => extensionOf(path) === 'job');
  if (jobs.length > 1)
    throw new InputError(`there are ${jobs.length} job files here; give one, with its files`);
  return jobs[0];
}

/** The original decks among a file's cards, each with its own cards. */
function originalsIn({ parts = [] }: MediumFile): { deck: OriginalDeck; cards: readonly Card[] }[] {
  return parts.flatMap((cards) => {
    const deck = recognise(cards);
    return deck ? [{ deck, cards }] : [];
  });
}

function hasCompiler({ languages }: Model): boolean {
  return languages.some(({ kind }) => kind === 'compiler');
}

/** Undefined for a model without compilers, and for a file that can be no source. */
function sourceOf({ tree, path, choice, sources }: Parcel, model: Model): Source | undefined {
  if (sources.has(model) || !hasCompiler(model)) return sources.get(model);
  try {
    const source = readSource(model, path, { tree, folder: '', warn: () => {} }, choice);
    sources.set(model, { ...source, name: baseName(path) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    sources.set(model, undefined);
  }
  return sources.get(model);
}

export class Delivery {
  private readonly parcels: Parcel[];

  constructor(
    private readonly host: Host,
    private readonly model: Model,
    tree: FileTree,
    paths: readonly string[],
    to: Destination | undefined,
  ) {
    this.parcels = paths.map((path) => ({
      tree,
      path,
      to,
      choice: {},
      problems: [],
      sources: new Map(),
    }));
  }

  get receipt(): Receipt {
    const offers = this.prospects().map(({ id, title, missing }) => ({ id, title, missing }));
    return { files: this.parcels.map((parcel) => this.receiptFor(parcel)), offers };
  }

  /** Data dropped after a program, or the decks that it was missing, belong with that program. */
  continueFrom(earlier: Delivery): void {
    const isSequel = earlier.model === this.model && !this.hasPurpose;
    const adds = this.inReader().length > 0 || this.originals().length > 0;
    if (isSequel && adds && earlier.hasPurpose) this.parcels.unshift(...earlier.parcels);
  }

  async deliver(from = 0): Promise<Receipt> {
    for (const parcel of this.parcels.slice(from)) {
      try {
        await this.deliverOne(parcel);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const isNamed = error.message.includes(baseName(parcel.path));
        parcel.problems = [isNamed ? error.message : `${parcel.path}: ${error.message}`];
      }
    }
    return this.receipt;
  }

  /** Files stacked behind this one come out too, so that the order is kept. */
  async reread(index: number, choice: FormatChoice): Promise<Receipt> {
    const parcel = this.parcels[index];
    if (!parcel) throw new InputError('that file is not in the last drop');
    const stuck = await this.takeBack(index);
    if (stuck === undefined) {
      parcel.choice = choice;
      return this.deliver(index);
    }
    await this.deliver(stuck + 1);
    throw new InputError(`${this.parcels[stuck]!.path} is already in use; drop it again instead`);
  }

  async asJob(offer: string, warn: (message: string) => void): Promise<RoomJob> {
    const prospect = this.prospects().find(
      ({ id, missing }) => id === offer && missing.length === 0,
    );
    if (!prospect) throw new InputError('that cannot be done with the files last dropped');
    const { model } = prospect;
    const placed = prospect.commands(warn).map((command) => ({ place: '', command }));
    const commands = prepareAll(placed, model, { tree: memoryTree([]), folder: '', warn });
    await this.takeBack(0);
    return { model: model.id, title: prospect.jobTitle, isFromLibrary: false, commands };
  }

  private get hasPurpose(): boolean {
    return this.prospects().some(({ isIncidental }) => !isIncidental);
  }

  private originals(): ReturnType<typeof originalsIn> {
    return this.parcels.flatMap(({ delivered }) => (delivered ? originalsIn(delivered.file) : []));
  }

  /** A deck that this room has no reader for lies on the shelf, and may yet suit another model. */
  private inReader(model = this.model): Source[] {
    return this.parcels.flatMap((parcel) => {
      const { file, to } = parcel.delivered ?? {};
      const isMeant =
        to === 'shelf' ? model !== this.model && !parcel.to : to?.unit === CARD_READER;
      if (file?.medium.kind !== 'deck' || !isMeant || originalsIn(file).length > 0) return [];
      return sourceOf(parcel, model) ?? { name: baseName(parcel.path), cards: file.medium.cards };
    });
  }

  private prospects(): Prospect[] {
    const { model, host } = this;
    const known = model.originals?.decks ?? [];
    const dropped = new Set(
      this.originals()
        .filter(({ deck }) => known.includes(deck))
        .map(({ deck }) => deck.id),
    );
    const original = (id: string): readonly Card[] | undefined =>
      findOnShelf(
        host.shelf,
        known.find((deck) => deck.id === id)!,
      );
    const here = prospectsFor(model, { inputs: this.inReader(), dropped, original });
    if (hasCompiler(model) || here.some(({ isIncidental }) => !isIncidental)) return here;
    const other = MODELS.find(hasCompiler)!;
    return [...prospectsElsewhere(other, this.inReader(other)), ...here];
  }

  /** An original deck is kept on the shelf under its own name, wherever it was dropped. */
  private async deliverOne(parcel: Parcel): Promise<void> {
    const { host } = this;
    const { tree, path } = parcel;
    const target = this.isSourceForTapeReader(parcel) ? undefined : parcel.to;
    const kind = typeof target === 'object' ? kindTakenBy(target.unit) : guessKind(tree, path);
    const file = readMedium(tree, path, kind, { ...parcel.choice, usualCode: this.model.cardCode });
    const to = target ?? this.homeOf(file.medium);
    const originals = originalsIn(file);
    for (const { deck, cards } of originals) {
      if (!findOnShelf(host.shelf, deck)) host.shelf.add(deck.name, deckOf(cards));
    }
    const isShelved = to === 'shelf' && originals.length === file.parts?.length;
    const shelf = isShelved ? undefined : await host.put(to, file.medium, baseName(path));
    parcel.delivered = { file, to, shelf };
    parcel.sources.clear();
    // A compiler reads the text itself, so what could not be punched is no loss.
    const isCompiled = file.medium.kind === 'deck' && sourceOf(parcel, this.model)?.text;
    parcel.problems = isCompiled ? [] : file.problems;
  }

  /** The card reader or the boot device if the medium fits, and otherwise the shelf. */
  private homeOf(medium: Medium): Destination {
    const { id, bootUnit, cardWidth } = this.model;
    if (medium.kind === 'deck')
      return widthOf(medium.cards[0]) === cardWidth ? { machine: id, unit: CARD_READER } : 'shelf';
    return medium.kind === kindTakenBy(bootUnit) ? { machine: id, unit: bootUnit } : 'shelf';
  }

  /** Any bytes make a paper tape, but source dropped where programs go is meant to be assembled. */
  private isSourceForTapeReader({ tree, path, to }: Parcel): boolean {
    const { bootUnit } = this.model;
    const isOnTapeReader =
      typeof to === 'object' && to.unit === bootUnit && bootUnit !== CARD_READER;
    return isOnTapeReader && isSourceFile(this.model, tree, path);
  }

  /** Last first. Gives the index of a file that is already in use, if there is one. */
  private async takeBack(from: number): Promise<number | undefined> {
    for (let index = this.parcels.length - 1; index >= from; index--) {
      const parcel = this.parcels[index]!;
      if (!parcel.delivered) continue;
      const { file, to, shelf } = parcel.delivered;
      const isTaken =
        to === 'shelf'
          ? shelf === undefined || this.host.shelf.takeBack(shelf, file.medium)
          : await this.host.thread(to.machine).call('takeBack', to.unit, file.medium);
      if (!isTaken) return index;
      parcel.delivered = undefined;
    }
    return undefined;
  }

  private receiptFor({ path, problems, delivered }: Parcel): FileReceipt {
    const name = baseName(path);
    if (!delivered) return { name, problems };
    const { medium, format, description, code } = delivered.file;
    const firstCard = medium.kind === 'deck' ? medium.cards[0] : undefined;
    const destination = delivered.to === 'shelf' ? 'shelf' : delivered.to.unit;
    const found = {
      kind: medium.kind,
      length: lengthOf(medium),
      format,
      description,
      code,
      firstCard,
      destination,
      originals: originalsIn(delivered.file).map(({ deck }) => deck.name),
    };
    return { name, problems, found };
  }
}
