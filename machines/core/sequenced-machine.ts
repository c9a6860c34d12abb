// The Machine interface, made from the four parts that every family has: a System, a Panel, its
// Advice and an Inspector. The system is made first, then the subclass's fields in their order.
import type { Card } from '../media/cards/card.ts';
import type { Adviser } from './adviser.ts';
import type { Controls, PanelStep } from './controls.ts';
import type { Inspector, Machine, MachineStatus } from './machine.ts';
import type { OperatorPanel } from './operator-panel.ts';
import type { Sequencer } from './sequencer.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from './snapshot.ts';
import type { StoreWatch } from './store-watch.ts';
import type { Unit } from './unit.ts';

export abstract class SequencedMachine<System extends Sequencer> implements Machine {
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly breakpoints: Set<number>;
  readonly storeWatch: StoreWatch;
  abstract readonly inspector: Inspector;
  abstract readonly isBootCard: (card: Card) => boolean;
  protected abstract readonly panel: OperatorPanel<System>;
  protected abstract readonly advice: Adviser<System>;

  constructor(readonly system: System) {
    this.units = system.units;
    this.controls = system.controls;
    this.breakpoints = system.breakpoints;
    this.storeWatch = system.breakpoints.storeWatch;
  }

  get now(): number {
    return this.system.now;
  }

  get instructionCount(): number {
    return this.system.instructionCount;
  }

  get nextAddress(): number {
    return this.system.nextAddress;
  }

  get isRunning(): boolean {
    return this.system.isRunning;
  }

  get isBusy(): boolean {
    return this.system.isBusy;
  }

  run(span: number, instructionLimit = Infinity): void {
    this.system.run(span, instructionLimit);
  }

  start(): void {
    this.system.start();
  }

  stop(): void {
    this.system.stop();
  }

  jump(address: number): void {
    this.system.jump(address);
  }

  status(): MachineStatus {
    return this.advice.report();
  }

  lamps(): Record<string, number> {
    return this.panel.lamps();
  }

  bootSteps(unit: string): PanelStep[] {
    return this.advice.boot(unit);
  }

  startSteps(): PanelStep[] {
    return this.advice.start();
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts());
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts(), snapshot);
  }

  private parts(): PartStates {
    return { ...this.system.parts(), ...this.panel.parts };
  }
}
