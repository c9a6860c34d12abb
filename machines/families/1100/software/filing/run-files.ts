// The files as one run sees them: its temporary ones, the catalogue, and the names that it uses.
import { InputError } from '../../../../basics/errors.ts';
import { COUNT, listOf, oneOf, record, tableOf } from '../../../../basics/shape.ts';
import { initialValues, stateOf } from '../../../../core/state.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { cardsOfData, withCards } from './data-cards.ts';
import {
  elementIn,
  emptyFile,
  type File,
  type Kind,
  KINDS,
  MOST_ELEMENTS,
  NAME,
  type Owner,
  storedElement,
  type StoredElement,
  withElement,
} from './file.ts';
import { type Name, nameOf, OWN_FILE, spelt } from './names.ts';
import type { Store } from './store.ts';

const MOST_NAMES = 1000;

const FIELDS = {
  /** Each name that a program may use, and the file or tape unit that it stands for. */
  names: tableOf(NAME, MOST_NAMES),
  /** The next record of each file that the program in hand has used. */
  positions: tableOf(COUNT, MOST_NAMES),
  /** The elements that this run has made, the newest last. */
  made: listOf(record({ file: NAME, name: NAME, kind: oneOf(...KINDS) }), MOST_ELEMENTS),
};

export class RunFiles {
  readonly state = stateOf(FIELDS);

  constructor(
    readonly store: Store,
    readonly owner: Owner,
  ) {}

  /** At the end of a run. */
  release(): void {
    this.store.remove(({ owner }) => owner === this.owner);
    Object.assign(this.state, initialValues(FIELDS));
  }

  /** What a program reaches by this name, if the run has assigned it. */
  assigned(name: string): string | undefined {
    return Object.hasOwn(this.state.names, name) ? this.state.names[name] : undefined;
  }

  resolved(name: string): string {
    return this.assigned(name) ?? name;
  }

  use(name: string, file: string): void {
    const names = { ...this.state.names, [name]: file };
    if (Object.keys(names).length > MOST_NAMES)
      throw new InputError(`a run has at most ${MOST_NAMES} names for files`);
    this.state.names = names;
  }

  forget(isUnwanted: (name: string, file: string) => boolean): void {
    const kept = Object.entries(this.state.names).filter((entry) => !isUnwanted(...entry));
    this.state.names = Object.fromEntries(kept);
  }

  /** A temporary file hides a catalogued one of the same name. */
  find(name: string): File | undefined {
    const own = this.resolved(name);
    const file = this.store.find(this.owner, own) ?? this.store.find('catalogue', own);
    return file ?? (own === OWN_FILE ? emptyFile(own, this.owner) : undefined);
  }

  need(name: string): File {
    const file = this.find(name);
    if (!file) throw new InputError(`there is no file ${this.resolved(name)}`);
    return file;
  }

  /** What is written to an unknown file makes it, as a temporary one. */
  toWrite(name: string): File {
    return this.find(name) ?? emptyFile(this.resolved(name), this.owner);
  }

  element({ file, element }: Name, kind: Kind): StoredElement | undefined {
    const found = this.find(file);
    return found && elementIn(found, element, kind);
  }

  /** A bare name is an element of the run's own file if there is one, and otherwise may be a file. */
  nameIn(field: string): Name {
    const name = nameOf(field);
    const isElement = KINDS.some((kind) => this.element(name, kind));
    return field.includes('.') || isElement || !this.find(field)
      ? name
      : { file: field, element: '' };
  }

  put(file: string, element: StoredElement): void {
    const changed = withElement(this.toWrite(file), element);
    this.store.put(changed);
    this.noteMade(changed, element);
  }

  noteMade({ name: file }: File, { kind, name }: StoredElement): void {
    if (kind === 'source') return;
    const others = this.state.made.filter(
      (each) => each.file !== file || each.name !== name || each.kind !== kind,
    );
    this.state.made = [...others, { file, name, kind }].slice(-MOST_ELEMENTS);
  }

  /** Those that are still there, the newest last. */
  made(): StoredElement[] {
    return this.state.made.flatMap(
      ({ file, name, kind }) =>
        this.find(file)?.elements.find((each) => each.name === name && each.kind === kind) ?? [],
    );
  }

  /** The cards of a source element, or of a whole data file. */
  findText(name: Name): readonly Card[] | undefined {
    if (name.element !== '') return this.element(name, 'source')?.cards.sealed;
    const file = this.find(name.file);
    return file && cardsOfData(file);
  }

  text(name: Name): readonly Card[] {
    const cards = this.findText(name);
    if (cards) return cards;
    this.need(name.file);
    throw new InputError(`there is no source element ${spelt(name)}`);
  }

  putText({ file, element }: Name, cards: readonly Card[]): void {
    if (element !== '') return this.put(file, storedElement('source', element, cards));
    const changed = withCards(this.toWrite(file), cards);
    this.store.put(changed);
    this.use(changed.name, changed.name);
  }
}
