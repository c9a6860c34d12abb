export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = new Float32Array(values).sort();
  return sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)] ?? 0;
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function dot(first: readonly number[], second: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < first.length; index++) total += first[index]! * second[index]!;
  return total;
}

/** The first of those that score highest. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))] ?? items[0]!;
}

export interface Observation {
  readonly terms: readonly number[];
  readonly value: number;
}

/** A weight for each term. `stiffness` holds at nothing those that the observations leave free. */
export function leastSquares(
  observations: readonly Observation[],
  count: number,
  stiffness: number,
): number[] {
  const rows = times(count, (row) => times(count + 1, (term) => (term === row ? stiffness : 0)));
  for (const { terms, value } of observations) {
    rows.forEach((row, index) => {
      for (let term = 0; term < count; term++) row[term]! += terms[index]! * terms[term]!;
      row[count]! += terms[index]! * value;
    });
  }
  rows.forEach((pivot, index) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[index]! / pivot[index]!;
      for (let term = index; term <= count; term++) row[term]! -= factor * pivot[term]!;
    }
  });
  return rows.map((row, index) => row[count]! / row[index]!);
}

/** The same, fitted again and again without the quarter of the observations that agree least. */
export function robustFit(observations: readonly Observation[], count: number): number[] {
  let weights = leastSquares(observations, count, 1e-3);
  for (let round = 0; round < 3; round++) {
    const errors = observations.map(({ terms, value }) => Math.abs(dot(terms, weights) - value));
    const limit = quantile(errors, 0.75) * 1.001;
    const agreeing = observations.filter((_, index) => errors[index]! <= limit);
    weights = leastSquares(agreeing, count, 1e-3);
  }
  return weights;
}

/** The terms of a smooth surface, for x and y between -1 and 1. */
export function surfaceTerms(x: number, y: number): number[] {
  return [1, x, y, x * y, x * x, y * y];
}
