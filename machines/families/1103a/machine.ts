import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import { Console } from './console/panel.ts';
import { Lamps } from './console/lamps.ts';
import { drumLoader } from './software/loader.ts';
import { FETCH_PULSE } from './processor/processor.ts';
import { inspectorOf } from './console/registers.ts';
import { Advice } from './console/advice.ts';
import { DRUM_ADDRESS } from './processor/storage.ts';
import { System } from './system.ts';

/** An 1103A behind the Machine interface. */
export class Univac1103A implements Machine {
  readonly system: System;
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly inspector: Inspector;
  readonly breakpoints: Set<number>;
  private readonly console: Console;
  private readonly display: Lamps;
  private readonly advice: Advice;
  private readonly parts: PartStates;

  constructor(options: Options) {
    const system = new System(options);
    const { paperReader, paperPunch, typewriter, cards, printer, tapes } = system.equipment;
    this.system = system;
    this.controls = system.controls;
    this.breakpoints = system.processor.breakpoints;
    this.inspector = inspectorOf(system);
    this.console = new Console(system);
    this.display = new Lamps(system, this.console);
    this.advice = new Advice(system);
    this.parts = { ...system.parts(), console: this.console.state };
    this.units = {
      'paper-reader': paperReader.unit,
      'paper-punch': paperPunch.unit,
      typewriter,
      reader: cards.reader,
      punch: cards.punch,
      printer: printer.unit,
      ...Object.fromEntries(tapes.drives.map((drive, index) => [`tape${index + 1}`, drive])),
      scope: { view: () => this.display.scope() },
    };
    system.storage.state.words.set(drumLoader(), DRUM_ADDRESS);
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
    return this.system.isRunning;
  }

  get isBusy(): boolean {
    return this.system.hasWork;
  }

  run(span: number, instructionLimit = Infinity): void {
    this.system.run(this.now + span, instructionLimit);
  }

  start(): void {
    this.system.state.rate = 'high-speed';
    this.console.start();
  }

  stop(): void {
    this.console.forceStop();
  }

  /** As the operator would after MASTER CLEAR, but keeping A and Q. */
  jump(address: number): void {
    const { processor } = this.system;
    processor.jump(address);
    Object.assign(processor.state, { mpd: FETCH_PULSE, strayBits: 0, stop: null, fault: null });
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

  isBootCard(): boolean {
    return false;
  }

  snapshot(): Snapshot {
    return snapshotOf(this.parts);
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.parts, snapshot);
    this.display.restart();
  }
}
