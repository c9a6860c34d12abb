/** An assembled program: each word by its address, and where it is entered. */
export interface ObjectProgram {
  readonly image: ReadonlyMap<number, number>;
  readonly start: number;
}

export interface Run {
  readonly first: number;
  readonly words: number[];
}

/** The words in runs of consecutive addresses, none longer than `most`. One begins at `breakAt`. */
export function runsOf(image: ObjectProgram['image'], most: number, breakAt?: number): Run[] {
  const runs: Run[] = [];
  for (const address of [...image.keys()].toSorted((one, other) => one - other)) {
    const last = runs.at(-1);
    const follows = last && last.first + last.words.length === address && address !== breakAt;
    if (follows && last.words.length < most) last.words.push(image.get(address)!);
    else runs.push({ first: address, words: [image.get(address)!] });
  }
  return runs;
}
