// An 1100/60 in user mode cabled together, with one processor or two.
import type { Options } from '../../core/model.ts';
import { FLAG } from '../../basics/shape.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { System } from './system.ts';
import { UTILITY_PAIR } from './processor/design.ts';
import { cellIn } from './processor/page-map.ts';
import { Processor } from './processor/processor.ts';
import { runSlice } from './processor/sequencer.ts';
import { FIRST_CORE_CELL } from './processor/storage.ts';
import { HALF_MASK } from './processor/word.ts';
import { Activities, Seat } from './software/executive/activities.ts';
import { Banks, MAIN_BANKS } from './processor/1100-60/banks.ts';
import { designOf, processorCount, STORAGE_SIZES } from './processor/1100-60/design.ts';
import { Executive } from './software/executive/executive.ts';
import { Files } from './software/executive/files.ts';
import { operationsOf } from './processor/1100-60/operations.ts';
import { Site } from './equipment/1100-60/site.ts';
import { STOP, type Stop } from './software/executive/installation.ts';
import { Supervisor } from './software/executive/supervisor.ts';

export class System1100Sixty extends System<Stop> {
  readonly state = stateOf({ isOperating: FLAG, stop: STOP.orNull(), mayPassBreakpoint: FLAG });
  readonly site: Site = new Site(this.scheduler, () => this.supervisor.service());
  readonly files: Files = new Files(this.scheduler, this.controls, this.storage.size, () =>
    this.supervisor.service(),
  );
  readonly banks = new Banks(this.storage);
  readonly executive: Executive = new Executive(this);
  readonly supervisor: Supervisor = new Supervisor(this, this.executive);
  readonly activities: Activities;
  readonly units: Readonly<Record<string, Unit>>;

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
    this.mapStorage();
  }

  get instructionCount(): number {
    const [first, second] = this.activities.seats;
    return (
      first!.processor.state.instructionCount + (second?.processor.state.instructionCount ?? 0)
    );
  }

  get nextAddress(): number {
    const { pages, state } = (this.dueSeat ?? this.readySeat ?? this.activities.seats[0]!)
      .processor;
    const cell = cellIn(pages.readable, state.p);
    return cell < 0 ? state.p : (cell - FIRST_CORE_CELL) / 2;
  }

  /** With nothing to go on with, it turns to the reader. */
  override start(): void {
    if (this.activities.count === 0 && !this.executive.state.isServing) this.executive.load();
    super.start();
    this.supervisor.service();
  }

  load(): void {
    this.supervisor.endProgram();
    this.executive.load();
    this.start();
    this.state.mayPassBreakpoint = false;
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

  override parts(): PartStates {
    const owners = [this.site, this.files, this.executive, this.activities];
    return Object.assign(
      { ...super.parts(), system: this.state, banks: this.banks.state },
      ...owners.map((each) => each.parts()),
    );
  }

  mapStorage(): void {
    for (const seat of this.activities.seats) seat.mapBanks();
  }

  /** Of two processors that are ready together, the first goes first. */
  get readySeat(): Seat | undefined {
    const [first, second] = this.activities.seats as readonly [Seat, Seat?];
    if (!second?.isReady) return first.isReady ? first : undefined;
    return first.isReady && first.state.readyAt <= second.state.readyAt ? first : second;
  }

  /** The operator may have brought the paper or cards that a request is waiting for. */
  protected override get isMoving(): boolean {
    if (this.scheduler.hasPending || this.dueSeat || this.site.canPrint) return true;
    return this.isRunning && this.site.isReplenished;
  }

  protected override get canExecute(): boolean {
    return (this.dueSeat?.state.readyAt ?? Infinity) <= this.now;
  }

  protected override catchUp(span: number): void {
    if (span > 0 && (this.site.canPrint || this.site.isReplenished)) this.supervisor.service();
  }

  /** Two running processors go an instruction at a time, so that their stores interleave. */
  protected execute(until: number, instructionLimit: number): void {
    if (this.stopsAtBreakpoint()) return;
    const seat = this.readySeat!;
    const { processor } = seat;
    const clock = this.scheduler.state;
    const isShared = this.activities.seats[1 - processor.number]?.isReady === true;
    const most =
      isShared || this.breakpoints.size > 0 ? 1 : instructionLimit - this.instructionCount;
    this.selectPair(seat);
    runSlice(processor, Math.ceil(Math.min(until, clock.nextDue) - clock.now), most);
    seat.state.readyAt = clock.now + processor.elapsed;
    if (!isShared) clock.now = seat.state.readyAt;
    if (processor.trap) this.supervisor.takeTrap(seat, processor.trap);
    if (!seat.isReady) this.supervisor.service();
  }

  protected override idle(until: number): void {
    super.idle(Math.min(until, this.dueSeat?.state.readyAt ?? until));
  }

  private get dueSeat(): Seat | undefined {
    return this.state.isOperating ? this.readySeat : undefined;
  }

  private selectPair(seat: Seat): void {
    const { pages, state } = seat.processor;
    if (cellIn(pages.fetchable, state.p) >= 0 || cellIn(pages.readable, state.p) < 0) return;
    state.designators ^= UTILITY_PAIR;
    seat.mapBanks();
  }
}
