import { bits, COUNT, FLAG, oneOf, type ValueOf, whole } from '../../../basics/shape.ts';
import { initialValues, type State, stateOf } from '../../../core/state.ts';

/** An interrupt that ignores the lockout. */
const TRAP = oneOf('instruction', 'clock', 'range');

/** A programmed stop is known by its j. */
const STOP = whole(4, 7).or(oneOf('cleared', 'operator', 'breakpoint', 'fault'));
export type Stop = ValueOf<typeof STOP>;

/** What master clear resets. */
const CLEARED_FIELDS = {
  accumulator: bits(30),
  q: bits(30),
  program: bits(15),
  /** The U register, where it came from, and its y after indexing. */
  instruction: bits(30),
  origin: bits(15),
  address: bits(15),
  /** U holds the next instruction to be executed, and P is already past it. */
  isFetched: FLAG,
  hasBranched: FLAG,
  isRunning: FLAG,
  stop: STOP,
  isPastBreakpoint: FLAG,
  repeatsLeft: bits(15),
  repeatMode: bits(3),
  repeatAddress: bits(15),
  isRepeatBegun: FLAG,
  /** A trap yet to be taken; and the last one, with the place and word that caused it. */
  trap: TRAP.orNull(),
  lastTrap: TRAP.orNull(),
  trapOrigin: bits(15),
  trapWord: bits(30),
};
export const CLEARED = initialValues(CLEARED_FIELDS);

const FIELDS = {
  ...CLEARED_FIELDS,
  instructionCount: COUNT,
  /** Bit j is set by jump key or stop key j. */
  keys: bits(8),
  ignoresStops: FLAG,
  /** What the program has done of late, from which we tell that it is only waiting. */
  polls: COUNT,
  hasReadClock: FLAG,
  hasUsedChannel: FLAG,
};

export type ProcessorState = State<typeof FIELDS>;

export function newProcessorState(): ProcessorState {
  return stateOf(FIELDS);
}
