// From the General Description's "Summary of Instructions with Timing".
import { classOf, isShift } from './repertoire.ts';
import type { Timing } from './timing.ts';
import { channelKOf, functionOf, kOf } from './word.ts';

/** Every time in the table is a whole number of these 1.2 µs steps. */
const STEP = 1200;

/** In microseconds: with the operand in the instruction (k = 0 or 4), in A (7), or in storage. */
type Times = readonly [immediate: number, accumulator: number, storage: number];

interface Row {
  readonly codes: readonly number[];
  readonly times: Times;
  readonly repeated?: Times;
}

const ROWS: readonly Row[] = [
  { codes: [0o01, 0o02], times: [7.2, 8.4, 12] },
  { codes: [0o05, 0o06], times: [7.2, 7.2, 12] },
  { codes: [0o03, 0o07], times: [8.4, 8.4, 12] },
  {
    codes: [0o10, 0o11, 0o20, 0o21, 0o30, 0o31, 0o40, 0o41, 0o42, 0o43],
    times: [8.4, 7.2, 12],
    repeated: [6, 4.8, 7.2],
  },
  {
    codes: [0o04, 0o26, 0o27, 0o50, 0o51, 0o52, 0o53],
    times: [9.6, 8.4, 12],
    repeated: [7.2, 6, 8.4],
  },
  { codes: [0o14, 0o15, 0o16], times: [8.4, 12, 12], repeated: [4.8, 7.2, 7.2] },
  { codes: [0o32, 0o33, 0o47], times: [9.6, 12, 12], repeated: [4.8, 7.2, 7.2] },
  { codes: [0o12], times: [6, 7.2, 12], repeated: [3.6, 4.8, 7.2] },
  { codes: [0o00, 0o60, 0o61, 0o62, 0o63, 0o66, 0o67, 0o70, 0o72, 0o77], times: [6, 7.2, 12] },
  { codes: [0o71], times: [7.2, 8.4, 12] },
  { codes: [0o64, 0o65], times: [9.6, 8.4, 12] },
  { codes: [0o73, 0o74, 0o75, 0o76], times: [12, 18, 18] },
  { codes: [0o13], times: [18, 18, 18] },
  { codes: [0o17], times: [12, 12, 12] },
  { codes: [0o22], times: [19.2, 19.2, 19.2] },
  { codes: [0o23], times: [84, 84, 84] },
];
const REPLACE: Row = { codes: [], times: [18, 18, 18], repeated: [12, 12, 12] };
const RETURN_JUMP_TAKEN: Row = { codes: [], times: [14.4, 13.2, 18] };

const ROW_OF_CODE = new Map(ROWS.flatMap((row) => row.codes.map((code) => [code, row])));
const COLUMN_OF_K = [0, 2, 2, 2, 0, 2, 2, 1] as const;
const STEPS_IN_THE_LONGEST_MULTIPLY = 54;
const PLACES_IN_A_STEP = 15;

function timeOf(word: number, hasBranched: boolean, isRepeated: boolean): number {
  const code = functionOf(word);
  const isTaken = hasBranched && (code === 0o64 || code === 0o65);
  const { times, repeated = times } = isTaken
    ? RETURN_JUMP_TAKEN
    : (ROW_OF_CODE.get(code) ?? REPLACE);
  const k = classOf(code) === 'channel' ? channelKOf(word) : kOf(word);
  return Math.round((isRepeated ? repeated : times)[COLUMN_OF_K[k]!] * 1000);
}

/** The table gives only the shortest and longest shift and multiply; we spread the rest evenly. */
export const TIMING_490: Timing = {
  instruction: (word, hasBranched) => timeOf(word, hasBranched, false),
  repeated: (word, hasBranched, _mode, isFirst) => timeOf(word, hasBranched, !isFirst),
  shift(word, places) {
    const code = functionOf(word);
    const steps = (places / PLACES_IN_A_STEP) | 0;
    if (code === 0o03 || code === 0o07) return Math.min(steps, 3) * STEP;
    return isShift(code) && COLUMN_OF_K[kOf(word)] !== 2 ? Math.min(steps, 2) * STEP : 0;
  },
  multiply(multiplier) {
    const bits = 32 - Math.clz32(multiplier);
    return (((bits * STEPS_IN_THE_LONGEST_MULTIPLY) / 29) | 0) * STEP;
  },
};
