// The catalogued files as the operator handles them: looked through, saved, and added to.
import { InputError } from '../../../../basics/errors.ts';
import type { SourceLanguage } from '../../../../core/language.ts';
import type { Feed, Holder, Unit } from '../../../../core/unit.ts';
import type { CatalogueEntry, CatalogueView } from '../../../../core/views.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import { baseName, extensionOf, withoutExtension } from '../../../../media/file-names.ts';
import { deckOf, lengthOf, type Medium, MEDIUM_NOUNS, sliceOf } from '../../../../media/medium.ts';
import { recordOf } from '../../equipment/tapes.ts';
import { cardOfText, textOfCard, wordsOfText } from '../../processor/fieldata.ts';
import { isElementCard, readElements } from '../linker/element-cards.ts';
import { archiveOf, filesIn, isArchive } from './archive.ts';
import { fitsOnCards, linesOfData, withCards } from './data-cards.ts';
import {
  elementIn,
  emptyFile,
  type File,
  type Kind,
  KINDS,
  recordCount,
  recordsOf,
  storedElement,
  withElement,
} from './file.ts';
import { nameOf } from './names.ts';
import { type Store, WORDS_IN_A_SPACE, wordsInFiles } from './store.ts';

/** Where dropped programs go. */
const HOME_FILE = 'MINE';
const LONGEST_NAME = 12;

const DATA_MEDIA = new WeakMap<File['chunks'], Medium>();

/** Lines of text are cards. Anything else is a reel, with a block for each record. */
function mediumOfData(file: File): Medium {
  const known = DATA_MEDIA.get(file.chunks);
  if (known) return known;
  const records = recordsOf(file);
  const isText = fitsOnCards(file) && !records.some((record) => record.includes('@@'));
  const medium: Medium = isText
    ? deckOf(linesOfData(file).map(cardOfText))
    : {
        kind: 'reel',
        blocks: records.map((each) => (each ? recordOf(wordsOfText(each)) : 'mark')),
      };
  DATA_MEDIA.set(file.chunks, medium);
  return medium;
}

function entriesOf(file: File): CatalogueEntry[] {
  const elements = file.elements.map(({ name, kind, cards }) => ({
    id: `${file.name}.${name}${kind === 'source' ? '' : `,${kind[0]!.toUpperCase()}`}`,
    file: file.name,
    name,
    kind,
    length: cards.sealed.length,
  }));
  const count = recordCount(file);
  const length = count - Number(file.chunks.at(-1)?.sealed.at(-1) === '');
  const data = { id: `${file.name}.`, file: file.name, name: '', kind: 'data', length } as const;
  return count > 0 || elements.length === 0 ? [data, ...elements] : elements;
}

/** As a medium, the whole of it is one deck, which puts every file back when it is loaded. */
export class Catalogue implements Unit, Feed {
  readonly kind = 'deck';
  readonly label = 'catalogue';
  readonly input: Feed = this;
  readonly output: Feed = this;
  private shown: { readonly of: unknown; readonly view: CatalogueView } | undefined;

  constructor(
    private readonly store: Store,
    private readonly languages: readonly SourceLanguage[],
  ) {}

  get length(): number {
    return archiveOf(this.files).length;
  }

  get isWritten(): boolean {
    return this.files.length > 0;
  }

  contents(from = 0, to = Infinity): Medium {
    return deckOf(archiveOf(this.files).slice(from, to));
  }

  clear(): void {
    this.store.remove(({ owner }) => owner === 'catalogue');
  }

  /** A program becomes an element, and other cards a data file. What had its name is kept as OLD. */
  load(medium: Medium, path: string): void {
    if (medium.kind !== 'deck')
      throw new InputError(`the catalogue takes cards or text, not ${MEDIUM_NOUNS[medium.kind]}`);
    const { cards } = medium;
    if (isArchive(cards))
      return this.store.put(...filesIn(cards).flatMap((file) => this.displacing(file)));
    const stem = withoutExtension(baseName(path)).toUpperCase();
    const name = stem.replace(/[^A-Z0-9$-]+/g, '-').slice(0, LONGEST_NAME) || 'DROPPED';
    const kind = this.kindOf(path, cards);
    if (!kind)
      return this.store.put(...this.displacing(withCards(emptyFile(name, 'catalogue'), cards)));
    const home = this.find(HOME_FILE) ?? emptyFile(HOME_FILE, 'catalogue');
    const old = home.elements.find((each) => each.kind === kind && each.name === name);
    const elements = [
      ...(old ? [{ ...old, name: `${name}/OLD` }] : []),
      storedElement(kind, name, cards),
    ];
    this.store.put(elements.reduce(withElement, home));
  }

  loadBlanks(): void {
    throw new InputError('the catalogue takes no blank cards');
  }

  takeBack(): boolean {
    return false;
  }

  /** FILE. is its data, and FILE.NAME a source element; add ,R or ,A for the other kinds. */
  part(id: string): Holder {
    const [field = '', letter = 'S'] = id.toUpperCase().split(',');
    const name = nameOf(field.includes('.') ? field : `${field}.`);
    const file = this.find(name.file);
    const kind = KINDS.find((each) => each[0]!.toUpperCase() === letter);
    const element = file && kind && elementIn(file, name.element, kind);
    const medium = name.element
      ? element && deckOf(element.cards.sealed)
      : file && mediumOfData(file);
    if (!medium) throw new InputError(`the catalogue has no ${id.toUpperCase()}`);
    return {
      label: field,
      kind: medium.kind,
      length: lengthOf(medium),
      isWritten: false,
      contents: (from = 0, to = Infinity) => sliceOf(medium, from, to),
      // What is carried away is a copy. Only @DELETE removes anything.
      clear: () => {},
    };
  }

  takeOver(other: Unit): void {
    if (!(other instanceof Catalogue)) return;
    this.store.put(...other.files);
    other.clear();
  }

  view(): CatalogueView {
    const { files: all } = this.store.state;
    if (this.shown?.of === all) return this.shown.view;
    const { files } = this;
    const [entries, used] = [files.flatMap(entriesOf), wordsInFiles(files)];
    this.shown = { of: all, view: { kind: 'catalogue', entries, used, size: WORDS_IN_A_SPACE } };
    return this.shown.view;
  }

  private get files(): File[] {
    return this.store.filesOf('catalogue');
  }

  private find(name: string): File | undefined {
    return this.store.find('catalogue', name);
  }

  private displacing(file: File): File[] {
    const old = this.find(file.name);
    return old ? [{ ...old, name: `${old.name.slice(0, 60)}-OLD` }, file] : [file];
  }

  /** Undefined for data. An element keeps any holes, but a data file only text. */
  private kindOf(path: string, cards: readonly Card[]): Kind | undefined {
    if (isElementCard(cards[0])) {
      readElements(cards);
      return 'relocatable';
    }
    const isSource = (language: SourceLanguage): boolean =>
      language.extensions.includes(extensionOf(path)) || language.recognises({ name: path, cards });
    const isStream = cards[0]?.[0] === cardOfText('@')[0];
    const isBinary = cards.some((card) => textOfCard(card).includes(NO_CHARACTER));
    return isStream || isBinary || this.languages.some(isSource) ? 'source' : undefined;
  }
}
