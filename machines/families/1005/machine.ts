import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import type { Card } from '../../media/cards/card.ts';
import { checkedCell, inspectorOf } from './console/inspector.ts';
import { maskLamps } from './processor/masks.ts';
import { Panel } from './console/panel.ts';
import { Procedures } from './console/procedures.ts';
import { StatusReporter } from './console/advice.ts';
import { type InstructionSet, System } from './system.ts';

/** A 1005 with either instruction set, behind the Machine interface. */
export class Univac1005 implements Machine {
  readonly system: System;
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly inspector: Inspector;
  readonly breakpoints: Set<number>;
  private readonly panel: Panel;
  private readonly procedures: Procedures;
  private readonly reporter: StatusReporter;
  private readonly parts: PartStates;

  constructor(
    set: InstructionSet,
    readonly isBootCard: (card: Card) => boolean,
  ) {
    this.system = new System(set);
    this.panel = new Panel(this.system, isBootCard);
    this.procedures = new Procedures(this.system, this.panel);
    this.reporter = new StatusReporter(this.system, this.panel, this.procedures);
    this.units = this.system.units;
    this.controls = this.system.controls;
    this.inspector = inspectorOf(this.system);
    this.breakpoints = this.system.processor.breakpoints;
    this.parts = { ...this.system.parts(), panel: this.panel.state };
  }

  get now(): number {
    return this.system.scheduler.now;
  }

  get instructionCount(): number {
    return this.system.processor.state.instructionCount;
  }

  get nextAddress(): number {
    return this.system.processor.programAddress;
  }

  get storeWatch(): StoreWatch {
    return this.system.storage.watch;
  }

  get isRunning(): boolean {
    return this.system.processor.state.isRunning;
  }

  get isBusy(): boolean {
    return this.system.isBusy;
  }

  run(span: number, instructionLimit = Infinity): void {
    this.system.run(this.now + span, instructionLimit);
  }

  start(): void {
    if (!this.panel.hasPower) return;
    this.panel.state.areMotorsOn = true;
    this.panel.run();
  }

  stop(): void {
    this.panel.stop();
  }

  jump(address: number): void {
    this.system.processor.jump(checkedCell(address));
  }

  status(): MachineStatus {
    return this.reporter.report();
  }

  lamps(): Record<string, number> {
    const { mask, areMotorsOn, isFeedWanted } = this.panel.state;
    const { punch } = this.system.punch;
    const display = Object.entries(maskLamps(this.system, isFeedWanted)[mask]);
    const chosen = { [`mask${mask}`]: 1 };
    if (!this.panel.hasPower) return chosen;
    return {
      ...chosen,
      ...Object.fromEntries(
        display.map(([lamp, level]) => [`display.${lamp}`, Number(level ?? 0)]),
      ),
      power: 1,
      start: Number(areMotorsOn),
      run: Number(this.isRunning),
      'punch-ready': Number(punch.cardsToFeed > 0),
      'punch-hopper': Number(punch.cardsToFeed === 0),
    };
  }

  bootSteps(unit: string): PanelStep[] {
    return this.procedures.boot(unit);
  }

  startSteps(): PanelStep[] {
    return this.procedures.start();
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts);
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts, snapshot);
  }
}
