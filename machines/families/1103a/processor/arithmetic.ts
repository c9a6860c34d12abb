// X, Q and the 72-bit accumulator (PX 18, "General Description"). The only arithmetic that the
// accumulator can do is subtraction, and all that follows about negative zero comes from that.
import { bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { hasBit, magnitude, ONES, POWERS, SIGN, WORD } from './word.ts';

/** The scale factor gives up one place short of a full turn. */
const MOST_NORMALISING_SHIFTS = 71;
const HALF = 2 ** 18;

function extensionOf(word: number): number {
  return word >= SIGN ? ONES : 0;
}

/** Shifts a word left one place, bringing in the top bit of `next`. */
function doubled(word: number, next: number): number {
  return 2 * (word >= SIGN ? word - SIGN : word) + (next >= SIGN ? 1 : 0);
}

function onesIn(half: number): number {
  let count = 0;
  for (let rest = half; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The high and low words of the product of two magnitudes, formed in parts that a number holds. */
function productOf(one: number, other: number): [high: number, low: number] {
  const bottom = one * (other & (HALF - 1));
  const top = one * Math.floor(other / HALF) + Math.floor(bottom / HALF);
  return [Math.floor(top / HALF), (top & (HALF - 1)) * HALF + (bottom & (HALF - 1))];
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

  /** The step of scaling, which `rotate` would make slow. */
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
    const { q, x } = state;
    this.rotate(36);
    const [high, low] = productOf(magnitude(q), magnitude(x));
    if (high + low > 0 && q >= SIGN !== x >= SIGN) this.subtract(high, low);
    else if (high + low > 0) this.subtract(ONES - high, ONES - low);
    else if (q !== 0) {
      // The machine's steps add nothing in all, but they may turn -0 into +0.
      if (q >= SIGN) this.subtractDouble(x);
      this.addDouble(x);
    }
    return onesIn(q & (HALF - 1)) + onesIn(Math.floor(q / HALF));
  }

  /** Q becomes A over X, and A a remainder that is never negative. Gives false if Q cannot hold it. */
  divide(): boolean {
    const { state, isNegative } = this;
    const divisor = magnitude(state.x);
    let remainder = isNegative ? ONES - state.al : state.al;
    const low = isNegative ? ONES - state.ar : state.ar;
    if (remainder >= divisor) return false;
    let quotient = 0;
    for (let place = HALF; place >= 1; place /= HALF) {
      const part = remainder * HALF + (Math.floor(low / place) & (HALF - 1));
      // Rounding can take a quotient up to the next whole number.
      const estimate = Math.floor(part / divisor);
      const digit = estimate * divisor > part ? estimate - 1 : estimate;
      remainder = part - digit * divisor;
      quotient += digit * place;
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
