// One dropped file, and what each model makes of it.
import { InputError } from '../../machines/basics/errors.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Model } from '../../machines/core/model.ts';
import type { OriginalDeck } from '../../machines/core/originals.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { baseName } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import type { MediumFile } from '../../machines/media/medium-file.ts';
import { lengthOf } from '../../machines/media/medium.ts';
import { readSource } from '../../machines/operator/sources.ts';
import type { Destination, FileReceipt } from '../../machines/protocol/messages.ts';
import { recognise } from './recognition.ts';

/** A longer deck is not read again for each other model, nor translated just to be checked. */
export const MOST_CARDS_TRIED = 20_000;

export interface Delivered {
  readonly file: MediumFile;
  readonly to: Destination;
  /** Its copy on the shelf, and whether this drop put that there. */
  readonly kept: { readonly id: string; readonly isNew: boolean } | undefined;
}

export class Parcel {
  choice: FormatChoice = {};
  problems: readonly string[] = [];
  private current: Delivered | undefined;
  private readonly sources = new Map<Model, Source | undefined>();

  /** `to` is where it was dropped, if on anything. */
  constructor(
    readonly tree: FileTree,
    readonly path: string,
    readonly to: Destination | undefined,
    readonly name = baseName(path),
  ) {}

  get delivered(): Delivered | undefined {
    return this.current;
  }

  set delivered(delivered: Delivered | undefined) {
    this.current = delivered;
    this.sources.clear();
  }

  get receipt(): FileReceipt {
    const { name, problems, delivered } = this;
    if (!delivered) return { name, problems };
    const { medium, format, description, code } = delivered.file;
    const found = {
      kind: medium.kind,
      length: lengthOf(medium),
      format,
      description,
      code,
      firstCard: medium.kind === 'deck' ? medium.cards[0] : undefined,
      destination: delivered.to === 'shelf' ? 'shelf' : delivered.to.unit,
      originals: originalsIn(delivered.file).map(({ deck }) => deck.name),
    };
    return { name, problems, found };
  }

  /** In that model's card code. Undefined for a folder or an archive, and for a long deck. */
  sourceFor(model: Model): Source | undefined {
    const { medium } = this.delivered?.file ?? {};
    if (medium?.kind !== 'deck' || medium.cards.length > MOST_CARDS_TRIED) return undefined;
    if (!this.sources.has(model)) this.sources.set(model, this.read(model));
    return this.sources.get(model);
  }

  private read(model: Model): Source | undefined {
    if (['folder', 'zip', 'ccl'].includes(this.delivered!.file.format)) return undefined;
    try {
      const files = { tree: this.tree, folder: '', warn: (): void => {} };
      return { ...readSource(model, this.path, files, this.choice), name: this.name };
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}

/** The original decks among a file's cards, each with its own cards. */
export function originalsIn({
  parts = [],
}: MediumFile): { deck: OriginalDeck; cards: readonly Card[] }[] {
  return parts.flatMap((cards) => {
    const deck = recognise(cards);
    return deck ? [{ deck, cards }] : [];
  });
}
