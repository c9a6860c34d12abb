// What the two machines have in common behind the Machine interface.
import { Controls, type PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { type PartStates, restoreParts, type Snapshot, snapshotOf } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import type { Card } from '../../media/cards/card.ts';
import { Storage } from './processor/storage.ts';

export const JUMP_SWITCHES = 15;

export abstract class Series1100 implements Machine {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly breakpoints = new Set<number>();
  readonly storage: Storage;
  abstract readonly units: Readonly<Record<string, Unit>>;
  abstract readonly inspector: Inspector;
  abstract readonly instructionCount: number;
  abstract readonly isBusy: boolean;
  abstract readonly isRunning: boolean;
  abstract readonly nextAddress: number;

  constructor(words: number) {
    this.storage = new Storage(words);
    for (let number = 1; number <= JUMP_SWITCHES; number++)
      this.controls.add(`jump-${number}`, { label: `JUMP ${number}`, kind: 'switch' });
  }

  get now(): number {
    return this.scheduler.now;
  }

  get storeWatch(): StoreWatch {
    return this.storage.watch;
  }

  isJumpSelected(number: number): boolean {
    return this.controls.state[`jump-${number}`] === 1;
  }

  addButton(name: string, label: string, act: () => unknown): void {
    this.controls.add(name, { label, kind: 'button', act });
  }

  snapshot(): Snapshot {
    return { ...snapshotOf(this.allParts()), storage: { ...this.storage.snapshot() } };
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.allParts(), snapshot);
    this.storage.restore(snapshot.storage);
    this.mapStorage();
  }

  abstract run(span: number, instructionLimit?: number): void;
  abstract start(): void;
  abstract stop(): void;
  abstract jump(address: number): void;
  abstract status(): MachineStatus;
  abstract lamps(): Record<string, number>;
  abstract bootSteps(unit: string): PanelStep[];
  abstract startSteps(): PanelStep[];
  abstract isBootCard(card: Card): boolean;
  protected abstract parts(): PartStates;
  /** Works out the page maps, which are not saved, from the state that is. */
  protected abstract mapStorage(): void;

  private allParts(): PartStates {
    return { ...this.scheduler.parts(), controls: this.controls.state, ...this.parts() };
  }
}
