// Carries out the instruction in U: jumps, index registers, repeats and channels here, and the rest
// in the arithmetic section.
import { ArithmeticSection } from './arithmetic-section.ts';
import type { ChannelInstructions } from './channel-instructions.ts';
import type { Channels } from '../equipment/channels.ts';
import { meetsNormal } from './conditions.ts';
import { LOWER_PART, Operands } from './operands.ts';
import type { ProcessorState } from './processor-state.ts';
import { TEST_AND_SET } from './repertoire.ts';
import { channelKOf, channelOf, functionOf, HALF, jOf, kOf, SIGN } from './word.ts';

const NO_BRANCH = -1;
const JUMPS = [0o60, 0o61, 0o64, 0o65];
const UNCONDITIONAL_STOP = 4;
/** On a 1230 these set address extensions and 17-bit mode, which we lack. */
const IGNORED_FROM_1230 = [0o7740, 0o7760, 0o7761, 0o7762, 0o7763, 0o7774, 0o7775];
const READ_EXTENSION_TO_Q = 0o7770;

export interface Wiring {
  readonly state: ProcessorState;
  readonly channels: Channels;
  readonly channelInstructions: ChannelInstructions;
  readonly accepts1230: boolean;
  readonly onLockoutReleased: () => void;
}

export class Operations {
  /** Two for each upper half of an instruction: without a branch, and with. 0 until it is met. */
  readonly times = new Int32Array(2 << 15);
  readonly arithmetic: ArithmeticSection;
  private readonly operands: Operands;

  constructor(private readonly wiring: Wiring) {
    const { design, storage } = wiring.channels;
    this.operands = new Operands(wiring.state, storage, design.clockWord);
    this.arithmetic = new ArithmeticSection(wiring.state, this.operands, design);
  }

  /** `address` is y + Bb. The operand lies at `readAt`, and a result goes to `storeAt`. Gives the time. */
  execute(address: number, readAt: number, storeAt: number): number {
    const { state } = this.wiring;
    const word = state.instruction;
    this.arithmetic.stretch = 0;
    state.address = address;
    const target = this.perform(
      word,
      this.operands.read(kOf(word), address, readAt),
      readAt,
      storeAt,
    );
    state.hasBranched = target !== NO_BRANCH;
    if (state.hasBranched) state.program = target;
    state.instructionCount++;
    return this.timeOf(word, state.hasBranched) + this.arithmetic.stretch;
  }

  /** For the instructions whose sequences depend on it, and which know it before they work. */
  willBranch(word: number, address: number): boolean {
    const code = functionOf(word);
    const index = this.wiring.channels.storage.index(jOf(word));
    const y = this.operands.read(kOf(word), address, address) & HALF;
    if (JUMPS.includes(code)) return this.isTaken(code, jOf(word));
    if (code === 0o72) return index !== 0;
    return (code === 0o70 && y === 0) || (code === 0o71 && y === index);
  }

  private timeOf(word: number, hasBranched: boolean): number {
    const { times } = this;
    const { timing } = this.wiring.channels.design;
    const row = (word >> 15) << 1;
    if (times[row] === 0)
      times.set([timing.instruction(word, false), timing.instruction(word, true)], row);
    return times[hasBranched ? row + 1 : row]!;
  }

  /** Gives the address that the instruction jumps or skips to, if it does. */
  private perform(word: number, y: number, readAt: number, storeAt: number): number {
    const { storage } = this.wiring.channels;
    const code = functionOf(word);
    const j = jOf(word);
    switch (code) {
      case 0o00:
      case 0o77:
        return this.skipIf(this.performUnassigned(word >> 18, storeAt));
      case 0o12:
        storage.setIndex(j, y);
        return NO_BRANCH;
      case 0o16:
        this.operands.store(kOf(word), storeAt, storage.index(j));
        return NO_BRANCH;
      case 0o60:
      case 0o61:
      case 0o64:
      case 0o65:
        return this.jump(word, y & HALF);
      case 0o70:
        return this.skipIf(this.beginRepeat(j, y & HALF));
      case 0o71: {
        const isEqual = storage.index(j) === (y & HALF);
        storage.setIndex(j, isEqual ? 0 : storage.index(j) + 1);
        return this.skipIf(isEqual);
      }
      case 0o72:
        if (storage.index(j) === 0) return NO_BRANCH;
        storage.setIndex(j, storage.index(j) - 1);
        return y & HALF;
      default:
        if (code === 0o13 || code === 0o17 || code > 0o60)
          return this.performOnChannel(word, readAt);
        return this.skipIf(this.arithmetic.perform(word, y, storeAt));
    }
  }

  private skipIf(isSkipping: boolean): number {
    return isSkipping ? (this.wiring.state.program + 1) & HALF : NO_BRANCH;
  }

  private isKeySet(j: number): boolean {
    return ((this.wiring.state.keys >> j) & 1) === 1;
  }

  /** An even code tests A or Q, and an odd one the keys. */
  private isTaken(code: number, j: number): boolean {
    const { accumulator, q } = this.wiring.state;
    if (code % 2 === 0) return meetsNormal(j, accumulator, q);
    return j === 0 || j >= UNCONDITIONAL_STOP || this.isKeySet(j);
  }

  /** A jump that stops is always taken, and the computer stops with P at its target. */
  private jump(word: number, target: number): number {
    const { state, channels, onLockoutReleased } = this.wiring;
    const code = functionOf(word);
    const j = jOf(word);
    if (code === 0o60 && j < 2) {
      channels.state.isLockedOut = false;
      onLockoutReleased();
    }
    if (!this.isTaken(code, j)) return NO_BRANCH;
    const isStopping = j === UNCONDITIONAL_STOP || (j > UNCONDITIONAL_STOP && this.isKeySet(j));
    if (code % 2 === 1 && isStopping && !state.ignoresStops)
      Object.assign(state, { isRunning: false, stop: j });
    if (code < 0o64) return target;
    this.operands.storePart(LOWER_PART, channels.addressing.locate(target), state.program);
    return (target + 1) & HALF;
  }

  private beginRepeat(j: number, count: number): boolean {
    const { state, channels } = this.wiring;
    if (count > 0) channels.storage.setIndex(7, count);
    state.repeatsLeft = count;
    state.repeatMode = j;
    state.isRepeatBegun = false;
    return count === 0;
  }

  private performOnChannel(word: number, location: number): number {
    const { state, channels, channelInstructions } = this.wiring;
    const code = functionOf(word);
    const k = channelKOf(word);
    const testsFunctions = code === 0o17 && k < 2 && channels.design.isMilitary;
    if (code !== 0o62 && code !== 0o63 && !testsFunctions) {
      channelInstructions.perform(word, state.address, location);
      state.hasUsedChannel = true;
      return NO_BRANCH;
    }
    const tested = code === 0o62 ? channels.input : channels.output;
    if (!(testsFunctions ? channels.functions : tested).isActive(channelOf(word))) return NO_BRANCH;
    state.polls++;
    return this.operands.read(k, state.address, location) & HALF;
  }

  /** Gives true if the instruction skips. */
  private performUnassigned(code: number, location: number): boolean {
    const { state, channels, accepts1230 } = this.wiring;
    if (code === TEST_AND_SET && channels.design.id === 'cp642b') {
      const flag = channels.storage.read(location);
      if (flag < SIGN) channels.storage.write(location, flag | SIGN);
      return flag < SIGN;
    }
    if (accepts1230 && code === READ_EXTENSION_TO_Q) state.q = 0;
    else if (!accepts1230 || !IGNORED_FROM_1230.includes(code)) state.trap = 'instruction';
    return false;
  }
}
