// The assembler and linker as the command line and the workbench use them.
import type { Assembly, Diagnostic } from '../../../core/assembly.ts';
import { paginate } from '../../../languages/assembly/listing-pages.ts';
import { InputError } from '../../../basics/errors.ts';
import type { Source, StorageImage } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import type { Medium } from '../../../media/medium.ts';
import { BadCard, isElementCard, readElements } from './linker/element-cards.ts';
import { Linked, supplies, type Target } from './linker/linker.ts';
import { readObjectCard } from './linker/object-cards.ts';
import { assembleElements } from './sleuth/assembler.ts';
import { isCompiled } from './walk-back.ts';
import { standInsFor } from './missing-routines.ts';
import { notesOf, type Part } from './parts.ts';
import type { Element } from './linker/element.ts';
import type { Dialect } from './sleuth/pass.ts';

export function assemble(source: Source, dialect: Dialect, target: Target): Part {
  const { elements, listing, diagnostics, missing } = assembleElements(
    source.cards,
    dialect,
    (name) => supplies(target, name),
    source,
  );
  const relocatables = elements.map(({ element, labels, rows }) => ({
    element,
    labels,
    lines: rows.flatMap(({ words, statement }) =>
      words.map(({ counter, offset }) => ({ counter, offset, line: statement.number })),
    ),
  }));
  return {
    diagnostics: diagnostics.filter((each) => !missing.has(each)),
    listing: paginate([...listing, ...notesOf(diagnostics)]),
    object: [],
    symbols: new Map(),
    relocatables,
    wants: [...missing].map(([diagnostic, name]) => ({ name, diagnostic })),
  };
}

/** `punch` makes the absolute deck. A problem is placed at the first card of its element. */
export function link(
  input: readonly Card[],
  target: Target,
  punch: (linked: Linked) => Card[],
): Assembly {
  try {
    const { elements, firstCards, rest } = readElements(input);
    if (elements.length === 0)
      throw new BadCard(1, 'this is not a relocatable element; assemble it first');
    const linked = new Linked(elements, target);
    const diagnostics = linked.problems.map(({ element, severity, message }): Diagnostic => ({
      line: firstCards[element] ?? 1,
      column: 1,
      severity,
      message,
    }));
    const notes = diagnostics.map(({ message }) => message.toUpperCase());
    const object = [...punch(linked), ...rest];
    return {
      diagnostics,
      listing: paginate([...linked.map(), ...notes]),
      object,
      symbols: linked.symbols,
    };
  } catch (error) {
    if (!(error instanceof BadCard)) throw error;
    const diagnostics = [
      { line: error.card, column: 1, severity: 'error', message: error.problem } as const,
    ];
    return { diagnostics, listing: paginate([]), object: [], symbols: new Map() };
  }
}

/** Throws InputError if the elements do not make a program. */
export function linkToLoad(
  object: readonly Card[],
  target: Target,
): { linked: Linked; standIns: Element[]; rest: readonly Card[]; notes: string[] } {
  const { elements, rest } = readElements(object);
  if (elements.some(isCompiled) && !elements.some(({ start }) => start))
    throw new InputError('there is no main program, but only routines for one to call');
  const standIns = standInsFor(elements, target);
  const linked = new Linked([...elements, ...standIns], target);
  if (linked.errors.length > 0) throw new InputError(linked.errors.join('; '));
  return { linked, standIns, rest, notes: linked.problems.map(({ message }) => message) };
}

/** Passes over a loader or control cards in front. */
export function readObject(object: Medium, target: Target): StorageImage {
  const cards = object.kind === 'deck' ? object.cards : [];
  if (cards.some(isElementCard)) {
    const { elements } = readElements(cards.slice(cards.findIndex(isElementCard)));
    return new Map(new Linked(elements, target).banks.flatMap(({ words }) => [...words]));
  }
  const loaded = cards.map(readObjectCard).filter((card) => card?.kind === 'words');
  if (loaded.length === 0) throw new InputError('this is not an object deck');
  return new Map(
    loaded.flatMap((card) =>
      card!.words.map((word, index) => [card!.address + index, word] as const),
    ),
  );
}
