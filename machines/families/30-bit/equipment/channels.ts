// Buffered channels and their interrupts. Priority among them is our own.
import type { Scheduler } from '../../../core/scheduler.ts';
import { arrayLike, bits, FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import * as map from '../processor/designs.ts';
import type { ExtendedAddressing } from '../processor/extended-addressing.ts';
import type { Storage } from '../processor/storage.ts';
import { HALF, UPPER_HALF } from '../processor/word.ts';

export const MOST_CHANNELS = 16;
/** A bit for each channel. */
const BY_CHANNEL = bits(MOST_CHANNELS);

const highestBit = (mask: number): number => 31 - Math.clz32(mask);

/** One kind of buffer on every channel. */
class Buffers {
  readonly state = stateOf({ active: BY_CHANNEL, monitored: BY_CHANNEL, requesting: BY_CHANNEL });

  constructor(
    private readonly channels: Channels,
    readonly controlWords: number,
    readonly entrances: number,
  ) {}

  isActive(channel: number): boolean {
    return ((this.state.active >> channel) & 1) === 1;
  }

  start(channel: number, isMonitored: boolean): void {
    this.terminate(channel);
    this.state.active |= 1 << channel;
    this.state.monitored |= Number(isMonitored) << channel;
  }

  terminate(channel: number): void {
    this.state.active &= ~(1 << channel);
    this.state.monitored &= ~(1 << channel);
  }

  /** Ends the buffer as its last word does. */
  finish(channel: number): void {
    this.state.requesting |= this.state.monitored & (1 << channel);
    this.terminate(channel);
  }

  /** Steps the control word, and gives the location of the word to be moved. */
  advance(channel: number): number {
    const { storage, addressing, scheduler, design } = this.channels;
    const control = storage.read(this.controlWords + channel);
    const address = control & HALF;
    storage.write(this.controlWords + channel, (control & UPPER_HALF) | ((address + 1) & HALF));
    if (address === control >> 15) this.finish(channel);
    scheduler.state.now += design.storageCycle;
    return addressing.locateForChannel(channel, address);
  }

  clear(): void {
    Object.assign(this.state, { active: 0, monitored: 0, requesting: 0 });
  }
}

export class Channels {
  readonly input = new Buffers(this, map.INPUT_CONTROL_WORDS, map.INPUT_ENTRANCES);
  readonly output = new Buffers(this, map.OUTPUT_CONTROL_WORDS, map.OUTPUT_ENTRANCES);
  readonly functions = new Buffers(this, map.FUNCTION_CONTROL_WORDS, map.FUNCTION_ENTRANCES);
  readonly state = stateOf({
    isLockedOut: FLAG,
    externalRequests: BY_CHANNEL,
    externalLockouts: BY_CHANNEL,
    /** The word that each channel's equipment last put on its input lines. */
    inputLines: arrayLike(new Int32Array(MOST_CHANNELS), bits(30)),
    statusWords: arrayLike(new Int32Array(MOST_CHANNELS), bits(30)),
    /** The output registers. The 490 has C1 for its two intercomputer channels. */
    c0: bits(30),
    c1: bits(30),
  });
  private readonly byPriority = [this.functions, this.output, this.input];

  constructor(
    readonly design: map.Design,
    readonly storage: Storage,
    readonly addressing: ExtendedAddressing,
    readonly scheduler: Scheduler,
  ) {}

  get hasActiveBuffer(): boolean {
    const { input, output, functions } = this;
    return (input.state.active | output.state.active | functions.state.active) !== 0;
  }

  get wantsInterrupt(): boolean {
    const { state, input, output, functions } = this;
    const monitors = input.state.requesting | output.state.requesting | functions.state.requesting;
    return !state.isLockedOut && (this.externals | monitors) !== 0;
  }

  /** Answers the most urgent request, and gives the address of its entrance. */
  takeInterrupt(): number {
    const { state } = this;
    if (this.externals !== 0) {
      const channel = highestBit(this.externals);
      state.externalRequests &= ~(1 << channel);
      if (this.design.isMilitary)
        this.storage.write(map.STATUS_WORDS + channel, state.statusWords[channel]!);
      return map.EXTERNAL_ENTRANCES + channel;
    }
    const buffers = this.byPriority.find((each) => each.state.requesting !== 0)!;
    const channel = highestBit(buffers.state.requesting);
    buffers.state.requesting &= ~(1 << channel);
    return buffers.entrances + channel;
  }

  noteOutput(channel: number, word: number): number {
    this.state[channel < 2 && !this.design.isMilitary ? 'c1' : 'c0'] = word;
    return word;
  }

  masterClear(): void {
    for (const buffers of this.byPriority) buffers.clear();
    Object.assign(this.state, { externalRequests: 0, externalLockouts: 0, c0: 0, c1: 0 });
    this.state.isLockedOut = false;
  }

  parts(): PartStates {
    return {
      channels: this.state,
      'input buffers': this.input.state,
      'output buffers': this.output.state,
      'function buffers': this.functions.state,
    };
  }

  private get externals(): number {
    return this.state.externalRequests & ~this.state.externalLockouts;
  }
}

/** One channel, as the equipment on it sees it. */
export class Cable {
  constructor(
    private readonly channels: Channels,
    readonly channel: number,
  ) {}

  get wantsInput(): boolean {
    return this.channels.input.isActive(this.channel);
  }

  get hasOutput(): boolean {
    return this.channels.output.isActive(this.channel);
  }

  /** The words that the input buffer has yet to take. */
  get inputRoom(): number {
    const control = this.channels.storage.read(map.INPUT_CONTROL_WORDS + this.channel);
    return (((control >> 15) - control) & HALF) + 1;
  }

  /** Words beyond the end of the buffer are lost. Gives the number stored. */
  send(words: readonly number[]): number {
    const { input, storage, state } = this.channels;
    let count = 0;
    for (; count < words.length && this.wantsInput; count++) {
      state.inputLines[this.channel] = words[count]!;
      storage.write(input.advance(this.channel), words[count]!);
    }
    return count;
  }

  take(most: number): number[] {
    const { channels, channel } = this;
    const words: number[] = [];
    while (words.length < most && this.hasOutput) {
      const word = channels.storage.read(channels.output.advance(channel));
      words.push(channels.noteOutput(channel, word));
    }
    return words;
  }

  interrupt(status: number): void {
    const { state } = this.channels;
    state.statusWords[this.channel] = status;
    state.inputLines[this.channel] = status;
    state.externalRequests |= 1 << this.channel;
  }
}
