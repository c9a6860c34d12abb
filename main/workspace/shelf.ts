import { randomUUID } from 'node:crypto';
import { at, InputError } from '../../machines/basics/errors.ts';
import { checkCardCount } from '../../machines/basics/limits.ts';
import { checked } from '../../machines/basics/shape.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { deckOf, lengthOf, type Medium } from '../../machines/media/medium.ts';
import { MEDIUM } from '../../machines/media/shapes.ts';
import { splitLines } from '../../machines/media/text.ts';
import { toBytes } from '../../machines/protocol/codec.ts';
import type { DocumentKind, ShelfItem } from '../../machines/protocol/messages.ts';
import type { Manifest } from './manifest.ts';
import { decodeObject, hashOf } from './packing.ts';
import type { Workspace } from './workspace.ts';

type Entry = Manifest['shelf'][number];

/** Named media, sources and snapshots, kept in the workspace and shared by all machines. */
export class Shelf {
  /** Decks edited since the last save; encoding a long one at every keystroke would be slow. */
  private readonly edited = new Map<Entry, Medium>();
  private readonly firstObjects = new WeakMap<Entry, string>();
  /** Each discarding, with the places that its items had. */
  private readonly discarded: (readonly [index: number, Entry])[][] = [];
  private lastOpened: { entry: Entry; medium: Medium } | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: () => void,
  ) {}

  get items(): ShelfItem[] {
    return this.entries.map(({ object: _object, ...item }) => item);
  }

  private get entries(): Entry[] {
    return this.workspace.manifest.shelf;
  }

  add(name: string, medium: Medium): string {
    return this.insertMedium(name, medium, this.workspace.store(toBytes(medium)));
  }

  /** For what a job leaves. A second copy of the same thing would only be clutter. */
  addLeftover(name: string, medium: Medium, job: string): void {
    this.storeEdits();
    const object = this.workspace.store(toBytes(medium));
    if (!this.entries.some((entry) => entry.object === object))
      this.insert(name, { kind: medium.kind, length: lengthOf(medium), object, job });
  }

  /** For a file of the user's, which may be dropped many times. */
  keep(
    name: string,
    contents: Medium | { model: string; text: string },
  ): { id: string; isNew: boolean } {
    this.storeEdits();
    const isSource = 'text' in contents;
    const object = hashOf(isSource ? new TextEncoder().encode(contents.text) : toBytes(contents));
    const isSame = (entry: Entry): boolean =>
      entry.object === object &&
      entry.job === undefined &&
      entry.name.startsWith(name) &&
      entry.model === (isSource ? contents.model : undefined);
    const held = this.entries.find(isSame);
    if (held) return { id: held.id, isNew: false };
    const id = isSource
      ? this.putSource(null, name, contents.model, contents.text)
      : this.add(name, contents);
    return { id, isNew: true };
  }

  itemOf(id: string): ShelfItem {
    return this.find(id);
  }

  nameOf(id: string): string {
    return this.find(id).name;
  }

  idOf(name: string): string {
    const entry = this.entries.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (!entry) throw new InputError(`there is nothing called "${name}" on the shelf`);
    return entry.id;
  }

  putSource(id: string | null, name: string, model: string, text: string): string {
    const stored = {
      length: splitLines(text).length,
      object: this.workspace.store(new TextEncoder().encode(text)),
    };
    const entry = this.entries.find((each) => each.id === id && each.kind === 'source');
    const freeId = id && !this.entries.some((each) => each.id === id) ? id : undefined;
    if (!entry) return this.insert(name, { kind: 'source', model, ...stored }, freeId);
    Object.assign(entry, stored);
    this.changed();
    return entry.id;
  }

  addSnapshot(name: string, model: string, file: Uint8Array): string {
    return this.insert(name, {
      kind: 'snapshot',
      model,
      length: file.length,
      object: this.workspace.store(file),
    });
  }

  /** The bytes of a source or snapshot, which are those of its file. */
  openDocument(id: string, kind?: DocumentKind): Uint8Array {
    const entry = this.find(id);
    if (!entry.model || (kind && entry.kind !== kind))
      throw new InputError(`${entry.name}: is not a ${kind ?? 'source or snapshot'}`);
    return at(entry.name, () => this.workspace.fetch(entry.object));
  }

  openSource(id: string): string {
    return new TextDecoder().decode(this.openDocument(id, 'source'));
  }

  open(id: string): Medium {
    const entry = this.find(id);
    if (entry.model) throw new InputError(`${entry.name}: is a ${entry.kind}, which no unit takes`);
    const held =
      this.edited.get(entry) ??
      (this.lastOpened?.entry === entry ? this.lastOpened.medium : undefined);
    const medium = held ?? at(entry.name, () => this.fetchMedium(entry));
    this.lastOpened = { entry, medium };
    return medium;
  }

  spliceDeck(id: string, start: number, remove: number, insert: readonly Card[]): void {
    const entry = this.find(id);
    const deck = this.open(id);
    if (deck.kind !== 'deck' || start + remove > deck.cards.length) {
      throw new InputError(`${entry.name}: has no card ${start + remove}`);
    }
    const cards = [...deck.cards.slice(0, start), ...insert, ...deck.cards.slice(start + remove)];
    at(entry.name, () => checkCardCount(cards.length));
    if (insert.some((card) => card.length !== (deck.cards[0] ?? insert[0])!.length)) {
      throw new InputError(`${entry.name}: 80-column and 90-column cards cannot share a deck`);
    }
    entry.length = cards.length;
    delete entry.job;
    this.lastOpened = { entry, medium: deckOf(cards) };
    this.edited.set(entry, this.lastOpened.medium);
    this.changed();
  }

  /** A leftover that the user has named is the user's own. */
  rename(id: string, name: string): void {
    const entry = this.find(id);
    entry.name = name;
    delete entry.job;
    this.changed();
  }

  discard(id: string): void {
    this.entries.splice(this.entries.indexOf(this.find(id)), 1);
    this.changed();
  }

  /** Each of these two gives the number of items that `undoDiscard` would now bring back. */
  discardMany(ids: readonly string[]): number {
    this.storeEdits();
    const entries = new Set(ids.map((id) => this.find(id)));
    const places = [...this.entries.entries()].filter(([, entry]) => entries.has(entry));
    for (const [index, { object }] of places.toReversed()) {
      this.workspace.spared.add(object);
      this.entries.splice(index, 1);
    }
    this.discarded.push(places);
    this.changed();
    return places.length;
  }

  undoDiscard(): number {
    for (const [index, entry] of this.discarded.pop() ?? [])
      if (!this.entries.some(({ id }) => id === entry.id)) this.entries.splice(index, 0, entry);
    this.changed();
    return this.discarded.at(-1)?.length ?? 0;
  }

  /** Removes an item only if it is still what was put there. */
  takeBack(id: string): boolean {
    this.storeEdits();
    const entry = this.entries.find((each) => each.id === id);
    const isUntouched = entry !== undefined && entry.object === this.firstObjects.get(entry);
    if (isUntouched) this.discard(id);
    return isUntouched;
  }

  storeEdits(): void {
    for (const [entry, medium] of this.edited) entry.object = this.workspace.store(toBytes(medium));
    this.edited.clear();
  }

  private fetchMedium({ object }: Entry): Medium {
    const bytes = this.workspace.fetch(object);
    return at('its file in the workspace is damaged', () =>
      checked(MEDIUM, decodeObject(bytes), 'the medium'),
    );
  }

  private insertMedium(name: string, medium: Medium, object: string): string {
    return this.insert(name, { kind: medium.kind, length: lengthOf(medium), object });
  }

  private insert(
    wanted: string,
    contents: Omit<Entry, 'id' | 'name'>,
    id: string = randomUUID(),
  ): string {
    let name = wanted;
    for (let copy = 2; this.entries.some((entry) => entry.name === name); copy++) {
      name = `${wanted} (${copy})`;
    }
    this.entries.unshift({ id, name, ...contents });
    this.firstObjects.set(this.entries[0]!, contents.object);
    this.changed();
    return id;
  }

  private find(id: string): Entry {
    const entry = this.entries.find((each) => each.id === id);
    if (!entry) throw new InputError('that is no longer on the shelf');
    return entry;
  }

  private changed(): void {
    this.workspace.changed();
    this.onChange();
  }
}
