// An 1100/60 in user mode cabled together, with one processor or two.
import { FLAG } from '../../basics/shape.ts';
import type { SourceLanguage } from '../../core/language.ts';
import type { Options } from '../../core/model.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { Site } from './equipment/1100-60/site.ts';
import { Banks, MAIN_BANKS } from './processor/1100-60/banks.ts';
import {
  designOf,
  instructionTime,
  processorCount,
  STORAGE_SIZES,
} from './processor/1100-60/design.ts';
import { operationsOf } from './processor/1100-60/operations.ts';
import { UTILITY_PAIR } from './processor/design.ts';
import { cellIn } from './processor/page-map.ts';
import { Processor } from './processor/processor.ts';
import { runSlice } from './processor/sequencer.ts';
import { DEMAND_REGISTERS, FIRST_CORE_CELL } from './processor/storage.ts';
import { HALF_MASK } from './processor/word.ts';
import { Seat } from './software/executive/activities.ts';
import { Files } from './software/executive/files.ts';
import { STOP, type Stop } from './software/executive/installation.ts';
import { Partition, type Premises } from './software/executive/partition.ts';
import { Supervisor } from './software/executive/supervisor.ts';
import { Catalogue } from './software/filing/catalogue.ts';
import { Store } from './software/filing/store.ts';
import { GREETING } from './software/runs/help.ts';
import { System } from './system.ts';

/** The share of storage in which the demand run's program lies, clear of most batch programs. */
const DEMAND_STORAGE = [1 / 2, 7 / 8] as const;

/** Of two processors that are ready together, the first goes first. */
function earlierOf(first: Seat | undefined, second: Seat | undefined): Seat | undefined {
  if (!first || !second) return first ?? second;
  return first.state.readyAt <= second.state.readyAt ? first : second;
}

export class System1100Sixty extends System<Stop> {
  readonly state = stateOf({ isOperating: FLAG, stop: STOP.orNull(), mayPassBreakpoint: FLAG });
  private readonly wake = (): void => this.supervisor.service();
  readonly site: Site = new Site(this.scheduler, this.wake, {
    notice: GREETING,
    onKeys: () => this.attendToTerminal(),
    onBreak: () => this.supervisor.breakIn(),
  });
  readonly files: Files = new Files(this.scheduler, this.controls, this.storage.size, this.wake);
  readonly store = new Store();
  readonly supervisor: Supervisor = new Supervisor(this);
  readonly batch: Partition;
  readonly demand: Partition;
  readonly seats: readonly Seat[];
  readonly units: Readonly<Record<string, Unit>>;

  constructor(options: Options, languages: readonly SourceLanguage[]) {
    super(STORAGE_SIZES[options.storage!]!);
    const { site, files, storage, scheduler, store, wake } = this;
    const [design, operations] = [designOf(options.model!), operationsOf(this)];
    const premises: Premises = {
      scheduler,
      site,
      store,
      languages,
      wake,
      instructionTime: instructionTime(options.model!),
      onRunEnd: ({ kind }) => kind === 'demand' && files.demandScratch.clear(),
    };
    const partitionOf = (
      kind: Partition['kind'],
      numbers: number[],
      share: readonly number[],
    ): Partition => {
      const neighbour = (): Banks | undefined =>
        [this.batch, this.demand].find((each) => each.kind !== kind && each.isExecuting)?.banks;
      const banks = new Banks(storage, neighbour, ...share.map((each) => each * storage.size));
      const seatOf = (number: number): Seat =>
        new Seat(
          new Processor(design, storage, operations, number),
          banks,
          scheduler.timer(`alarm ${number}`, wake),
        );
      return new Partition(kind, numbers.map(seatOf), banks, premises);
    };
    this.batch = partitionOf('batch', [0, 1].slice(0, processorCount(options.model!)), [0, 1]);
    this.demand = partitionOf('demand', [DEMAND_REGISTERS], DEMAND_STORAGE);
    this.seats = [this.batch, this.demand].flatMap(({ activities }) => activities.seats);
    const { reader, punch, printer, terminal } = site;
    this.units = {
      reader,
      punch,
      printer,
      console: site.consoleUnit(),
      terminal,
      ...Object.fromEntries(files.tapes),
      disk: files.disk,
      catalogue: new Catalogue(store, languages),
    };
    this.mapStorage();
  }

  get instructionCount(): number {
    return this.seats.reduce((count, { processor }) => count + processor.state.instructionCount, 0);
  }

  get nextAddress(): number {
    const { pages, state } = (this.readySeat ?? this.firstSeat).processor;
    const cell = cellIn(pages.readable, state.p);
    return cell < 0 ? state.p : (cell - FIRST_CORE_CELL) / 2;
  }

  /** Whose registers the first processor shows. */
  get firstSeat(): Seat {
    const isDemands = this.demand.isExecuting && !this.batch.isExecuting;
    return this.supervisor.seatOn(0) ?? this.seats.at(isDemands ? -1 : 0)!;
  }

  /** With nothing to go on with, it turns to the reader. */
  override start(): void {
    if (!this.batch.isActive && !this.demand.isActive) this.serveReader();
    super.start();
    this.supervisor.service();
  }

  /** Begins the batch runs afresh. The run at the terminal goes on. */
  load(): void {
    this.supervisor.endProgram(this.batch);
    this.serveReader();
    this.start();
    this.state.mayPassBreakpoint = false;
  }

  /** With no program in hand, the operator's own runs with all of storage in reach. */
  jump(address: number): void {
    const { batch } = this;
    const seat = this.readySeat ?? this.firstSeat;
    if (!batch.isExecuting && !this.demand.isExecuting) {
      batch.banks.openAll();
      batch.run.reset();
      seat.take({ ...seat.activity(), based: MAIN_BANKS });
    }
    if (!seat.state.isTaken) seat.take(seat.activity());
    seat.state.request = null;
    seat.processor.state.p = address & HALF_MASK;
    if (!this.isRunning) this.state.stop = { kind: 'operator' };
  }

  override parts(): PartStates {
    const { state, store, supervisor } = this;
    const owners = [this.site, this.files, this.batch, this.demand];
    return Object.assign(
      { ...super.parts(), system: state, store: store.state, supervisor: supervisor.state },
      ...owners.map((each) => each.parts()),
    );
  }

  mapStorage(): void {
    for (const seat of this.seats) seat.mapBanks();
  }

  get readySeat(): Seat | undefined {
    return earlierOf(this.supervisor.seatOn(0), this.supervisor.seatOn(1));
  }

  /** The operator may have brought the paper or cards that a request is waiting for. */
  protected override get isMoving(): boolean {
    if (this.scheduler.hasPending || this.hasWork || this.site.canPrint) return true;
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
    const first = this.supervisor.seatOn(0);
    const second = this.supervisor.seatOn(1);
    const seat = earlierOf(first, second)!;
    const { processor } = seat;
    const clock = this.scheduler.state;
    const isShared = first !== undefined && second !== undefined;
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

  private get hasWork(): boolean {
    return this.state.isOperating && this.seats.some((seat) => seat.isReady);
  }

  private get dueSeat(): Seat | undefined {
    return this.state.isOperating ? this.readySeat : undefined;
  }

  private serveReader(): void {
    const { batch } = this;
    batch.run.reset();
    batch.run.state.isServing = true;
    this.demand.run.state.runsEnded = 0;
    batch.tell('STAND-IN EXECUTIVE READY');
  }

  /** Keys wake an idle system, but not one that has been stopped. */
  private attendToTerminal(): void {
    const { stop } = this.state;
    if (!this.isRunning && (!stop || stop.kind === 'ended')) super.start();
    this.supervisor.service();
  }

  private selectPair(seat: Seat): void {
    const { pages, state } = seat.processor;
    if (cellIn(pages.fetchable, state.p) >= 0 || cellIn(pages.readable, state.p) < 0) return;
    state.designators ^= UTILITY_PAIR;
    seat.mapBanks();
  }
}
