// The processor's registers, addressing and interrupts. `Processor` adds the instructions.
import { SlicedProcessor, type StopCause } from '../../../core/sliced-processor.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { arrayLike, bits, type Shape } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { CAUSE, type Cause, CAUSES, type Requests } from './causes.ts';
import { Clocks } from './clocks.ts';
import type { Controller } from '../equipment/controller.ts';
import type { Storage } from './storage.ts';
import { Status, WORD } from './word.ts';

/** Nanoseconds. The card gives no times: this is the recollected core cycle. */
export const CYCLE = 750;
/** The card's table 1: where each class's eight cells begin, and what they hold. */
export const INTERRUPT_CELLS = { 1: 0o130, 2: 0o120, 3: 0o110 } as const;
export const RELOAD_OFFSET = 4;
const CLOCK_HIGH_OFFSET = 7;
const ENABLES = { 1: Status.ClassI, 2: Status.ClassII, 3: Status.ClassIII } as const;
const INTERRUPT_CYCLES = 8;
const MOST_POINTERS = 64;

function partOfStatus(mask: number): Shape<number> {
  return bits(16).where((word) => (word & ~mask) === 0, 'has a bit that is not its own');
}

export interface Cabling {
  readonly scheduler: Scheduler;
  readonly storage: Storage;
  readonly requests: Requests;
  readonly controller: Controller;
  readonly switches: Readonly<Record<string, number>>;
}

export abstract class Central extends SlicedProcessor {
  /** The set in use. Changing sets swaps the contents. */
  readonly registers = new Uint16Array(16);
  readonly state = stateOf({
    registers: arrayLike(this.registers),
    otherRegisters: arrayLike(new Uint16Array(16)),
    p: bits(16),
    /** Status register 1 is these two together. */
    flags: partOfStatus(Status.Flags),
    status: partOfStatus(~Status.Flags),
    status2: bits(16),
    /** Where the last stop or faulty instruction was, and the stop's a field. */
    origin: bits(16),
    haltCode: bits(4),
    /** The interrupt for which the program had no handler. */
    fault: CAUSE.orNull(),
  });
  /** The first word of the instruction being done. */
  instruction = 0;
  readonly storage: Storage;
  readonly controller: Controller;
  readonly switches: Cabling['switches'];
  readonly clocks: Clocks;
  protected readonly requests: Requests;

  constructor({ scheduler, storage, requests, controller, switches }: Cabling) {
    super(scheduler, storage.watch);
    this.storage = storage;
    this.requests = requests;
    this.controller = controller;
    this.switches = switches;
    const isDriven = (): boolean => this.isRunning && switches['clock-disable'] !== 1;
    this.clocks = new Clocks(scheduler, requests, isDriven);
  }

  /** REX. P stays after the REX, unless the instruction jumps. */
  abstract executeRemotely(address: number): void;

  get nextAddress(): number {
    return this.storage.physical(this.state.p);
  }

  get status1(): number {
    return this.state.status | this.state.flags;
  }

  set status1(word: number) {
    const { state, registers } = this;
    if ((word ^ state.status) & Status.SecondRegisterSet) {
      const leaving = registers.slice();
      registers.set(state.otherRegisters);
      state.otherRegisters.set(leaving);
    }
    state.flags = word & Status.Flags;
    state.status = word & ~Status.Flags;
    this.storage.setNdro(!(word & Status.MainMemory));
  }

  /** R15 is followed by R0. */
  at(register: number): number {
    return this.registers[register & 15]!;
  }

  pair(register: number): number {
    return (this.at(register) << 16) | this.at(register + 1);
  }

  setPair(register: number, double: number): void {
    this.registers[register & 15] = double >> 16;
    this.registers[(register + 1) & 15] = double;
  }

  takeCycles(count: number): void {
    this.scheduler.state.now += count * CYCLE;
  }

  override start(): void {
    this.state.fault = null;
    super.start();
    this.clocks.set();
  }

  override stop(cause: StopCause): void {
    super.stop(cause);
    this.clocks.set();
  }

  masterClear(): void {
    this.stop('cleared');
    this.status1 = 0;
    Object.assign(this.state, { p: 0, status2: 0, fault: null });
    this.requests.state.causes = 0;
    this.clocks.clear();
    this.storage.clearPages();
    this.controller.clear();
  }

  protected readPair(address: number): number {
    return (this.storage.read(address) << 16) | this.storage.read((address + 1) & WORD);
  }

  takeInterrupts(): void {
    while (this.isRunning) {
      const { status } = this.state;
      const urgent =
        this.requests.state.causes === 0
          ? undefined
          : this.requests.take((level) => (status & ENABLES[level]) !== 0);
      const cause =
        urgent ?? (status & Status.ClassIII ? this.controller.takeRequest() : undefined);
      if (!cause) return;
      this.interrupt(cause);
    }
  }

  /** A reload address of zero means that there is no handler, so we stop and say why. */
  private interrupt(cause: Cause): void {
    const { state, storage } = this;
    const first = INTERRUPT_CELLS[cause.level];
    const [p = 0, status1 = 0, status2 = 0] = storage.words.subarray(first + RELOAD_OFFSET);
    if (p === 0) {
      state.fault = cause;
      // Only the processor's own faults belong to an instruction.
      if (!cause.isOwn) state.origin = state.p;
      return this.stop('fault');
    }
    const { realTime } = this.clocks.state;
    const saved = [state.p, this.status1, state.status2, realTime & WORD];
    saved.forEach((word, offset) => storage.writePhysical(first + offset, word));
    storage.writePhysical(first + CLOCK_HIGH_OFFSET, realTime >>> 16);
    state.p = (p + cause.index) & WORD;
    this.status1 = status1;
    state.status2 = status2;
    this.takeCycles(INTERRUPT_CYCLES);
    this.wake();
  }

  /**
   * Y for the RX format, in bytes if `scale` is 1 and in words if it is 0. Status register 2 has
   * two bits for each of R8, R10, R12 and R14 that make it indirect.
   */
  protected indexed(y: number, m: number, scale: 0 | 1): number {
    if (m === 0) return y << scale;
    const control = m >= 8 && m % 2 === 0 ? (this.state.status2 >> m) & 3 : 0;
    const mask = (WORD << scale) | 1;
    if (control < 2) return ((y << scale) + this.at(m)) & mask;
    let pointer = control === 2 ? y : (y + this.at(m)) & WORD;
    for (let followed = 0; followed < MOST_POINTERS; followed++) {
      const both = this.readPair(pointer);
      const j = (both >> 28) & 7;
      const index = [0, this.at(both >> 16), this.at(m), this.at(m + 1)][j & 3]!;
      if (j < 4) return (((both & WORD) << scale) + index) & mask;
      pointer = (both + index) & WORD;
    }
    throw CAUSES.instruction;
  }
}
