// One drop of files: reads each, puts it where it belongs, and remembers enough to take it back.
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { widthOf } from '../../machines/media/cards/card.ts';
import { extensionOf, joinPath } from '../../machines/media/file-names.ts';
import { type FileTree, memoryTree } from '../../machines/media/file-tree.ts';
import { guessKind, type MediumFile, readMedium } from '../../machines/media/medium-file.ts';
import { deckOf, type Medium } from '../../machines/media/medium.ts';
import { CARD_READER, kindTakenBy } from '../../machines/operator/loading.ts';
import { isSourceFile } from '../../machines/operator/sources.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Destination, Mistakes, Receipt } from '../../machines/protocol/messages.ts';
import { SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { decodeText, splitLines } from '../../machines/media/text.ts';
import type { LooseMedium } from '../worker/own-media.ts';
import { prospectElsewhere } from './elsewhere.ts';
import { errorsIn, mistakesOf } from './mistakes.ts';
import { type Delivered, originalsIn, Parcel } from './parcel.ts';
import type { Host } from './host.ts';
import { prepareAll } from './jobs.ts';
import { libraryProspects } from './library-offers.ts';
import type { RoomJob } from '../worker/room-job.ts';
import { isCompiled, type Materials, programAmong, type Prospect, prospectsFor } from './offers.ts';
import { findOnShelf } from './recognition.ts';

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

export class Delivery {
  private readonly parcels: Parcel[];

  constructor(
    private readonly host: Host,
    private readonly model: Model,
    tree: FileTree,
    paths: readonly string[],
    to: Destination | undefined,
    /** The item that the one file was made from, which needs no second copy. */
    private readonly fromShelf?: string,
  ) {
    this.parcels = paths.map(
      (path) => new Parcel(tree, path, to, fromShelf && host.shelf.nameOf(fromShelf)),
    );
  }

  get receipt(): Receipt {
    const prospects = this.prospects();
    const mistakes = prospects[0]?.model === this.model ? this.mistakes() : undefined;
    const isHopeless = this.errorsHere() > 0;
    const offers = prospects.map(({ id, title, missing, menu }) => ({
      id,
      title,
      missing,
      ...(menu && { menu }),
      ...(isHopeless && ['source', 'terminal'].includes(id) && { isInVain: true }),
    }));
    return {
      files: this.parcels.map(({ receipt }) => receipt),
      offers,
      ...(mistakes && { mistakes }),
    };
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
        const isNamed = error.message.includes(parcel.name);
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
    await this.clearReaders();
    const ownMedia = this.looseMedia();
    // All of its cards are on the shelf, or can be made again from what is.
    return {
      model: model.id,
      title: prospect.jobTitle,
      isFromLibrary: false,
      isRepeatable: true,
      ownMedia,
      commands,
    };
  }

  /** The job loads its own cards. Tapes stay where they are. */
  private async clearReaders(): Promise<void> {
    for (const { delivered } of this.parcels.toReversed()) {
      const { file, to } = delivered ?? {};
      if (file?.medium.kind === 'deck' && typeof to === 'object')
        await this.host.thread(to.machine).call('takeBack', to.unit, file.medium);
    }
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
      return parcel.sourceFor(model) ?? { name: parcel.name, cards: file.medium.cards };
    });
  }

  private readonly materialsFor = (model: Model): Materials => {
    const known = model.originals?.decks ?? [];
    const theirs = this.originals().filter(({ deck }) => known.includes(deck));
    return {
      inputs: this.inReader(model),
      dropped: new Set(theirs.map(({ deck }) => deck.id)),
      original: (id) =>
        findOnShelf(
          this.host.shelf,
          known.find((deck) => deck.id === id)!,
        ),
    };
  };

  /** Infinity if this room sees no program in the files. */
  private errorsHere(): number {
    const { form, program = [] } = programAmong(this.model, this.inReader()) ?? {};
    if (form === undefined) return Infinity;
    return form === 'source' ? errorsIn(this.model, program).length : 0;
  }

  private mistakes(): Mistakes | undefined {
    const { model, host } = this;
    const { form, program = [] } = programAmong(model, this.inReader()) ?? {};
    const shelved = (source: Source): string | undefined => {
      const { kept } =
        this.parcels.find((parcel) => parcel.sourceFor(model) === source)?.delivered ?? {};
      return host.shelf.items.find(({ id, kind }) => id === kept?.id && kind === 'source')?.id;
    };
    return form === 'source' ? mistakesOf(model, program, shelved) : undefined;
  }

  private prospects(): Prospect[] {
    const here = prospectsFor(this.model, this.materialsFor(this.model));
    const errors = this.errorsHere();
    const hasRecipe = here.some(
      ({ id, isIncidental }) => !isIncidental && !['source', 'terminal'].includes(id),
    );
    if (errors === 0 || (errors === Infinity && hasRecipe)) return here;
    const elsewhere = prospectElsewhere(this.model, this.materialsFor, errors);
    const library = libraryProspects(this.model, this.inReader());
    return [...(elsewhere ? [elsewhere] : []), ...here, ...library];
  }

  /** An original deck is kept on the shelf under its own name, wherever it was dropped. */
  private async deliverOne(parcel: Parcel): Promise<void> {
    const { host } = this;
    const { tree, path, name } = parcel;
    const target = this.isMisplaced(parcel) ? undefined : parcel.to;
    const kind = typeof target === 'object' ? kindTakenBy(target.unit) : guessKind(tree, path);
    const file = readMedium(tree, path, kind, { ...parcel.choice, usualCode: this.model.cardCode });
    const to = target ?? this.homeOf(file.medium);
    const originals = originalsIn(file);
    for (const { deck, cards } of originals) {
      if (!findOnShelf(host.shelf, deck)) host.shelf.add(deck.name, deckOf(cards));
    }
    // A reel keeps its name on its unit, and goes to the shelf when it comes off.
    const staysOnUnit = kind === 'reel' && to !== 'shelf';
    if (to !== 'shelf') await host.put(to, file.medium, name, !staysOnUnit);
    parcel.delivered = { file, to, kept: undefined };
    // A compiler reads the text itself, so what could not be punched is no loss, unless it is filed.
    const source =
      to !== 'shelf' && to.unit === 'catalogue' ? undefined : parcel.sourceFor(this.model);
    parcel.problems = source?.text && isCompiled(this.model, source) ? [] : file.problems;
    if (!staysOnUnit && originals.length !== file.parts?.length)
      parcel.delivered = { file, to, kept: this.keep(parcel, file) };
  }

  /** Each file has a copy on the shelf under its own name. That of a source can be edited. */
  private keep(parcel: Parcel, { medium, format }: MediumFile): Delivered['kept'] {
    const { model, host } = this;
    if (this.fromShelf) return { id: this.fromShelf, isNew: false };
    const source = format === 'text' && parcel.to !== 'shelf' ? parcel.sourceFor(model) : undefined;
    if (!source || programAmong(model, [source])?.form !== 'source')
      return host.shelf.keep(parcel.name, medium);
    const lines = splitLines(decodeText(parcel.tree.read(parcel.path, SOURCE_LIMIT)));
    return host.shelf.keep(parcel.name, { model: model.id, text: `${lines.join('\n')}\n` });
  }

  /** Reels and tapes that came with the program, and were put nowhere in particular. */
  private looseMedia(): LooseMedium[] {
    return this.parcels.flatMap(({ name, to, delivered }) => {
      const medium =
        to !== 'shelf' && delivered?.to === 'shelf' ? delivered.file.medium : undefined;
      return medium?.kind === 'reel' || medium?.kind === 'paper-tape' ? [{ name, medium }] : [];
    });
  }

  /** The card reader or the boot device if the medium fits, and otherwise the shelf. */
  private homeOf(medium: Medium): Destination {
    const { id, bootUnit, cardWidth } = this.model;
    if (medium.kind === 'deck')
      return widthOf(medium.cards[0]) === cardWidth ? { machine: id, unit: CARD_READER } : 'shelf';
    return medium.kind === kindTakenBy(bootUnit) ? { machine: id, unit: bootUnit } : 'shelf';
  }

  /**
   * Any bytes make a paper tape, but source dropped where programs go is meant to be assembled.
   * And a tape that is dropped on the card reader along with a program is that program's.
   */
  private isMisplaced({ tree, path, to }: Parcel): boolean {
    const { bootUnit } = this.model;
    const isOnCardReader = typeof to === 'object' && to.unit === CARD_READER;
    if (isOnCardReader && this.parcels.length > 1) return guessKind(tree, path) !== 'deck';
    const isOnTapeReader =
      typeof to === 'object' && to.unit === bootUnit && bootUnit !== CARD_READER;
    return isOnTapeReader && isSourceFile(this.model, tree, path);
  }

  /** Last first. Gives the index of a file that is already in use, if there is one. */
  private async takeBack(from: number): Promise<number | undefined> {
    for (let index = this.parcels.length - 1; index >= from; index--) {
      const parcel = this.parcels[index]!;
      if (!parcel.delivered) continue;
      const { file, to, kept } = parcel.delivered;
      const isTaken =
        to === 'shelf' ||
        (await this.host.thread(to.machine).call('takeBack', to.unit, file.medium));
      if (!isTaken) return index;
      const isEdited = kept?.isNew && !this.host.shelf.takeBack(kept.id);
      if (isEdited && to === 'shelf') return index;
      parcel.delivered = undefined;
    }
    return undefined;
  }
}
