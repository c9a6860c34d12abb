// A relocatable element: what the assembler makes and the linker takes.

/** The origin of one of the element's location counters, or an external label. */
export interface Term {
  readonly base: number | string;
  readonly sign: 1 | -1;
}

export interface Address {
  readonly addend: number;
  readonly terms: readonly Term[];
}

/** A field of a word that the linker fills. */
export interface Relocation extends Address {
  readonly lowest: number;
  readonly width: number;
}

export interface PlacedWord {
  readonly offset: number;
  readonly bits: number;
  readonly relocations: readonly Relocation[];
}

export const GROUPS = ['absolute', 'bank 1', 'bank 2', 'drum', 'common'] as const;
export type Group = (typeof GROUPS)[number];

/** What was assembled under one location counter. */
export interface Section {
  readonly counter: number;
  readonly group: Group;
  readonly commonName: string;
  /** The lowest location taken up, and one beyond the highest. */
  readonly first: number;
  readonly end: number;
  readonly words: readonly PlacedWord[];
}

export interface Definition extends Address {
  readonly name: string;
}

export interface Element {
  readonly sections: readonly Section[];
  readonly definitions: readonly Definition[];
  readonly start: Address | undefined;
}

export function externalsOf({ sections, definitions, start }: Element): Set<string> {
  const relocations = sections.flatMap(({ words }) => words.flatMap((word) => word.relocations));
  const addresses: Address[] = [...relocations, ...definitions, ...(start ? [start] : [])];
  const bases = addresses.flatMap(({ terms }) => terms.map(({ base }) => base));
  return new Set(bases.filter((base) => typeof base === 'string'));
}
