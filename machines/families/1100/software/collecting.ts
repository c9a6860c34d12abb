// Makes one program of the parts that the languages have translated.
import type { Assembly, Diagnostic } from '../../../core/assembly.ts';
import type { TranslationOptions } from '../../../core/language.ts';
import type { TranslatedPart } from '../../../core/model.ts';
import { paginate } from '../../../languages/assembly/listing-pages.ts';
import { errorAt, inSourceOrder } from '../../../languages/diagnostics.ts';
import { elementCards } from './linker/element-cards.ts';
import { Linked, supplies, type Target } from './linker/linker.ts';
import type { Part, Relocatable } from './parts.ts';

interface Member extends Relocatable {
  readonly linesBefore: number;
}

/** Where the labels and lines will be loaded, if these elements are linked first. */
function placesOf(
  members: readonly Member[],
  linked: Linked,
): Pick<Assembly, 'symbols' | 'lines' | 'scopes'> {
  const symbols = new Map<string, number>();
  const lines = new Map<number, number>();
  members.forEach(({ labels, lines: own, linesBefore }, element) => {
    for (const [name, address] of labels)
      if (!symbols.has(name)) symbols.set(name, linked.valueOf(element, address));
    for (const { counter, offset, line } of own)
      lines.set(linked.originOf(element, counter) + offset, linesBefore + line);
  });
  const scopes = members.flatMap(
    ({ scope }, element) => scope?.((address) => linked.valueOf(element, address)) ?? [],
  );
  return { symbols, lines, scopes };
}

const LEAST_TO_BLAME = 100;

/** A compiled program that cannot fit is refused at its largest array, if it has any to speak of. */
function excessOf(members: readonly Member[], linked: Linked): Diagnostic[] {
  const blocks = members.flatMap(({ blocks: own = [], linesBefore }) =>
    own.map((block) => ({ ...block, line: linesBefore + block.line })),
  );
  if (linked.end <= linked.limit || blocks.length === 0) return [];
  const { name, words, line, isCommon } = blocks.reduce((one, other) =>
    other.words > one.words ? other : one,
  );
  const largest = `${isCommon ? `common block /${name}/` : name || 'an item'}, with ${words} words`;
  const sizes = `with its library routines it needs ${linked.end} words, and can have ${linked.limit}`;
  const problem = `the program is too large for storage: ${sizes}`;
  if (words < LEAST_TO_BLAME) return [errorAt(1, 1, problem)];
  return [errorAt(line, 1, `${problem}; its largest part is ${largest}`)];
}

/** Between assembled elements alone, that is left to the linker. */
function doublesOf(members: readonly Member[]): Diagnostic[] {
  const owners = new Map<string, Member>();
  return members.flatMap((member) =>
    member.element.definitions.flatMap(({ name, addend }) => {
      const earlier = owners.get(name);
      owners.set(name, member);
      if (!earlier || !(earlier.scope || member.scope)) return [];
      const line = member.lines.find(({ offset }) => offset === addend)?.line ?? 1;
      return [
        errorAt(member.linesBefore + line, 1, `an earlier source has a routine called ${name} too`),
      ];
    }),
  );
}

function diagnosticsOf(
  parts: readonly TranslatedPart[],
  members: readonly Member[],
  target: Target,
): Diagnostic[] {
  const defined = new Set(
    members.flatMap(({ element }) => element.definitions.map(({ name }) => name)),
  );
  // A source with errors has no elements, so nothing can be said of what it defines.
  const isWhole = parts.every(({ assembly }) => (assembly as Part).relocatables.length > 0);
  return parts.flatMap(({ assembly, linesBefore }) => {
    const { diagnostics, wants } = assembly as Part;
    const unmet = wants.filter(
      ({ name }) => isWhole && !defined.has(name) && !supplies(target, name),
    );
    const all = inSourceOrder([...diagnostics, ...unmet.map(({ diagnostic }) => diagnostic)]);
    return all.map((each) => ({ ...each, line: each.line + linesBefore }));
  });
}

export function collect(
  parts: readonly TranslatedPart[],
  options: TranslationOptions,
  target: Target,
): Assembly {
  const members = parts.flatMap(({ assembly, linesBefore }) =>
    (assembly as Part).relocatables.map((each) => ({ ...each, linesBefore })),
  );
  const elements = [
    ...members.map(({ element }) => element),
    ...(options.isAtTerminal ? target.library.terminal() : []),
  ];
  const linked = new Linked(elements, target);
  let object: Assembly['object'] | undefined;
  return {
    diagnostics: [
      ...diagnosticsOf(parts, members, target),
      ...doublesOf(members),
      ...excessOf(members, linked),
    ],
    get listing() {
      return paginate(
        parts.flatMap(({ assembly }) => assembly.listing.strikes.map(({ text }) => text)),
      );
    },
    get object() {
      return (object ??= [
        ...elements.flatMap(elementCards),
        ...parts.flatMap(({ assembly }) => assembly.object),
      ]);
    },
    ...placesOf(members, linked),
  };
}
