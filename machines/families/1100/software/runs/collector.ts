// Chooses the relocatable elements of a program, and makes an absolute element of them.
import { InputError } from '../../../../basics/errors.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { storedElement, type StoredElement } from '../filing/file.ts';
import { fileNameOf, nameOf, OWN_FILE, withoutVersion } from '../filing/names.ts';
import type { RunFiles } from '../filing/run-files.ts';
import { loadedTable, SYMBOL_TABLE, type SymbolTable } from '../filing/symbol-table.ts';
import { elementCards, isElementCard, readElements } from '../linker/element-cards.ts';
import { type Element, externalsOf } from '../linker/element.ts';
import { Linked, type Target } from '../linker/linker.ts';
import { standInsFor } from '../missing-routines.ts';
import { isCompiled } from '../walk-back.ts';
import type { Program } from './context.ts';
import { lineOf } from './control-card.ts';
import { bankLine, type MapRequest, readMapLines } from './map-lines.ts';

/** One program unit. A stored element has as many as its source had. */
interface Member {
  readonly home: StoredElement;
  readonly element: Element;
  readonly table: SymbolTable;
}

function membersOf(home: StoredElement): Member[] {
  return readElements(home.cards.sealed.filter(isElementCard)).elements.map((element, index) => ({
    home,
    element,
    table: home.tables.sealed[index] ?? { ...SYMBOL_TABLE.initial, name: home.name },
  }));
}

export function hasStart(home: StoredElement): boolean {
  return membersOf(home).some(({ element }) => element.start);
}

export function mainNameOf(absolute: StoredElement): string | undefined {
  return membersOf(absolute).find(({ element }) => element.start)?.table.name;
}

function relocatablesIn(files: RunFiles, name: string): StoredElement[] {
  return files.find(name)?.elements.filter(({ kind }) => kind === 'relocatable') ?? [];
}

/** Those of the run's own file, and those that it has made in others, the newest last. */
export function relocatablesAtHand(files: RunFiles): StoredElement[] {
  const made = files.made().filter(({ kind }) => kind === 'relocatable');
  return [...relocatablesIn(files, OWN_FILE).filter((each) => !made.includes(each)), ...made];
}

function named(files: RunFiles, field: string): StoredElement[] {
  const name = nameOf(field);
  if (name.element === '') return relocatablesIn(files, files.need(name.file).name);
  const isSo = ({ name: own }: StoredElement): boolean =>
    [own, withoutVersion(own)].includes(field);
  const found = files.element(name, 'relocatable') ?? relocatablesAtHand(files).findLast(isSo);
  if (!found) throw new InputError(`@MAP names "${field}", which is no relocatable element`);
  return [found];
}

function namesDefinedBy({ element }: Member): string[] {
  return element.definitions.map(({ name }) => name);
}

/** The newest main program, and all else but other main programs and what newer elements replace. */
function everything(all: readonly Member[], wanted: readonly Member[]): Member[] {
  const main = all.findLast(({ element }) => element.start);
  const definers = new Map<string, StoredElement>();
  const ranked = [...all, ...all.filter(({ home }) => home === main?.home), ...wanted];
  for (const member of ranked)
    for (const name of namesDefinedBy(member)) definers.set(name, member.home);
  const isReplaced = (member: Member): boolean =>
    member.element.definitions.length > 0 &&
    namesDefinedBy(member).every((name) => definers.get(name) !== member.home);
  return all.filter((each) => each === main || !(each.element.start || isReplaced(each)));
}

/** Nothing calls block data, so it comes in with the common blocks that it fills. */
function isDataFor({ element }: Member, chosen: ReadonlySet<Member>): boolean {
  const fills = (name: string): boolean =>
    [...chosen].some((each) => each.element.sections.some(({ commonName }) => commonName === name));
  const hasCode = element.sections.some(({ group, words }) => group === 'bank 1' && words.length);
  return (
    (!hasCode || element.definitions.length === 0) &&
    element.sections.some(
      ({ group, commonName, words }) => group === 'common' && words.length > 0 && fills(commonName),
    )
  );
}

/** Adds what the chosen call, from the last of `searched` that has it. */
function withCalled(first: readonly Member[], searched: readonly Member[]): Member[] {
  const chosen = new Set(first);
  const others = searched.filter(({ element }) => !element.start);
  const defined = new Set(first.flatMap(namesDefinedBy));
  const definers = new Map(
    others.flatMap((each) => namesDefinedBy(each).map((name) => [name, each])),
  );
  for (const { element } of chosen)
    for (const name of externalsOf(element)) {
      const found = defined.has(name) ? undefined : definers.get(name);
      if (!found) continue;
      chosen.add(found);
      for (const each of namesDefinedBy(found)) defined.add(each);
    }
  // Block data that came with another main program is that program's.
  const programs = searched.filter((each) => each.element.start && !chosen.has(each));
  const data = others.filter(
    (each) => !programs.some(({ home }) => home === each.home) && isDataFor(each, chosen),
  );
  return [...new Set([...chosen, ...data])];
}

function choose(files: RunFiles, { names, libraries }: MapRequest): Member[] {
  const known = new Map<StoredElement, Member[]>();
  const members = (homes: readonly StoredElement[]): Member[] =>
    [...new Set(homes)].flatMap(
      (home) => known.get(home) ?? known.set(home, membersOf(home)).get(home)!,
    );
  const wanted = members(names.flatMap((field) => named(files, field)));
  const atHand = members(relocatablesAtHand(files));
  const homeFiles = names.map((field) => nameOf(field).file).filter((file) => file !== OWN_FILE);
  const searched = [...homeFiles, ...libraries.map(fileNameOf).toReversed()].flatMap((file) =>
    members(relocatablesIn(files, file)),
  );
  const main = wanted.findLast(({ element }) => element.start);
  const first = main
    ? wanted.filter((each) => each === main || !each.element.start)
    : everything([...new Set([...atHand, ...wanted])], wanted);
  if (first.length === 0)
    throw new InputError('nothing has been assembled or compiled in this run');
  const ownFile = members(relocatablesIn(files, OWN_FILE));
  return withCalled(first, [...atHand, ...searched, ...ownFile]);
}

/** Its bank lines name the program units by their numbers. */
export function collect(files: RunFiles, request: MapRequest, name: string): StoredElement {
  const chosen = choose(files, request);
  const lines = request.banks.flatMap((bank) => {
    const homes = bank.names.flatMap((field) => named(files, field));
    const inside = chosen.flatMap(({ home }, index) => (homes.includes(home) ? `IN ${index}` : []));
    return [bankLine(bank), ...inside];
  });
  const cards = [
    ...lines.map(cardOfText),
    ...chosen.flatMap(({ element }) => elementCards(element)),
  ];
  return storedElement(
    'absolute',
    name,
    cards,
    chosen.map(({ table }) => table),
  );
}

/** `missing` are the routines that a compiled program names and nothing defines. */
export function link(absolute: StoredElement, target: Target): Program & { missing: string[] } {
  const members = membersOf(absolute);
  const lines = absolute.cards.sealed.filter((card) => !isElementCard(card)).map(lineOf);
  const banks = readMapLines(lines).banks.map((bank) => ({
    ...bank,
    elements: bank.names.map(Number),
  }));
  const elements = members.map(({ element }) => element);
  if (elements.some(isCompiled) && !elements.some(({ start }) => start))
    throw new InputError('there are only subroutines, and no main program');
  const standIns = standInsFor(elements, target);
  const linked = new Linked([...elements, ...standIns], target, banks);
  if (linked.errors.length > 0) throw new InputError(linked.errors.join('; '));
  return {
    linked,
    tables: members.map(({ table }, index) =>
      loadedTable(table, (counter) => linked.originOf(index, counter)),
    ),
    missing: standIns.map(({ definitions }) => definitions[0]!.name),
  };
}
