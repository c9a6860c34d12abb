import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import type { Design } from './processor/designs.ts';
import { Lamps } from './console/lamps.ts';
import { isLoaderCard } from './software/object/records.ts';
import { Panel } from './console/panel.ts';
import { inspectorOf } from './console/registers.ts';
import { Advice } from './console/advice.ts';
import { System } from './system.ts';

/** A 490, CP-642B or CP-823/U behind the Machine interface. */
export class ThirtyBitMachine implements Machine {
  readonly system: System;
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly inspector: Inspector;
  readonly breakpoints: Set<number>;
  readonly storeWatch: StoreWatch;
  readonly isBootCard = isLoaderCard;
  private readonly panel: Panel;
  private readonly display: Lamps;
  private readonly advice: Advice;
  private readonly parts: PartStates;

  constructor(design: Design, options: Options) {
    const system = new System(design, options);
    this.system = system;
    this.units = system.equipment.units;
    this.controls = system.controls;
    this.inspector = inspectorOf(system);
    this.breakpoints = system.processor.breakpoints;
    this.storeWatch = system.storage.watch;
    this.panel = new Panel(system);
    this.display = new Lamps(system, this.panel);
    this.advice = new Advice(system, this.panel);
    this.parts = { ...system.parts(), stepper: this.panel.stepper.state };
  }

  get now(): number {
    return this.system.scheduler.now;
  }

  get instructionCount(): number {
    return this.system.processor.state.instructionCount;
  }

  get isRunning(): boolean {
    return this.system.processor.state.isRunning;
  }

  get isBusy(): boolean {
    return this.system.isBusy;
  }

  get nextAddress(): number {
    return this.system.processor.nextAddress;
  }

  run(span: number, instructionLimit = Infinity): void {
    this.system.run(this.now + span, instructionLimit);
  }

  start(): void {
    this.panel.start();
  }

  stop(): void {
    this.panel.stop();
  }

  jump(address: number): void {
    this.panel.stepper.forget();
    this.system.processor.jump(address);
    this.system.waitWatch.reset();
  }

  status(): MachineStatus {
    return this.advice.report();
  }

  lamps(): Record<string, number> {
    return this.display.take();
  }

  bootSteps(unit: string): PanelStep[] {
    return this.advice.boot(unit);
  }

  startSteps(): PanelStep[] {
    return this.advice.start();
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts);
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts, snapshot);
  }
}
