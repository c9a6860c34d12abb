// The sixteen channel pairs: their modes, access control words and interrupt requests.
import { arrayLike, bits, FLAG, oneOf, type ValueOf } from '../../../../basics/shape.ts';
import { stateOf } from '../../../../core/state.ts';
import type { Storage } from '../../processor/storage.ts';
import { bitsOf, HALF_MASK, U_MASK, WORD_BITS } from '../../processor/word.ts';

export const CHANNEL_COUNT = 16;
export const STATUS_WORD = 0o311;
const CLOCK_ENTRY = 0o310;
const SYNCHRONISATION_ENTRY = 0o312;

export const MODE = oneOf('input', 'output', 'function');
export type Mode = ValueOf<typeof MODE>;
type Request = Mode | 'external';

/** In order of priority. */
const ENTRIES: Readonly<Record<Request, number>> = {
  external: 0o200,
  input: 0o220,
  output: 0o240,
  function: 0o260,
};
const REQUESTS = Object.keys(ENTRIES) as Request[];

/** Functions and output data share one control word. */
const CONTROL_WORDS: Readonly<Record<Mode, number>> = {
  input: 0o40,
  output: 0o60,
  function: 0o60,
};
/** By G: the step in the address. */
const STEPS = [1, 0, -1, 0];
/** A bit for each channel. */
const CHANNEL_SET = bits(CHANNEL_COUNT);

export class Channels {
  readonly state = stateOf({
    inputActive: CHANNEL_SET,
    outputActive: CHANNEL_SET,
    functionActive: CHANNEL_SET,
    inputMonitored: CHANNEL_SET,
    outputMonitored: CHANNEL_SET,
    functionMonitored: CHANNEL_SET,
    externalRequests: CHANNEL_SET,
    inputRequests: CHANNEL_SET,
    outputRequests: CHANNEL_SET,
    functionRequests: CHANNEL_SET,
    isClockRequested: FLAG,
    isSynchronisationRequested: FLAG,
    statusWords: arrayLike(new Float64Array(CHANNEL_COUNT), bits(WORD_BITS)),
    /** Set by every interrupt and by PAIJ. */
    isLockedOut: FLAG,
    isExternalPrevented: FLAG,
    prevented: CHANNEL_SET,
  });

  /** `inCore` wraps an address round its bank. `onTransfer` is told of each word moved. */
  constructor(
    private readonly storage: Storage,
    private readonly inCore: (address: number) => number,
    private readonly onTransfer: () => void,
  ) {}

  isActive(mode: Mode, channel: number): boolean {
    return (this.state[`${mode}Active`] & (1 << channel)) !== 0;
  }

  begin(mode: Mode, channel: number, controlWord: number, isMonitored: boolean): void {
    const { state, storage } = this;
    for (const each of mode === 'input' ? [mode] : (['output', 'function'] as const))
      this.end(each, channel);
    storage.set(2 * (CONTROL_WORDS[mode] + channel), controlWord);
    state[`${mode}Active`] |= 1 << channel;
    if (isMonitored) state[`${mode}Monitored`] |= 1 << channel;
    if (bitsOf(controlWord, 18, 16) === 0) this.complete(mode, channel);
  }

  end(mode: Mode, channel: number): void {
    this.state[`${mode}Active`] &= ~(1 << channel);
    this.state[`${mode}Monitored`] &= ~(1 << channel);
  }

  /** Gives false, losing the word, if the channel is not in input mode. */
  put(channel: number, word: number): boolean {
    const isOpen = this.isActive('input', channel);
    if (isOpen) this.storage.write(this.advance('input', channel), word);
    return isOpen;
  }

  take(mode: 'output' | 'function', channel: number): number | undefined {
    return this.isActive(mode, channel)
      ? this.storage.read(this.advance(mode, channel))
      : undefined;
  }

  peekFunction(channel: number): number {
    const address = this.storage.cells[2 * (CONTROL_WORDS.function + channel) + 1]!;
    return this.storage.read(this.inCore(address));
  }

  interrupt(channel: number, statusWord: number): void {
    this.state.statusWords[channel] = statusWord;
    this.state.externalRequests |= 1 << channel;
  }

  /** The entry of the most urgent interrupt that is allowed, or -1. */
  get dueEntry(): number {
    const { state } = this;
    if (state.isLockedOut) return -1;
    if (state.isClockRequested) return CLOCK_ENTRY;
    if (state.isSynchronisationRequested) return SYNCHRONISATION_ENTRY;
    const external = state.isExternalPrevented ? 0 : state.externalRequests & ~state.prevented;
    if ((external | state.inputRequests | state.outputRequests | state.functionRequests) === 0)
      return -1;
    const sets = [external, state.inputRequests, state.outputRequests, state.functionRequests];
    const index = sets.findIndex((set) => set !== 0);
    return ENTRIES[REQUESTS[index]!] + 31 - Math.clz32(sets[index]! & -sets[index]!);
  }

  acknowledge(entry: number): void {
    const { state } = this;
    const channel = entry % CHANNEL_COUNT;
    const request = REQUESTS.find((each) => ENTRIES[each] === entry - channel);
    state.isLockedOut = true;
    if (entry === CLOCK_ENTRY) state.isClockRequested = false;
    if (entry === SYNCHRONISATION_ENTRY) state.isSynchronisationRequested = false;
    if (request) state[`${request}Requests`] &= ~(1 << channel);
    if (request === 'external') this.storage.write(STATUS_WORD, state.statusWords[channel]!);
  }

  masterClear(): void {
    const { state } = new Channels(this.storage, this.inCore, this.onTransfer);
    Object.assign(this.state, state);
  }

  /** Steps the live control word, and gives the address that it held. */
  private advance(mode: Mode, channel: number): number {
    const { cells } = this.storage;
    const cell = 2 * (CONTROL_WORDS[mode] + channel);
    const [upper, address] = [cells[cell]!, cells[cell + 1]!];
    const left = Math.max(0, (upper & U_MASK) - 1);
    cells[cell] = (upper & ~U_MASK) | left;
    cells[cell + 1] = (address + STEPS[upper >> 16]!) & HALF_MASK;
    if (left === 0) this.complete(mode, channel);
    this.onTransfer();
    return this.inCore(address);
  }

  private complete(mode: Mode, channel: number): void {
    this.state[`${mode}Requests`] |= this.state[`${mode}Monitored`] & (1 << channel);
    this.end(mode, channel);
  }
}
