// scripts/runtime.mjs writes the module itself, from the sources in this folder.

export interface Packed {
  /** Each is the words of an element, in base 36 and with blanks between them. */
  readonly elements: readonly string[];
  /** By model, indices in `elements`. */
  readonly models: Readonly<
    Record<
      string,
      { readonly routines: Readonly<Record<string, number>>; readonly terminal: readonly number[] }
    >
  >;
}

export const PACKED: Packed;
