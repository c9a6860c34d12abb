import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { isBootCard, Procedures } from './console/procedures.ts';
import { StatusReporter } from './console/advice.ts';
import { System } from './system.ts';

/** A 9200 or 9300 behind the Machine interface. */
export class Univac9200 implements Machine {
  readonly system: System;
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly inspector: Inspector;
  readonly breakpoints: Set<number>;
  readonly isBootCard = isBootCard;
  private readonly panel: Panel;
  private readonly procedures: Procedures;
  private readonly reporter: StatusReporter;
  private readonly parts: PartStates;

  constructor(cycleTime: number, options: Options) {
    const system = new System(cycleTime, options);
    this.system = system;
    this.controls = system.controls;
    this.breakpoints = system.processor.breakpoints;
    this.inspector = inspectorOf(system);
    this.panel = new Panel(system);
    this.procedures = new Procedures(system, this.panel);
    this.reporter = new StatusReporter(system, this.panel, this.procedures);
    this.parts = { ...system.parts(), panel: this.panel.state };
    this.units = {
      reader: system.reader.unit,
      punch: system.punch.unit,
      'punch-select': { output: system.punch.unit.selectStacker, view: () => ({ kind: 'none' }) },
      printer: system.printer.unit,
      ...Object.fromEntries(system.tapes.units.map(({ name, drive }) => [name, drive])),
    };
  }

  get now(): number {
    return this.system.scheduler.now;
  }

  get instructionCount(): number {
    return this.system.processor.state.instructionCount;
  }

  get nextAddress(): number {
    return this.system.processor.nextAddress;
  }

  get storeWatch(): StoreWatch {
    return this.system.storage.watch;
  }

  get isRunning(): boolean {
    return this.system.processor.state.isRunning;
  }

  get isBusy(): boolean {
    return this.isRunning || this.system.scheduler.hasPending;
  }

  run(span: number, instructionLimit = Infinity): void {
    this.system.run(this.now + span, instructionLimit);
  }

  start(): void {
    if (this.panel.state.hasPower && !this.isRunning) this.system.processor.start();
  }

  stop(): void {
    if (this.isRunning) this.system.processor.stop('operator');
  }

  jump(address: number): void {
    this.system.processor.jump(address);
  }

  status(): MachineStatus {
    return this.reporter.report();
  }

  lamps(): Record<string, number> {
    return this.panel.lamps();
  }

  bootSteps(unit: string): PanelStep[] {
    return this.procedures.boot(unit);
  }

  startSteps(): PanelStep[] {
    const { basicControls } = this.system;
    const troubled = basicControls.filter(({ state }) => state.abnormal !== 0);
    return [...troubled.flatMap((unit) => this.procedures.ready(unit)), ...this.procedures.start()];
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts);
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts, snapshot);
  }
}
