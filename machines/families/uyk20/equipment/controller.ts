// The input/output controller: the command cells, the chains, and class III requests.
import { MICROSECOND, type Scheduler, type Timer } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { type Cause, CAUSES, type Requests } from '../processor/causes.ts';
import { TOP_TWO_BITS, WORD } from '../processor/word.ts';
import type { Storage } from '../processor/storage.ts';
import { CHAIN_POINTER, Channel, Control, Mode, Report, Request, type Side } from './channel.ts';
import type { Peripheral } from './peripheral.ts';
import { Code } from './repertoire.ts';

const COMMAND_CELL = 0o140;
const CHANNELS = 16;
/** For one instruction of each chain that is ready. */
const STEP_TIME = 3 * MICROSECOND;
const TRANSFERS = ['data', 'data', 'function', 'forced function'] as const;
const TWO_WORDS = 0x0200;
const ONE_CHANNEL = 0o10;
/** The card's table 3 pairs its discretes, and table 4 gives the status bits. */
const REQUEST_TO_SEND = 1 << (0o10 >> 1);
const CLEAR_TO_SEND = 0o10;

export class Controller {
  readonly channels: readonly Channel[];
  /** By channel number. */
  readonly peripherals: Peripheral[] = [];
  private readonly stepping: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly storage: Storage,
    faults: Requests,
  ) {
    this.channels = Array.from({ length: CHANNELS }, (_, at) => new Channel(at, storage, faults));
    this.stepping = scheduler.timer('chains', () => this.step());
  }

  /** True if the operator has given a waiting device what it lacked. */
  get hasWork(): boolean {
    return this.peripherals.some(
      ({ hasWork }, number) => hasWork && !this.channels[number]!.state.isLoopedBack,
    );
  }

  /** IOCR. Bits 7 to 4 of the channel's number come from the processor's Ra. */
  command(ra: number): void {
    const [word = 0, y = 0] = this.storage.words.subarray(COMMAND_CELL);
    const channel = this.channels[(ra & 0xf0) | ((word >> 4) & 15)];
    this.storage.writePhysical(COMMAND_CELL, word & ~TOP_TWO_BITS);
    if (!channel) throw CAUSES.busTimeOut;
    channel.guarded(undefined, () => this.obey(channel, word, y));
    this.service();
  }

  /** Moves what data can move, and lets the chains that are ready go on. */
  readonly service = (): void => {
    let isAnyReady = false;
    for (const channel of this.channels) {
      const { input, output } = channel;
      if (input.state.transfer || output.state.transfer || this.peripherals[channel.number]) {
        this.transfer(channel);
      }
      isAnyReady ||= input.isReady || output.isReady;
    }
    if (isAnyReady && !this.stepping.isPending) this.stepping.start(STEP_TIME);
  };

  takeRequest(): Cause | undefined {
    if (!this.channels.some(({ state }) => state.requests !== 0)) return undefined;
    for (const code of Object.values(Request)) {
      const channel = this.channels.findLast(
        ({ state }) => state.mayInterrupt && state.requests & (1 << code),
      );
      if (!channel) continue;
      channel.state.requests &= ~(1 << code);
      const name = `interrupt from channel ${channel.number}`;
      return { level: 3, index: 8 * channel.number + code, name };
    }
    return undefined;
  }

  clear(): void {
    for (const channel of this.channels) this.clearChannel(channel);
    this.service();
  }

  parts(): PartStates {
    return Object.assign(
      {},
      ...[...this.channels, ...this.peripherals].map((each) => each.parts()),
    );
  }

  private clearChannel(channel: Channel): void {
    channel.clear();
    this.peripherals[channel.number]?.clear?.();
  }

  private transfer(channel: Channel): void {
    const { input, output, state } = channel;
    const peripheral = this.peripherals[channel.number];
    for (const side of channel.sides)
      if (side.state.transfer && side.mode === Mode.ABORT) side.close();
    if (state.isLoopedBack) {
      while (input.isOpen && output.state.transfer) input.put(output.take(1));
    } else if (peripheral) {
      this.deliverFunctions(channel, peripheral);
      if (peripheral.hasWork) peripheral.work();
    }
  }

  private deliverFunctions(channel: Channel, peripheral: Peripheral): void {
    const { output } = channel;
    const isDue = (): boolean =>
      output.state.transfer === 'forced function' ||
      (output.state.transfer === 'function' && !peripheral.isMoving);
    while (isDue()) {
      for (const word of output.take(1)) {
        if (peripheral.isMoving) channel.report(Report.NOT_READY);
        else if (!peripheral.order?.(word)) channel.report(Report.BAD_FUNCTION);
      }
    }
  }

  private step(): void {
    for (const channel of this.channels) {
      for (const side of channel.sides) if (side.isReady) this.stepChain(channel, side);
    }
    this.service();
  }

  private stepChain(channel: Channel, side: Side): void {
    const fetch = (): number => this.storage.read(channel.memory[side.first + CHAIN_POINTER]!++);
    channel.guarded(side, () => {
      const word = fetch();
      this.follow(channel, side, word, word & TWO_WORDS ? fetch() : 0);
    });
  }

  /** What only a chain can do. */
  private follow(channel: Channel, side: Side, word: number, y: number): void {
    const { storage } = this;
    const { state, memory } = channel;
    const [code, a] = [word >> 8, (word >> 4) & 15];
    if (code === Code.Transfer && a < TRANSFERS.length) {
      const moving = a === 0 ? channel.input : channel.output;
      memory.set([storage.read(y), storage.read((y + 1) & WORD)], moving.first);
      moving.state.transfer = TRANSFERS[a]!;
      side.state.awaits = moving.first;
      if (a === 0) Object.assign(state, { hasMonitored: false, hasSuppressed: false });
    } else if (code === Code.HaltOrInterrupt && a === 0) {
      side.state.isChaining = false;
    } else if (code === Code.HaltOrInterrupt && a === 1) {
      channel.request(side === channel.input ? Request.INPUT_CHAIN : Request.OUTPUT_CHAIN);
    } else if (code === Code.Flag && a <= 1) {
      storage.write(y, (storage.read(y) & ~TOP_TWO_BITS) | (a * TOP_TWO_BITS));
    } else if (code === Code.Jump && a <= 2) {
      const isMet = [true, !state.hasSuppressed, state.hasMonitored][a];
      if (isMet) memory[side.first + CHAIN_POINTER] = y;
    } else if (code !== Code.SearchForSync) {
      this.obey(channel, word, y);
    }
  }

  /** What a command and a chain do alike. */
  private obey(channel: Channel, word: number, y: number): void {
    const m = word & 15;
    switch (word >> 8) {
      case Code.ChannelControl:
        return this.control(m & ONE_CHANNEL ? [channel] : this.channels, m);
      case Code.LoadConstant:
        channel.memory[m] = y;
        if (m === Control.INPUT + CHAIN_POINTER) channel.input.startChain();
        if (m === Control.OUTPUT + CHAIN_POINTER) channel.output.startChain();
        return;
      case Code.Load:
        return void (channel.memory[m] = this.storage.read(y));
      case Code.Store:
        return this.storage.write(y, channel.memory[m]!);
      case Code.Discrete:
        return setDiscrete(channel, m);
      case Code.SerialStatus:
        return this.storage.write(y, channel.state.discretes & REQUEST_TO_SEND ? CLEAR_TO_SEND : 0);
      default:
        throw CAUSES.ioInstruction;
    }
  }

  private control(channels: readonly Channel[], m: number): void {
    const action = m & 7;
    const isOn = (m & 1) === 0;
    if (action === 1 || m === 2 || m === 3) throw CAUSES.ioInstruction;
    for (const channel of channels) {
      if (action === 0) this.clearChannel(channel);
      else if (action < 4) channel.state.isLoopedBack = isOn;
      else if (action < 6) channel.state.acceptsReports = isOn;
      else channel.state.mayInterrupt = isOn;
    }
  }
}

/** Of each pair the odd one sets, except that 0 sets the internal loop and 1 clears it. */
function setDiscrete({ state }: Channel, m: number): void {
  const bit = 1 << (m >> 1);
  if (m <= 1) state.isLoopedBack = m === 0;
  else state.discretes = m & 1 ? state.discretes | bit : state.discretes & ~bit;
}
