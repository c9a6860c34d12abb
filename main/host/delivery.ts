// One drop of files: reads each, puts it where it belongs, and remembers enough to take it back.
import { InputError, JobFailure } from '../../machines/core/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { widthOf } from '../../machines/media/cards/card.ts';
import { baseName, extensionOf, joinPath } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import { guessKind, type MediumFile, readMedium } from '../../machines/media/medium-file.ts';
import { type Deck, deckOf, lengthOf, type Medium } from '../../machines/media/medium.ts';
import type { StationCommand } from '../../machines/operator/commands.ts';
import {
  assembleToLoad,
  bootable,
  kindTakenBy,
  loadCommand,
} from '../../machines/operator/prepare.ts';
import type { Destination, FileReceipt, Receipt } from '../../machines/protocol/messages.ts';
import type { Host } from './host.ts';
import type { RoomJob } from './jobs.ts';

interface Parcel {
  readonly path: string;
  choice: FormatChoice;
  problems: readonly string[];
  delivered?: { file: MediumFile; to: Destination; shelf: string | undefined } | undefined;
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

export class Delivery {
  private readonly parcels: Parcel[];

  constructor(
    private readonly host: Host,
    private readonly model: Model,
    private readonly tree: FileTree,
    paths: readonly string[],
    private readonly to: Destination | undefined,
  ) {
    this.parcels = paths.map((path) => ({ path, choice: {}, problems: [] }));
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
    return {
      files: this.parcels.map((parcel) => this.receiptFor(parcel)),
      offer: this.program()?.form,
    };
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

  /** The program among the files, with a loader in front and the other decks behind as data. */
  async asJob(warn: (message: string) => void): Promise<RoomJob> {
    const { model } = this;
    const program = this.program();
    if (!program) throw new JobFailure('there is no program among the files last dropped');
    const name = baseName(program.parcel.path);
    const unit = model.bootUnit;
    const commands: StationCommand[] = [
      { verb: 'machine', id: model.id, options: {} },
      program.form === 'source'
        ? assembleToLoad(model, name, program.cards, warn)
        : loadCommand(unit, name, deckOf(bootable(model, name, program.cards, warn))),
      ...this.decks()
        .filter(({ parcel }) => parcel !== program.parcel)
        .map(({ parcel, cards }) => loadCommand(unit, parcel.path, deckOf(cards))),
      { verb: 'blanks', unit, count: model.trailingBlanks },
      { verb: 'boot' },
    ];
    await this.takeBack(0);
    const placed = commands.map((command) => ({ place: '', command }));
    return { model: model.id, title: name, isFromLibrary: false, commands: placed };
  }

  private decks(): { parcel: Parcel; cards: Deck['cards']; form: string }[] {
    return this.parcels.flatMap((parcel) => {
      const { file, to } = parcel.delivered ?? {};
      if (file?.medium.kind !== 'deck' || to === 'shelf' || to?.unit !== this.model.bootUnit)
        return [];
      return [{ parcel, cards: file.medium.cards, form: this.model.classify(file.medium.cards) }];
    });
  }

  /** With a bootable deck in the drop, source is that program's input and no offer is made. */
  private program():
    { parcel: Parcel; cards: Deck['cards']; form: 'source' | 'object' } | undefined {
    const decks = this.decks();
    const programs = decks.filter(({ form }) => form !== 'other');
    const [program] = programs;
    if (programs.length !== 1 || (program?.form !== 'source' && program?.form !== 'object'))
      return undefined;
    return { ...program, form: program.form };
  }

  private async deliverOne(parcel: Parcel): Promise<void> {
    const { host, tree } = this;
    const { path } = parcel;
    const kind = typeof this.to === 'object' ? kindTakenBy(this.to.unit) : guessKind(tree, path);
    const file = readMedium(tree, path, kind, parcel.choice);
    const to = this.to ?? this.homeOf(file.medium);
    const shelf = await host.put(to, file.medium, baseName(path));
    parcel.delivered = { file, to, shelf };
    parcel.problems = file.problems;
  }

  /** The boot device if the medium fits it, and otherwise the shelf. */
  private homeOf(medium: Medium): Destination {
    const { id, bootUnit, cardWidth } = this.model;
    const isRightSize = medium.kind !== 'deck' || widthOf(medium.cards[0]) === cardWidth;
    const fits = medium.kind === kindTakenBy(bootUnit) && isRightSize;
    return fits ? { machine: id, unit: bootUnit } : 'shelf';
  }

  /** Last first. Gives the index of a file that is already in use, if there is one. */
  private async takeBack(from: number): Promise<number | undefined> {
    for (let index = this.parcels.length - 1; index >= from; index--) {
      const parcel = this.parcels[index]!;
      if (!parcel.delivered) continue;
      const { file, to, shelf } = parcel.delivered;
      const isTaken =
        to === 'shelf'
          ? this.host.shelf.takeBack(shelf!, file.medium)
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
    };
    return { name, problems, found };
  }
}
