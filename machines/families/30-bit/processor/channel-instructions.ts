// Function codes 13, 17, 66, 67 and 73 to 76, which differ between the 490 and the others.
import { arrayLike, whole } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { type Channels, MOST_CHANNELS } from '../equipment/channels.ts';
import { STATUS_WORDS } from './designs.ts';
import type { Peripheral } from '../equipment/peripheral.ts';
import { bOf, channelKOf, channelOf, functionOf, HALF, ONES, UPPER_HALF } from './word.ts';

const EVERY_CHANNEL = (1 << MOST_CHANNELS) - 1;
const NO_FUNCTION = -1;

export class ChannelInstructions {
  /** The word of a code 13 that waits for its unit, by channel. */
  readonly state = stateOf({
    waitingFunctions: arrayLike(
      new Int32Array(MOST_CHANNELS).fill(NO_FUNCTION),
      whole(NO_FUNCTION, ONES),
    ),
  });

  constructor(
    private readonly channels: Channels,
    private readonly peripherals: ReadonlyMap<number, Peripheral>,
  ) {}

  /** `address` is y + Bb, and `location` is where that lies in storage. */
  perform(word: number, address: number, location: number): void {
    const channel = channelOf(word);
    const k = channelKOf(word);
    if (channel >= this.channels.design.channelCount) return;
    switch (functionOf(word)) {
      case 0o13:
        return this.sendFunction(channel, k, this.channels.storage.read(location));
      case 0o17:
        return this.channels.storage.write(location, this.channelWord(channel, k));
      case 0o66:
        return this.terminateInput(channel, k, bOf(word) % 2 === 1);
      case 0o67:
        return this.terminateOutput(channel, k);
      default:
        return this.startBuffer(functionOf(word), channel, k, address, location);
    }
  }

  /** Hands over the function words that their units now have room for. Gives true if any. */
  serveFunctions(): boolean {
    const { functions, storage } = this.channels;
    const { waitingFunctions } = this.state;
    let hasServed = false;
    if (functions.state.active === 0) return false;
    for (const [channel, peripheral] of this.peripherals) {
      while (functions.isActive(channel) && peripheral.hasRoomForFunction) {
        const single = waitingFunctions[channel]!;
        if (single !== NO_FUNCTION) functions.finish(channel);
        const word = single === NO_FUNCTION ? storage.read(functions.advance(channel)) : single;
        peripheral.command(this.channels.noteOutput(channel, word));
        hasServed = true;
      }
    }
    return hasServed;
  }

  /** The 490 always forces the word out. Elsewhere an odd k does, and k below 2 monitors. */
  private sendFunction(channel: number, k: number, word: number): void {
    const { functions, design } = this.channels;
    if (design.isMilitary) functions.start(channel, k < 2);
    this.state.waitingFunctions[channel] = word;
    if (design.isMilitary && k % 2 === 0) return;
    functions.finish(channel);
    this.channels.noteOutput(channel, word);
    this.peripherals.get(channel)?.command(word);
  }

  private channelWord(channel: number, k: number): number {
    const { design, storage, state } = this.channels;
    return design.isMilitary && k === 3
      ? storage.read(STATUS_WORDS + channel)
      : state.inputLines[channel]!;
  }

  private terminateInput(channel: number, k: number, isSetting: boolean): void {
    const { design, input, state } = this.channels;
    if (!design.isMilitary || k === 0) return input.terminate(channel);
    if (k === 1) return void (state.isLockedOut = isSetting);
    const chosen = k === 2 ? EVERY_CHANNEL : 1 << channel;
    state.externalLockouts = (state.externalLockouts & ~chosen) | (isSetting ? chosen : 0);
  }

  private terminateOutput(channel: number, k: number): void {
    const { design, input, output, functions } = this.channels;
    if (design.isMilitary && k === 1) return functions.terminate(channel);
    if (!design.isMilitary || k !== 2) return output.terminate(channel);
    for (let each = 0; each < MOST_CHANNELS; each++)
      for (const buffers of [input, output, functions]) buffers.terminate(each);
  }

  /** With k = 0 or 1 only the first address is set. A forbidden k = 2 is taken as 3. */
  private startBuffer(code: number, channel: number, k: number, y: number, location: number): void {
    const { design, storage, input, output, functions } = this.channels;
    const outward = design.isMilitary && k === 2 ? functions : output;
    const buffers = code % 2 === 1 ? input : outward;
    const controlWord = buffers.controlWords + channel;
    const given = k === 0 ? y : storage.read(location);
    const kept = storage.read(controlWord) & UPPER_HALF;
    storage.write(controlWord, k < 2 ? kept | (given & HALF) : given);
    if (buffers === functions) this.state.waitingFunctions[channel] = NO_FUNCTION;
    buffers.start(channel, code >= 0o75);
  }
}
