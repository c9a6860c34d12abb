// The chain of 4 µs sequences that makes up each instruction on the CP-823/U ("Central Processor
// Operation"). The note's charts are lost, so the chains are rebuilt from its prose.
import { oneOf, type ValueOf } from '../../../basics/shape.ts';
import { classOf } from '../processor/repertoire.ts';
import type { Timing } from '../processor/timing.ts';
import { bOf, functionOf } from '../processor/word.ts';

/** B and C run together. An abort is the A sequence that fetches a skipped instruction. */
export const SEQUENCE = oneOf('A', 'Ab', 'Aj', 'BC', 'Bj', 'D', 'abort');
export type Sequence = ValueOf<typeof SEQUENCE>;
/** The first execution of a repeated replace that is indexed, stores by B6 and skips. */
export const LONGEST_CHAIN = 7;

export const SEQUENCE_TIME = 4000;
const LONG_ARITHMETIC_TIME = 8 * SEQUENCE_TIME;
const SHIFT_CYCLES_IN_A_SEQUENCE = 3;
const ADDS_INDEX = 3;
const STORES_BY_B6 = 4;

/** What follows A and Ab. */
function bodyOf(code: number, hasBranched: boolean): Sequence[] {
  switch (code) {
    case 0o00:
    case 0o66:
    case 0o67:
      return [];
    case 0o60:
    case 0o61:
      return hasBranched ? ['BC'] : [];
    case 0o64:
    case 0o65:
      return hasBranched ? ['BC', 'D'] : [];
    case 0o17:
    case 0o62:
    case 0o63:
      return ['BC'];
    case 0o12:
      return ['BC', 'Bj'];
    case 0o16:
      return ['Aj', 'BC'];
    case 0o70:
      return ['BC', hasBranched ? 'abort' : 'Bj'];
    case 0o71:
      return hasBranched ? ['Aj', 'BC', 'Bj'] : ['Aj', 'BC'];
    case 0o72:
      return ['Aj', hasBranched ? 'BC' : 'Bj'];
    default: {
      const isStoredLater = classOf(code) === 'replace' || (code >= 0o73 && code <= 0o76);
      const body: Sequence[] = isStoredLater ? ['BC', 'D'] : ['BC'];
      return hasBranched ? [...body, 'abort'] : body;
    }
  }
}

export function sequencesOf(word: number, hasBranched: boolean): Sequence[] {
  const body = bodyOf(functionOf(word), hasBranched);
  return bOf(word) !== 0 && body.length > 0 ? ['A', 'Ab', ...body] : ['A', ...body];
}

/** One A sequence serves all the executions, and each has an Aj to count B7 down. */
export function repeatedSequencesOf(
  word: number,
  hasBranched: boolean,
  mode: number,
  isFirst: boolean,
): Sequence[] {
  const first: Sequence[] = bOf(word) !== 0 ? ['A', 'Ab', 'Aj'] : ['A', 'Aj'];
  const later: Sequence[] = mode % 4 === ADDS_INDEX ? ['Aj', 'Ab'] : ['Aj'];
  const body = bodyOf(functionOf(word), hasBranched).flatMap((sequence): Sequence[] =>
    sequence === 'D' && mode >= STORES_BY_B6 ? ['Ab', 'D'] : [sequence],
  );
  return [...(isFirst ? first : later), ...body];
}

/** A cycle moves one place for the count's low octal digit, and eight for its high one. */
function shiftCycles(places: number): number {
  return Math.max(places >> 3, places & 7);
}

/** The CP-642B keeps its index registers in fast storage, so their sequences take no time. */
export function timingOfSequences(free: readonly Sequence[]): Timing {
  const timeOf = (word: number, chain: readonly Sequence[]): number => {
    const code = functionOf(word);
    const stretch = code === 0o22 || code === 0o23 ? LONG_ARITHMETIC_TIME : 0;
    return chain.filter((sequence) => !free.includes(sequence)).length * SEQUENCE_TIME + stretch;
  };
  return {
    instruction: (word, hasBranched) => timeOf(word, sequencesOf(word, hasBranched)),
    repeated: (word, ...how) =>
      Math.max(SEQUENCE_TIME, timeOf(word, repeatedSequencesOf(word, ...how))),
    shift: (_word, places) =>
      (Math.ceil(shiftCycles(places) / SHIFT_CYCLES_IN_A_SEQUENCE) | 0) * SEQUENCE_TIME,
    multiply: () => 0,
  };
}
