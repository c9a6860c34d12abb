// A 1107 cabled together, with its real-time clock and its interrupts.
import type { Options } from '../../core/model.ts';
import { MINUTE, SECOND } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { insist, stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { System } from './system.ts';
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
import { operationsOf } from './processor/1107/operations.ts';
import { ERROR_ENTRIES, type Fault, type Stop, SYSTEM_FIELDS } from './processor/1107/state.ts';
import { Steps } from './software/1107/steps.ts';

const TICK = SECOND / 1024;

export class System1107 extends System<Stop> {
  /** Ticks that have been missed are made up one by one, so there must not be many. */
  readonly state = stateOf(SYSTEM_FIELDS, ({ ticks }) =>
    insist(Math.abs(this.now - ticks * TICK) < MINUTE, 'its ticks disagree with the clock'),
  );
  readonly channels: Channels;
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly units: Readonly<Record<string, Unit>>;
  readonly core: Core;
  readonly steps: Steps;
  /** Called at each tick of the clock, for the lamps. */
  observe = (): void => {};

  constructor(options: Options) {
    super(CORE_ADDRESSES);
    const { scheduler, controls, storage } = this;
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
    this.steps = new Steps(this.equipment.cards.reader);
    this.processor = new Processor(DESIGN_1107, storage, operationsOf(this));
    this.mapStorage();
  }

  get instructionCount(): number {
    return this.processor.state.instructionCount;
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

  override start(): void {
    super.start();
    Object.assign(this.state, { isProgramFault: false, trouble: null });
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

  override parts(): PartStates {
    const { state, processor, channels, equipment } = this;
    return {
      ...super.parts(),
      system: state,
      processor: processor.state,
      channels: channels.state,
      steps: this.steps.state,
      ...equipment.parts,
    };
  }

  mapStorage(): void {
    this.core.map(this.processor.pages, this.state.lockout);
  }

  protected override get canExecute(): boolean {
    const { isOperating, rest } = this.state;
    if (!isOperating) return false;
    if (rest === null || this.dueEntry >= 0) return true;
    return rest !== 'interrupt' && !this.channels.isActive(rest.mode, rest.channel);
  }

  protected override get isMoving(): boolean {
    const { console } = this.equipment;
    if (this.scheduler.hasPending || this.canExecute) return true;
    return console.hasFrameToRead || console.hasOutputToTake || this.awaitsClock;
  }

  protected override catchUp(span: number): void {
    if (span > 0) this.equipment.console.service();
  }

  protected execute(until: number, instructionLimit: number): void {
    const { processor, state, now } = this;
    const entry = this.dueEntry;
    const horizon = this.nextEvent - now;
    if (this.stopsAtBreakpoint(processor.state.isRepeating && entry < 0)) return;
    state.rest = null;
    if (entry >= 0) this.acknowledge(entry);
    processor.horizon = entry < 0 ? horizon : Infinity;
    const most = this.breakpoints.size > 0 ? 1 : instructionLimit - this.instructionCount;
    runSlice(processor, Math.ceil(Math.min(horizon, until - now)), most, entry);
    this.catchUpClock();
    if (processor.trap) this.takeTrap(processor.trap);
  }

  protected override idle(until: number): void {
    super.idle(Math.min(until, this.nextEvent));
  }

  protected override attend(): void {
    super.attend();
    while (this.now >= (this.state.ticks + 1) * TICK) this.tick();
  }

  private get nextEvent(): number {
    return Math.min(this.scheduler.state.nextDue, Math.ceil((this.state.ticks + 1) * TICK));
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
    this.observe();
  }

  private noteEnd(channel: number, trouble: string | null): void {
    const { state } = this;
    state.trouble = trouble;
    if (state.loadingChannel !== channel || !this.channels.isActive('input', channel)) return;
    this.halt({ kind: 'load', cause: trouble ?? 'the first block is shorter than 160 words' });
    state.loadingChannel = null;
  }
}
