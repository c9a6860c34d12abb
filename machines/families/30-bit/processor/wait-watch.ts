// These machines have no wait instruction: a program that wants a key goes round a loop. We look at
// it now and then to tell that from work, so that the operator can be told and a job can go on.
import { arrayLike, bits, COUNT, FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import type { ProcessorState } from './processor-state.ts';
import type { Storage } from './storage.ts';

/** About a twentieth of a second. */
export const TICKS_BETWEEN_LOOKS = 50;
const LOOKS_REMEMBERED = 32;
/** A loop is polling if it finds a buffer active once in this many instructions. */
const LONGEST_POLLING_LOOP = 8;
/** Any loop of this many words counts as waiting, after half a minute. */
const SMALL_LOOP = 16;
const LOOKS_AT_A_SMALL_LOOP = 600;
/** After two minutes of certain waiting, time is left to stand still. */
const LOOKS_BEFORE_RESTING = 2400;

export class WaitWatch {
  readonly state = stateOf({
    looks: COUNT,
    digests: arrayLike(new Int32Array(LOOKS_REMEMBERED)),
    countAtLastLook: COUNT,
    anchor: bits(15),
    looksNearAnchor: COUNT,
    looksCertain: COUNT,
    isWaiting: FLAG,
  });

  constructor(
    private readonly processor: ProcessorState,
    private readonly storage: Storage,
    private readonly clockWord: number,
  ) {}

  get hasWaitedLong(): boolean {
    return this.state.looksCertain >= LOOKS_BEFORE_RESTING;
  }

  reset(): void {
    const { state } = this;
    state.looks = state.looksNearAnchor = state.looksCertain = 0;
    state.isWaiting = false;
  }

  /** Gives true if the program has only now been seen to be waiting. */
  look(): boolean {
    const { state, processor } = this;
    const executed = processor.instructionCount - state.countAtLastLook;
    const isPolling = processor.polls > 0 && processor.polls * LONGEST_POLLING_LOOP >= executed;
    const isCertain = (state.looks > 0 && isPolling) || this.isRepeatingItself();
    const isNear = Math.abs(processor.program - state.anchor) < SMALL_LOOP;
    const wasWaiting = state.isWaiting;
    state.looks++;
    state.looksCertain = isCertain ? state.looksCertain + 1 : 0;
    state.looksNearAnchor = isNear ? state.looksNearAnchor + 1 : 0;
    if (!isNear) state.anchor = processor.program;
    state.isWaiting = isCertain || state.looksNearAnchor >= LOOKS_AT_A_SMALL_LOOP;
    state.countAtLastLook = processor.instructionCount;
    processor.polls = 0;
    processor.hasReadClock = false;
    return state.isWaiting && !wasWaiting;
  }

  /** A program that is exactly as it was, and has not read the clock, can never get any further. */
  private isRepeatingItself(): boolean {
    const { state, processor } = this;
    if (processor.hasReadClock) state.looks = Math.min(state.looks, 1);
    const digest = this.digest();
    const earlier = state.digests.subarray(0, Math.min(state.looks, LOOKS_REMEMBERED));
    const isRepeat = !processor.hasReadClock && earlier.includes(digest);
    state.digests[state.looks % LOOKS_REMEMBERED] = digest;
    return isRepeat;
  }

  private digest(): number {
    const { accumulator, q, program } = this.processor;
    const { words } = this.storage;
    let digest = mix(mix(mix(0, accumulator), q), program);
    for (let address = 0; address < words.length; address++)
      if (address !== this.clockWord) digest = mix(digest, words[address]!);
    return digest;
  }
}

function mix(digest: number, word: number): number {
  return Math.imul((digest << 5) | (digest >>> 27), 0x9e3779b1) ^ word;
}
