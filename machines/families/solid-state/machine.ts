import { Controls, type PanelStep } from '../../core/controls.ts';
import type { DrumMeter } from '../../core/drum-meter.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import type { Card } from '../../media/cards/card.ts';
import { Console } from './console/panel.ts';
import { Equipment } from './equipment/equipment.ts';
import { LAST_UNLOAD, type Loader } from './software/loader.ts';
import { Processor } from './processor/processor.ts';
import type { Profile } from './processor/profiles.ts';
import { inspectorOf } from './console/registers.ts';
import { Advice } from './console/advice.ts';
import { Register, Storage, WORD_TIME, WORDS } from './processor/storage.ts';

const PATH_STEPS = 48;

/** A Solid-State of any profile, behind the Machine interface. */
export class SolidState implements Machine {
  readonly controls = new Controls();
  readonly storage = new Storage();
  readonly storeWatch: StoreWatch = this.storage.watch;
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly console: Console;
  readonly inspector: Inspector;
  readonly units: Readonly<Record<string, Unit>>;
  readonly breakpoints: Set<number>;
  private readonly scheduler = new Scheduler();
  private readonly advice = new Advice(this);
  private readonly parts: PartStates;

  constructor(
    profile: Profile,
    readonly loader: Loader,
    options: Options,
  ) {
    const { scheduler, controls, storage } = this;
    const wiring = {
      isComputerRunning: () => this.isRunning,
      onOverrun: () =>
        this.processor.fail('the reader has another card before its buffer has been unloaded'),
    };
    this.equipment = new Equipment(profile, storage, {
      scheduler,
      controls,
      wiring,
      tapes: Number(options['tapes'] ?? 0),
    });
    this.processor = new Processor(profile, storage, this.equipment, scheduler);
    this.console = new Console(controls, this.processor, storage, this.equipment);
    this.inspector = inspectorOf(profile, storage, this.processor);
    this.units = this.equipment.units;
    this.breakpoints = this.processor.breakpoints;
    this.parts = {
      ...scheduler.parts(),
      ...this.equipment.parts(),
      controls: controls.state,
      storage: storage.state,
      processor: this.processor.state,
      meter: this.processor.meter.state,
      console: this.console.state,
    };
  }

  get now(): number {
    return this.scheduler.now;
  }

  get instructionCount(): number {
    return this.processor.state.instructionCount;
  }

  get isRunning(): boolean {
    return this.processor.state.stop === null;
  }

  get isBusy(): boolean {
    return this.scheduler.hasPending || this.canExecute;
  }

  /** An instruction that is in a register has no address, and gives 5000 or more. */
  get nextAddress(): number {
    const { state, restartAddress } = this.processor;
    return state.stop === 'instruction' && restartAddress >= 0 && restartAddress < WORDS
      ? restartAddress
      : state.location;
  }

  get drumMeter(): DrumMeter {
    const { meter, state } = this.processor;
    return {
      isExecuting: this.canExecute,
      path: () => ({ wordTime: WORD_TIME, steps: meter.steps(state.time, PATH_STEPS) }),
      latencies: () => meter.latencies(),
    };
  }

  private get canExecute(): boolean {
    return this.isRunning && !this.processor.isHeldUp;
  }

  run(span: number, instructionLimit = Infinity): void {
    const { scheduler, console } = this;
    const until = scheduler.now + span;
    for (;;) {
      scheduler.fireDue();
      if (this.instructionCount >= console.state.stopsAt) console.stop();
      const isAtLimit = this.isRunning && this.instructionCount >= instructionLimit;
      if (scheduler.now >= until || !this.isBusy || isAtLimit) return;
      if (this.canExecute) this.execute(until, Math.min(instructionLimit, console.state.stopsAt));
      else scheduler.idle(until);
    }
  }

  start(): void {
    this.console.start(false);
  }

  stop(): void {
    this.console.stop();
  }

  jump(address: number): void {
    this.processor.jump(address);
  }

  status(): MachineStatus {
    return this.advice.report();
  }

  lamps(): Record<string, number> {
    return this.console.lamps();
  }

  bootSteps(unit: string): PanelStep[] {
    return this.advice.boot(unit);
  }

  startSteps(): PanelStep[] {
    return this.advice.start();
  }

  isBootCard(card: Card): boolean {
    return card === this.loader.firstCard;
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts);
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts, snapshot);
  }

  /** The loader's own waits are kept out of the program's profile. */
  private execute(until: number, instructionLimit: number): void {
    const { processor } = this;
    if (processor.state.location === Register.L && this.storage.read(Register.C) === LAST_UNLOAD)
      processor.meter.clear();
    processor.run(until, instructionLimit);
  }
}
