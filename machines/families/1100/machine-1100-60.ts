// An 1100/60 in user mode, and the loop that shares time between its processors and units.
import type { PanelStep } from '../../core/controls.ts';
import type { Inspector, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { FLAG } from '../../basics/shape.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { inspectorOf, type Registers, registersOf } from './console/inspector.ts';
import { Series1100 } from './machine.ts';
import { UTILITY_PAIR } from './processor/design.ts';
import { cellIn } from './processor/page-map.ts';
import { Processor } from './processor/processor.ts';
import { runSlice } from './processor/sequencer.ts';
import { FIRST_CORE_CELL } from './processor/storage.ts';
import { HALF_MASK } from './processor/word.ts';
import { Activities, Seat } from './software/executive/activities.ts';
import { Banks, MAIN_BANKS } from './processor/1100-60/banks.ts';
import { designOf, processorCount, STORAGE_SIZES } from './processor/1100-60/design.ts';
import { Executive, isRunCard } from './software/executive/executive.ts';
import { Files } from './software/executive/files.ts';
import { operationsOf } from './processor/1100-60/operations.ts';
import { Site } from './equipment/1100-60/site.ts';
import {
  bootSteps,
  lampsOf,
  START_STEPS,
  statusOf,
  STOP,
  type Stop,
} from './console/1100-60/advice.ts';
import { Supervisor } from './software/executive/supervisor.ts';

export class Univac1100Sixty extends Series1100 {
  readonly state = stateOf({ isOperating: FLAG, stop: STOP.orNull(), mayPassBreakpoint: FLAG });
  readonly site: Site = new Site(this.scheduler, () => this.supervisor.service());
  readonly files: Files = new Files(this.scheduler, this.controls, this.storage.size, () =>
    this.supervisor.service(),
  );
  readonly banks = new Banks(this.storage);
  readonly executive = new Executive(this);
  readonly supervisor = new Supervisor(this);
  readonly activities: Activities;
  readonly units: Readonly<Record<string, Unit>>;
  readonly inspector: Inspector;
  readonly isBootCard = isRunCard;

  constructor(options: Options) {
    super(STORAGE_SIZES[options.storage!]!);
    const { site, files, storage } = this;
    const [design, operations] = [designOf(options.model!), operationsOf(this)];
    const seats = Array.from(
      { length: processorCount(options.model!) },
      (_, number) => new Seat(new Processor(design, storage, operations, number), this.banks),
    );
    this.activities = new Activities(seats);
    const { reader, punch, printer } = site;
    this.units = {
      reader,
      punch,
      printer,
      console: site.consoleUnit(),
      ...Object.fromEntries(files.tapes),
      disk: files.disk,
    };
    this.inspector = inspectorOf(storage, storage.size, this.registers());
    this.addButton('load', 'LOAD', () => this.load());
    this.addButton('start', 'START', () => this.isRunning || this.start());
    this.addButton('stop', 'STOP', () => this.stop());
    this.addButton('abort', 'ABORT', () => this.supervisor.abort());
    this.mapStorage();
  }

  get instructionCount(): number {
    const [first, second] = this.activities.seats;
    return (
      first!.processor.state.instructionCount + (second?.processor.state.instructionCount ?? 0)
    );
  }

  get isRunning(): boolean {
    return this.state.isOperating;
  }

  /** The operator may have brought the paper or cards that a request is waiting for. */
  get isBusy(): boolean {
    if (this.scheduler.hasPending || this.dueSeat || this.site.canPrint) return true;
    return this.isRunning && this.site.isReplenished;
  }

  get nextAddress(): number {
    const { pages, state } = (this.dueSeat ?? this.readySeat ?? this.activities.seats[0]!)
      .processor;
    const cell = cellIn(pages.readable, state.p);
    return cell < 0 ? state.p : (cell - FIRST_CORE_CELL) / 2;
  }

  run(span: number, instructionLimit = Infinity): void {
    const { scheduler } = this;
    const clock = scheduler.state;
    const until = clock.now + span;
    if (span > 0 && (this.site.canPrint || this.site.isReplenished)) this.supervisor.service();
    while (clock.now < until && this.isBusy) {
      const seat = this.dueSeat;
      if (!seat || seat.state.readyAt > clock.now)
        scheduler.idle(Math.min(until, seat?.state.readyAt ?? until));
      else if (this.instructionCount >= instructionLimit) return;
      else this.execute(seat, Math.min(until, clock.nextDue) - clock.now, instructionLimit);
      scheduler.fireDue();
    }
  }

  /** With nothing to go on with, it turns to the reader. */
  start(): void {
    if (this.activities.count === 0 && !this.executive.state.isServing) this.executive.load();
    Object.assign(this.state, { isOperating: true, stop: null, mayPassBreakpoint: true });
    this.supervisor.service();
  }

  stop(): void {
    if (this.isRunning) this.halt({ kind: 'operator' });
  }

  halt(stop: Stop): void {
    Object.assign(this.state, { isOperating: false, stop });
  }

  /** With no program in hand, the operator's own runs with all of storage in reach. */
  jump(address: number): void {
    const seat = this.readySeat ?? this.activities.seats[0]!;
    if (this.activities.count === 0) {
      this.banks.openAll();
      this.executive.reset();
      seat.take({ ...seat.activity(), based: MAIN_BANKS });
    }
    if (!seat.state.isTaken) seat.take(seat.activity());
    seat.state.request = null;
    seat.processor.state.p = address & HALF_MASK;
    if (!this.isRunning) this.state.stop = { kind: 'operator' };
  }

  status(): MachineStatus {
    return statusOf(this);
  }

  lamps(): Record<string, number> {
    return lampsOf(this);
  }

  bootSteps(unit: string): PanelStep[] {
    return bootSteps(unit);
  }

  startSteps(): PanelStep[] {
    return [...START_STEPS];
  }

  protected parts(): PartStates {
    const owners = [this.site, this.files, this.executive, this.activities];
    return Object.assign(
      { system: this.state, banks: this.banks.state },
      ...owners.map((each) => each.parts()),
    );
  }

  protected mapStorage(): void {
    for (const seat of this.activities.seats) seat.mapBanks();
  }

  /** Of two processors that are ready together, the first goes first. */
  get readySeat(): Seat | undefined {
    const [first, second] = this.activities.seats as readonly [Seat, Seat?];
    if (!second?.isReady) return first.isReady ? first : undefined;
    return first.isReady && first.state.readyAt <= second.state.readyAt ? first : second;
  }

  private get dueSeat(): Seat | undefined {
    return this.state.isOperating ? this.readySeat : undefined;
  }

  private registers(): Registers {
    const [first, second] = this.activities.seats.map(({ processor }) => processor);
    const others = second ? registersOf(second, (address) => (second.state.p = address)) : {};
    const renamed = Object.entries(others).map(([name, cell]) => [`cp1-${name}`, cell] as const);
    return {
      ...registersOf(first!, (address) => this.jump(address)),
      ...Object.fromEntries(renamed),
    };
  }

  private load(): void {
    this.supervisor.endProgram();
    this.executive.load();
    this.start();
    this.state.mayPassBreakpoint = false;
  }

  /** Two running processors go an instruction at a time, so that their stores interleave. */
  private execute(seat: Seat, span: number, instructionLimit: number): void {
    const { processor } = seat;
    const { breakpoints, state } = this;
    const clock = this.scheduler.state;
    const isWatchful = breakpoints.size > 0;
    if (isWatchful && !state.mayPassBreakpoint && breakpoints.has(this.nextAddress))
      return this.halt({ kind: 'breakpoint' });
    state.mayPassBreakpoint = false;
    const isShared = this.activities.seats[1 - processor.number]?.isReady === true;
    this.selectPair(seat);
    runSlice(
      processor,
      Math.ceil(span),
      isShared || isWatchful ? 1 : instructionLimit - this.instructionCount,
    );
    seat.state.readyAt = clock.now + processor.elapsed;
    if (!isShared) clock.now = seat.state.readyAt;
    if (processor.trap) this.supervisor.takeTrap(seat, processor.trap);
    if (!seat.isReady) this.supervisor.service();
  }

  private selectPair(seat: Seat): void {
    const { pages, state } = seat.processor;
    if (cellIn(pages.fetchable, state.p) >= 0 || cellIn(pages.readable, state.p) < 0) return;
    state.designators ^= UTILITY_PAIR;
    seat.mapBanks();
  }
}
