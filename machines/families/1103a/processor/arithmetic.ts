// X, Q and the 72-bit accumulator (PX 18, "General Description"). The only arithmetic that the
// accumulator can do is subtraction, and all that follows about negative zero comes from that.
import { bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { hasBit, magnitude, ONES, POWERS, SIGN, WORD } from './word.ts';

/** The scale factor gives up one place short of a full turn. */
const MOST_NORMALISING_SHIFTS = 71;

function extensionOf(word: number): number {
  return word >= SIGN ? ONES : 0;
}

/** Shifts a word left one place, bringing in the top bit of `next`. */
function doubled(word: number, next: number): number {
  return 2 * (word >= SIGN ? word - SIGN : word) + (next >= SIGN ? 1 : 0);
}

export class Arithmetic {
  readonly state = stateOf({ al: bits(36), ar: bits(36), q: bits(36), x: bits(36) });

  get isNegative(): boolean {
    return this.state.al >= SIGN;
  }

  /** Gives true if there was an end-around borrow. */
  subtract(left: number, right: number): boolean {
    const { state } = this;
    const isBorrowed = state.al < left || (state.al === left && state.ar < right);
    const low = state.ar - right - Number(isBorrowed);
    const high = state.al - left - Number(low < 0);
    state.ar = low < 0 ? low + WORD : low;
    state.al = high < 0 ? high + WORD : high;
    return isBorrowed;
  }

  subtractDouble(word: number): void {
    this.subtract(extensionOf(word), word);
  }

  addDouble(word: number): void {
    this.subtractDouble(ONES - word);
  }

  addSplit(word: number): void {
    this.subtract(ONES, ONES - word);
  }

  clear(): void {
    this.state.al = this.state.ar = 0;
  }

  load(word: number): void {
    this.clear();
    this.addDouble(word);
  }

  rotate(places: number): void {
    const { state } = this;
    const isSwapped = places % 72 >= 36;
    const left = isSwapped ? state.ar : state.al;
    const right = isSwapped ? state.al : state.ar;
    const scale = POWERS[places % 36]!;
    const kept = WORD / scale;
    const fromLeft = Math.floor(left / kept);
    const fromRight = Math.floor(right / kept);
    state.al = (left - fromLeft * kept) * scale + fromRight;
    state.ar = (right - fromRight * kept) * scale + fromLeft;
  }

  /** The step of multiplying and scaling, which `rotate` would make slow. */
  private rotateOnce(): void {
    const { al, ar } = this.state;
    this.state.al = doubled(al, ar);
    this.state.ar = doubled(ar, al);
  }

  get isNormalised(): boolean {
    return hasBit(this.state.ar, 35) !== hasBit(this.state.ar, 34);
  }

  /** Gives the number of places shifted after the first 36. */
  normalise(): number {
    this.rotate(36);
    let places = 0;
    for (; !this.isNormalised && places < MOST_NORMALISING_SHIFTS; places++) this.rotateOnce();
    return places;
  }

  /** Adds Q times X to what A held before it was rotated 36 places. Gives the ones in Q. */
  multiply(): number {
    const { state } = this;
    const needsCorrection = state.q >= SIGN;
    let ones = 0;
    if (needsCorrection) this.subtractDouble(state.x);
    for (let step = 0; step < 36; step++) {
      this.rotateOnce();
      if (state.q >= SIGN) {
        this.addDouble(state.x);
        ones++;
      }
      state.q = doubled(state.q, state.q);
    }
    if (needsCorrection) this.addDouble(state.x);
    return ones;
  }

  /** Q becomes A over X, and A a remainder that is never negative. Gives false if Q cannot hold it. */
  divide(): boolean {
    const { state, isNegative } = this;
    const divisor = magnitude(state.x);
    let remainder = isNegative ? ONES - state.al : state.al;
    let low = isNegative ? ONES - state.ar : state.ar;
    if (remainder >= divisor) return false;
    let quotient = 0;
    for (let step = 0; step < 36; step++) {
      remainder = 2 * remainder + Number(low >= SIGN);
      low = doubled(low, low);
      const fits = remainder >= divisor;
      if (fits) remainder -= divisor;
      quotient = 2 * quotient + Number(fits);
    }
    if (isNegative && remainder > 0) {
      quotient++;
      remainder = divisor - remainder;
    }
    if (quotient >= SIGN) return false;
    state.q = quotient > 0 && isNegative !== state.x >= SIGN ? ONES - quotient : quotient;
    this.load(remainder);
    return true;
  }
}
