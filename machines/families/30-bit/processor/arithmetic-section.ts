// Function codes 01 to 57, apart from those for the index registers and the channels.
import * as conditions from './conditions.ts';
import type { Design } from './designs.ts';
import type { Operands } from './operands.ts';
import type { ProcessorState } from './processor-state.ts';
import { isShift } from './repertoire.ts';
import * as arithmetic from './word.ts';
import { add, functionOf, jOf, kOf, ONES, SIGN, subtract } from './word.ts';

const SHIFT_COUNT = 0o77;
/** From 40 to 57, adding this to a code makes it a replace. */
const REPLACES = 4;

export class ArithmeticSection {
  /** How much longer than its usual time the last instruction took. */
  stretch = 0;

  constructor(
    private readonly state: ProcessorState,
    private readonly operands: Operands,
    private readonly design: Design,
  ) {}

  /** Gives true if the instruction skips. */
  perform(word: number, y: number, storeAt: number): boolean {
    const { state } = this;
    const code = functionOf(word);
    const j = jOf(word);
    switch (code) {
      case 0o04:
        return conditions.meetsComparison(j, y, state.accumulator, state.q);
      case 0o22:
        return this.multiply(j, y);
      case 0o23:
        return kOf(word) === 7 && this.design.isMilitary ? this.takeRoot(j) : this.divide(j, y);
      case 0o26:
      case 0o27:
        // A and Q change places for the operation, and so for the test.
        state.q = code === 0o26 ? add(state.q, y) : subtract(state.q, y);
        return conditions.meetsNormal(j, state.q, state.accumulator);
      case 0o43:
        return conditions.meetsNormal(j, subtract(state.accumulator, y & state.q), state.q);
      default:
        if (isShift(code)) this.shift(word, y & SHIFT_COUNT);
        else this.combine(code, kOf(word), y, storeAt);
        if (code === 0o40 || code === 0o44) return conditions.meetsParity(j, state.accumulator);
        return conditions.meetsNormal(j, state.accumulator, state.q);
    }
  }

  private shift(word: number, places: number): void {
    const { state } = this;
    const code = functionOf(word);
    const move = code < 0o04 ? arithmetic.shiftRight : arithmetic.rotateLeft;
    if (code === 0o03) arithmetic.shiftPairRight(state, places);
    else if (code === 0o07) arithmetic.rotatePairLeft(state, places);
    else if (code % 2 === 1) state.q = move(state.q, places);
    else state.accumulator = move(state.accumulator, places);
    this.stretch = this.design.timing.shift(word, places);
  }

  /** A register that is stored in itself is complemented. */
  private combine(code: number, k: number, y: number, storeAt: number): void {
    const { state, operands } = this;
    const { accumulator, q } = state;
    switch (code) {
      case 0o10:
        return void (state.q = y);
      case 0o14:
        return operands.store(k, storeAt, k === 0 ? q ^ ONES : q);
      case 0o15:
      case 0o32:
      case 0o33:
        state.accumulator = resultOf(code, accumulator, q, y);
        return operands.store(k, storeAt, k === 4 ? state.accumulator ^ ONES : state.accumulator);
      case 0o47:
        return operands.store(k, storeAt, accumulator & q);
      default:
        if (code > 0o21 && code & REPLACES)
          operands.replace(k, storeAt, resultOf(code, accumulator, q, y));
        else state.accumulator = resultOf(code, accumulator, q, y);
    }
  }

  /** j is tested on the magnitudes, before the signs are put right. */
  private multiply(j: number, y: number): boolean {
    const { state } = this;
    const isNegative = (state.q ^ y) >= SIGN;
    this.stretch = this.design.timing.multiply(arithmetic.magnitude(state.q));
    arithmetic.multiplyMagnitudes(state, y);
    const isSkipping = conditions.meetsNormal(j, state.accumulator, state.q);
    if (isNegative) arithmetic.complementPair(state);
    return isSkipping;
  }

  /** The remainder takes the sign of the quotient (General Description, "23 Divide"). */
  private divide(j: number, y: number): boolean {
    const { state } = this;
    const isNegative = (state.accumulator ^ y) >= SIGN && arithmetic.magnitude(y) !== 0;
    const hasOverflowed = arithmetic.divideMagnitudes(state, y);
    const isSkipping = conditions.meetsDivide(j, hasOverflowed, state.accumulator);
    if (isNegative) arithmetic.complementPair(state);
    return isSkipping;
  }

  private takeRoot(j: number): boolean {
    arithmetic.takeSquareRoot(this.state);
    return conditions.meetsRoot(j, this.state.accumulator);
  }
}

/** What an instruction leaves in A. Codes 30 and 31 clear A and bring in Q first, so never give -0. */
function resultOf(code: number, accumulator: number, q: number, y: number): number {
  switch (code >= 0o40 ? code & ~REPLACES : code) {
    case 0o11:
      return y;
    case 0o15:
      return accumulator;
    case 0o20:
    case 0o24:
      return add(accumulator, y);
    case 0o21:
    case 0o25:
      return subtract(accumulator, y);
    case 0o30:
      return add(add(0, q), y);
    case 0o31:
      return add(subtract(0, q), y);
    case 0o32:
      return add(accumulator, q);
    case 0o33:
      return subtract(accumulator, q);
    case 0o34:
      return add(y, q);
    case 0o35:
      return subtract(y, q);
    case 0o36:
      return add(y, 1);
    case 0o37:
      return subtract(y, 1);
    case 0o40:
      return y & q;
    case 0o41:
      return add(accumulator, y & q);
    case 0o42:
      return subtract(accumulator, y & q);
    case 0o50:
      return accumulator | y;
    case 0o51:
      return accumulator ^ y;
    case 0o52:
      return accumulator & ~y;
    default:
      return (accumulator & ~q) | (y & q);
  }
}
