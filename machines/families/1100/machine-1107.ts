// A 1107 cabled together, and the loop that shares time between its processor, clock and units.
import type { PanelStep } from '../../core/controls.ts';
import type { Inspector, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { MINUTE, SECOND } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { insist, stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { cellOf, inspectorOf, registersOf } from './console/inspector.ts';
import { Series1100 } from './machine.ts';
import type { Trap } from './processor/design.ts';
import { Processor } from './processor/processor.ts';
import { runSlice } from './processor/sequencer.ts';
import { FIRST_R, isNegative, MINUS_ZERO, subtractiveSum, upperOf } from './processor/word.ts';
import { Channels } from './equipment/1107/channels.ts';
import {
  BANK_SIZES,
  Core,
  CORE_ADDRESSES,
  CORE_CYCLE,
  DESIGN_1107,
} from './processor/1107/core.ts';
import { Equipment } from './equipment/1107/equipment.ts';
import { Lamps } from './console/1107/lamps.ts';
import { isBootCard } from './software/1107/loader.ts';
import { operationsOf } from './processor/1107/operations.ts';
import { addPanel } from './console/1107/panel.ts';
import { bootSteps, startSteps, statusOf } from './console/1107/advice.ts';
import { ERROR_ENTRIES, type Fault, type Stop, SYSTEM_FIELDS } from './processor/1107/state.ts';

const TICK = SECOND / 1024;

export class Univac1107 extends Series1100 {
  /** Ticks that have been missed are made up one by one, so there must not be many. */
  readonly state = stateOf(SYSTEM_FIELDS, ({ ticks }) =>
    insist(Math.abs(this.now - ticks * TICK) < MINUTE, 'its ticks disagree with the clock'),
  );
  readonly channels: Channels;
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly units: Readonly<Record<string, Unit>>;
  readonly inspector: Inspector;
  readonly isBootCard = isBootCard;
  private readonly core: Core;
  private readonly display = new Lamps(this);

  constructor(options: Options) {
    super(CORE_ADDRESSES);
    const { scheduler, controls, storage, state } = this;
    this.core = new Core(BANK_SIZES[options.storage!]!);
    this.channels = new Channels(storage, this.core.wrap, () => {
      if (this.canExecute) scheduler.state.now += CORE_CYCLE;
    });
    this.equipment = new Equipment({
      scheduler,
      controls,
      channels: this.channels,
      wake: () => this.equipment.service(),
      onEnd: (channel, trouble) => this.noteEnd(channel, trouble),
    });
    this.units = this.equipment.units;
    this.processor = new Processor(DESIGN_1107, storage, operationsOf(this));
    const registers = registersOf(this.processor, (address) => this.jump(address));
    registers.lockout = cellOf(
      6,
      () => state.lockout,
      (bits) => this.setLockout(bits),
    );
    this.inspector = inspectorOf(storage, CORE_ADDRESSES, registers, this.core.wrap);
    addPanel(this);
    this.mapStorage();
  }

  get instructionCount(): number {
    return this.processor.state.instructionCount;
  }

  get isRunning(): boolean {
    return this.state.isOperating;
  }

  get isBusy(): boolean {
    const { console } = this.equipment;
    if (this.scheduler.hasPending || this.canExecute) return true;
    return console.hasFrameToRead || console.hasOutputToTake || this.awaitsClock;
  }

  get nextAddress(): number {
    const entry = this.dueEntry;
    return entry < 0 ? this.processor.state.p : entry;
  }

  /** The stop switches, as the a field of HKJ selects them. */
  get selectedStops(): number {
    return [1, 2, 3, 4].reduce(
      (mask, n) => mask | (this.controls.state[`stop-${n}`]! << (n - 1)),
      0,
    );
  }

  get canExecute(): boolean {
    const { isOperating, rest } = this.state;
    if (!isOperating) return false;
    if (rest === null || this.dueEntry >= 0) return true;
    return rest !== 'interrupt' && !this.channels.isActive(rest.mode, rest.channel);
  }

  run(span: number, instructionLimit = Infinity): void {
    const { scheduler, state } = this;
    const clock = scheduler.state;
    const until = clock.now + span;
    if (span > 0) this.equipment.console.service();
    while (clock.now < until && this.isBusy) {
      const horizon = Math.min(clock.nextDue, Math.ceil((state.ticks + 1) * TICK));
      if (!this.canExecute) scheduler.idle(Math.min(until, horizon));
      else if (this.instructionCount >= instructionLimit) return;
      else this.execute(horizon - clock.now, until - clock.now, instructionLimit);
      scheduler.fireDue();
      while (clock.now >= (state.ticks + 1) * TICK) this.tick();
    }
  }

  start(): void {
    Object.assign(this.state, { isOperating: true, stop: null, mayPassBreakpoint: true });
    Object.assign(this.state, { isProgramFault: false, trouble: null });
  }

  stop(): void {
    if (this.isRunning) this.halt({ kind: 'operator' });
  }

  halt(stop: Stop): void {
    Object.assign(this.state, { isOperating: false, stop });
  }

  jump(address: number): void {
    Object.assign(this.processor.state, { p: address, isRepeating: false });
    Object.assign(this.state, { rest: null, error: null, loadingChannel: null });
    if (!this.isRunning) this.state.stop = { kind: 'operator' };
  }

  setLockout(bits: number): void {
    this.state.lockout = bits;
    this.mapStorage();
  }

  /** Moves the time that the processor has used so far on to the clock. */
  catchUpClock(): void {
    this.scheduler.state.now += this.processor.elapsed;
    this.processor.elapsed = 0;
  }

  status(): MachineStatus {
    return statusOf(this);
  }

  lamps(): Record<string, number> {
    return this.display.take();
  }

  bootSteps(unit: string): PanelStep[] {
    return bootSteps(unit);
  }

  startSteps(): PanelStep[] {
    return startSteps();
  }

  protected parts(): PartStates {
    const { state, processor, channels, equipment } = this;
    return {
      system: state,
      processor: processor.state,
      channels: channels.state,
      ...equipment.parts,
    };
  }

  protected mapStorage(): void {
    this.core.map(this.processor.pages, this.state.lockout);
  }

  private get dueEntry(): number {
    const { error } = this.state;
    return error ? ERROR_ENTRIES[error.trap]! : this.channels.dueEntry;
  }

  private get awaitsClock(): boolean {
    if (!this.isRunning || this.channels.state.isLockedOut) return false;
    const count = this.processor.register(FIRST_R);
    return count > 0 && !isNegative(count);
  }

  private execute(horizon: number, span: number, instructionLimit: number): void {
    const { processor, state, breakpoints } = this;
    const entry = this.dueEntry;
    const isWatchful = breakpoints.size > 0;
    const isResumed = state.mayPassBreakpoint || (processor.state.isRepeating && entry < 0);
    if (isWatchful && !isResumed && breakpoints.has(this.nextAddress))
      return this.halt({ kind: 'breakpoint' });
    state.mayPassBreakpoint = false;
    state.rest = null;
    if (entry >= 0) this.acknowledge(entry);
    processor.horizon = entry < 0 ? horizon : Infinity;
    const most = isWatchful ? 1 : instructionLimit - this.instructionCount;
    runSlice(processor, Math.ceil(Math.min(horizon, span)), most, entry);
    this.catchUpClock();
    if (processor.trap) this.takeTrap(processor.trap);
  }

  private acknowledge(entry: number): void {
    const { state, channels } = this;
    if (state.error) channels.state.isLockedOut = true;
    else channels.acknowledge(entry);
    Object.assign(state, { error: null, loadingChannel: null });
    this.processor.state.isRepeating = false;
  }

  /** With no instruction at its entry the machine would interrupt for ever, so we stop it. */
  private takeTrap(trap: Trap): void {
    const { state, processor, storage } = this;
    const { origin } = processor.state;
    const word = storage.read(this.core.wrap(origin));
    const fault: Fault = { trap, origin, word, refused: trap === 'write' ? processor.target : 0 };
    const entry = ERROR_ENTRIES[trap];
    state.isProgramFault ||=
      entry === undefined || entry < ERROR_ENTRIES['characteristic underflow']!;
    const isHandled =
      entry !== undefined &&
      origin !== entry &&
      DESIGN_1107.repertoire.decode(upperOf(storage.read(entry)));
    if (isHandled) state.error = fault;
    else this.halt({ kind: 'fault', ...fault });
  }

  private tick(): void {
    const { processor } = this;
    const count = subtractiveSum(processor.register(FIRST_R), MINUS_ZERO - 1, MINUS_ZERO);
    processor.setRegister(FIRST_R, count);
    if (count === 0) this.channels.state.isClockRequested = true;
    this.state.ticks++;
    this.display.sample();
  }

  private noteEnd(channel: number, trouble: string | null): void {
    const { state } = this;
    state.trouble = trouble;
    if (state.loadingChannel !== channel || !this.channels.isActive('input', channel)) return;
    this.halt({ kind: 'load', cause: trouble ?? 'the first block is shorter than 160 words' });
    state.loadingChannel = null;
  }
}
