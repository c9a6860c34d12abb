// One channel: its control memory, and an input and an output side with a chain and a buffer each.
import { arrayLike, bits, FLAG, oneOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { CAUSES, isCause, type Requests } from '../processor/causes.ts';
import type { Storage } from '../processor/storage.ts';
import { WORD } from '../processor/word.ts';

/** The words of control memory. Each side has a BCW, then a BAP, then a CAP. */
export const Control = { INPUT: 0, OUTPUT: 4, MONITOR: 0o10, SUPPRESS: 0o11 } as const;
export const CHAIN_POINTER = 2;
export const Mode = { ABORT: 0, BYTE: 1, WORD: 2, DOUBLE: 3 } as const;
export const MODE_SHIFT = 14;
export const MOST_TRANSFERS = 4096;
const LOWER_BYTE = 0x1000;
const COUNT = MOST_TRANSFERS - 1;
const INTERRUPT_WORDS = 0o200;

/** The class III codes of the card's table 2, in order of priority. */
export const Request = { DEVICE: 0, OUTPUT_CHAIN: 4, INPUT_CHAIN: 2 } as const;

/** What a device stores at 200 plus its channel. The protocol is ours. */
export const Report = { DONE: 1, NOT_READY: 2, END: 4, BAD_FUNCTION: 8 } as const;

export class Side {
  readonly state = stateOf({
    isChaining: FLAG,
    transfer: oneOf('data', 'function', 'forced function').orNull(),
    /** The side whose buffer this chain opened: an input chain may send a function, for one. */
    awaits: oneOf<number>(Control.INPUT, Control.OUTPUT).orNull(),
  });

  constructor(
    private readonly channel: Channel,
    /** Where its words begin in control memory. */
    readonly first: number,
  ) {}

  /** True while a buffer of data is open. */
  get isOpen(): boolean {
    return this.state.transfer === 'data';
  }

  get mode(): number {
    return this.channel.memory[this.first]! >> MODE_SHIFT;
  }

  /** The bytes or words that the buffer has still to move. */
  get room(): number {
    const transfers = this.channel.memory[this.first]! & COUNT || MOST_TRANSFERS;
    return this.mode === Mode.DOUBLE ? 2 * transfers : transfers;
  }

  get isReady(): boolean {
    return this.state.isChaining && this.state.awaits === null;
  }

  startChain(): void {
    Object.assign(this.state, { isChaining: true, awaits: null });
  }

  /** The chain goes on from here, and an unfinished count stays in the BCW. */
  close(): void {
    this.state.transfer = null;
    for (const { state } of this.channel.sides)
      if (state.awaits === this.first) state.awaits = null;
  }

  abandon(): void {
    for (const { state } of this.channel.sides) {
      if (state === this.state || state.awaits === this.first) state.isChaining = false;
    }
    this.close();
  }

  /** The bytes or words of up to `most` transfers out. */
  take(most = MOST_TRANSFERS): number[] {
    const { storage } = this.channel;
    const values: number[] = [];
    this.eachTransfer(most, (address, byte) =>
      values.push(byte === undefined ? storage.read(address) : storage.readByte(byte)),
    );
    return values;
  }

  /** Takes bytes or words in, until the buffer ends. Gives how many it took. */
  put(values: readonly number[]): number {
    const { storage } = this.channel;
    let taken = 0;
    const transfers = Math.ceil(values.length / (this.mode === Mode.DOUBLE ? 2 : 1));
    this.eachTransfer(transfers, (address, byte) => {
      const value = values[taken++] ?? 0;
      if (byte === undefined) storage.write(address, value);
      else storage.writeByte(byte, value);
    });
    return taken;
  }

  private eachTransfer(most: number, move: (address: number, byte?: number) => void): void {
    this.channel.guarded(this, () => {
      for (let done = 0; done < most && this.state.transfer !== null; done++) this.transfer(move);
    });
  }

  private transfer(move: (address: number, byte?: number) => void): void {
    const { memory } = this.channel;
    const { first, mode } = this;
    const [control, address] = [memory[first]!, memory[first + 1]!];
    const isLower = (control & LOWER_BYTE) !== 0;
    move(address, mode === Mode.BYTE ? 2 * address + Number(isLower) : undefined);
    if (mode === Mode.DOUBLE) move((address + 1) & WORD);
    const toggled = mode === Mode.BYTE ? control ^ LOWER_BYTE : control;
    memory[first] = (toggled & ~COUNT) | ((control - 1) & COUNT);
    memory[first + 1] = address + (mode === Mode.BYTE ? Number(isLower) : mode - 1);
    if ((control & COUNT) === 1) this.close();
  }
}

const FLIP_FLOPS = {
  acceptsReports: FLAG,
  mayInterrupt: FLAG,
  /** A bit for each `Request`. */
  requests: bits(5),
  isLoopedBack: FLAG,
  /** A bit for each serial discrete. */
  discretes: bits(8),
  hasMonitored: FLAG,
  hasSuppressed: FLAG,
};
const CLEARED = initialValues(FLIP_FLOPS);

export class Channel {
  readonly memory = new Uint16Array(16);
  readonly input: Side = new Side(this, Control.INPUT);
  readonly output: Side = new Side(this, Control.OUTPUT);
  readonly sides: readonly Side[] = [this.output, this.input];
  readonly state = stateOf({ memory: arrayLike(this.memory), ...FLIP_FLOPS });

  constructor(
    readonly number: number,
    readonly storage: Storage,
    private readonly faults: Requests,
  ) {}

  request(code: number): void {
    this.state.requests |= 1 << code;
  }

  report(status: number): void {
    if (!this.state.acceptsReports) return;
    this.storage.writePhysical(INTERRUPT_WORDS + this.number, status);
    this.request(Request.DEVICE);
  }

  /** A fault ends the side's chain and buffer, and interrupts as the channel's own. */
  guarded(side: Side | undefined, work: () => void): void {
    try {
      work();
    } catch (thrown) {
      if (!isCause(thrown)) throw thrown;
      side?.abandon();
      const own = thrown === CAUSES.resume ? CAUSES.ioResume : thrown;
      this.faults.raise(thrown === CAUSES.lockout ? CAUSES.ioLockout : own);
    }
  }

  clear(): void {
    Object.assign(this.state, CLEARED);
    this.memory.fill(0);
    for (const side of this.sides) side.abandon();
  }

  parts(): PartStates {
    const name = `channel ${this.number}`;
    const { state, input, output } = this;
    return { [name]: state, [`${name} input`]: input.state, [`${name} output`]: output.state };
  }
}
