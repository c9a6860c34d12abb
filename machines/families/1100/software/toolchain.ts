// The assembler and linker as the command line and the workbench use them.
import type { Assembly, Diagnostic } from '../../../core/assembly.ts';
import { paginate } from '../../../languages/assembly/listing-pages.ts';
import { InputError } from '../../../basics/errors.ts';
import type { StorageImage } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import type { Medium } from '../../../media/medium.ts';
import { BadCard, elementCards, isElementCard, readElements } from './linker/element-cards.ts';
import { Linked, supplies, type Target } from './linker/linker.ts';
import { readObjectCard } from './linker/object-cards.ts';
import { type AssembledElement, assembleElements } from './sleuth/assembler.ts';
import type { Dialect } from './sleuth/pass.ts';

/** Where the labels and lines will be loaded, if these elements are linked first. */
function placesOf(
  elements: readonly AssembledElement[],
  target: Target,
): Pick<Assembly, 'symbols' | 'lines'> {
  const linked = new Linked(
    elements.map(({ element }) => element),
    target,
  );
  const symbols = new Map<string, number>();
  const lines = new Map<number, number>();
  elements.forEach(({ labels, rows }, element) => {
    for (const [name, address] of labels)
      if (!symbols.has(name)) symbols.set(name, linked.valueOf(element, address));
    for (const { words, statement } of rows)
      for (const { counter, offset } of words)
        lines.set(linked.originOf(element, counter) + offset, statement.number);
  });
  return { symbols, lines };
}

export function assemble(source: readonly Card[], dialect: Dialect, target: Target): Assembly {
  const { elements, listing, diagnostics } = assembleElements(source, dialect, (name) =>
    supplies(target, name),
  );
  const notes = diagnostics.map(
    ({ line, column, message }) => `LINE ${line}, COLUMN ${column}: ${message.toUpperCase()}`,
  );
  return {
    diagnostics,
    listing: paginate(notes.length > 0 ? [...listing, '', ...notes] : listing),
    object: elements.flatMap(({ element }) => elementCards(element)),
    ...placesOf(elements, target),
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
): { linked: Linked; rest: readonly Card[]; notes: string[] } {
  const { elements, rest } = readElements(object);
  const linked = new Linked(elements, target);
  if (linked.errors.length > 0) throw new InputError(linked.errors.join('; '));
  return { linked, rest, notes: linked.problems.map(({ message }) => message) };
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
