/** One firing of the hammers. Strikes that share a line are overprinted. */
export interface Strike {
  /** Lines from the top of the listing's first form, from 0. */
  readonly line: number;
  /** Without trailing blanks. */
  readonly text: string;
}

export interface Listing {
  readonly kind: 'listing';
  readonly linesPerForm: number;
  /** In the order struck, so their lines never decrease. */
  readonly strikes: readonly Strike[];
}

/** Standard fanfold, in inches. */
export const FANFOLD = {
  width: 14.875,
  charactersPerInch: 10,
  linesPerInch: 6,
  /** From the paper's edge to print position 1, which centres 132 positions. */
  leftMargin: 0.8375,
  /** The width of the tear-off strip that carries the sprocket holes. */
  stripWidth: 0.5,
  holePitch: 0.5,
  holeDiameter: 5 / 32,
  linesPerBar: 3,
} as const;

export function formCount({ linesPerForm, strikes }: Listing): number {
  return Math.floor((strikes.at(-1)?.line ?? 0) / linesPerForm) + 1;
}

/** The index of the first strike on or after `line`. */
export function firstStrikeFrom(strikes: readonly Strike[], line: number): number {
  let low = 0;
  let high = strikes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (strikes[middle]!.line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}
