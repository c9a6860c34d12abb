// Bioctal tape: six frames a word, with level 7 saying what each word is for.
import { ADDRESS_MASK, charactersOf } from '../../processor/word.ts';

/** The loader works from here to the end of the first bank, so a tape cannot load there. */
export const LOADER_ORIGIN = 0o7700;

const LEVEL_7 = 0o100;
const LEADER_FRAMES = 30;
/** Which frame has level 7 besides the sixth. The start word is ours; other loaders pass over it. */
const Kind = { DATA: 6, INSERT: 3, CHECK: 4, START: 5 } as const;

export interface PlacedWord {
  readonly address: number;
  readonly word: number;
}

function framesOf(word: number, kind: number): number[] {
  return charactersOf(word).map((frame, index) =>
    index === kind - 1 || index === 5 ? frame | LEVEL_7 : frame,
  );
}

export function bioctalTape(words: readonly PlacedWord[], start: number | undefined): Uint8Array {
  const leader = Array<number>(LEADER_FRAMES).fill(0);
  const body = words.flatMap(({ address, word }, index) => {
    const next = address + 1;
    // After the last word of the drum a loader's count has carried out of its 15 bits.
    const isChecked = words[index + 1]?.address !== next && next < 0o100000;
    return [
      ...(words[index - 1]?.address === address - 1 ? [] : framesOf(address, Kind.INSERT)),
      ...framesOf(word, Kind.DATA),
      ...(isChecked ? framesOf(next, Kind.CHECK) : []),
    ];
  });
  const ending = start === undefined ? [] : framesOf(start, Kind.START);
  return Uint8Array.from([...leader, LEVEL_7, ...body, ...ending, ...leader]);
}

function hasLevel7(frame: number): boolean {
  return (frame & LEVEL_7) !== 0;
}

/** The words that the loader would store. Gives none unless the tape names an address first. */
export function readBioctal(frames: Uint8Array): PlacedWord[] {
  const words: PlacedWord[] = [];
  const leadIn = frames.findIndex(hasLevel7);
  let address: number | undefined;
  for (let at = leadIn + 1; leadIn >= 0 && hasLevel7(frames[at + 5] ?? 0); at += 6) {
    const six = frames.subarray(at, at + 6);
    const word = six.reduce((sum, frame) => sum * LEVEL_7 + (frame % LEVEL_7), 0);
    const kind = six.findIndex(hasLevel7) + 1;
    if (kind === Kind.INSERT) address = word & ADDRESS_MASK;
    else if (kind === Kind.DATA && address !== undefined) words.push({ address: address++, word });
  }
  return words;
}
