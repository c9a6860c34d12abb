import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { SequencedMachine } from '../../core/sequenced-machine.ts';
import type { PartStates } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { Advice } from './console/advice.ts';
import { System } from './system.ts';

/** An AN/UYK-20 behind the Machine interface. */
export class Uyk20 extends SequencedMachine<System> implements Machine {
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls = this.system.controls;
  readonly storeWatch: StoreWatch = this.system.storage.watch;
  readonly inspector: Inspector = inspectorOf(this.system);
  private readonly panel = new Panel(this.system, this.inspector);
  private readonly advice = new Advice(this.system, this.panel);
  protected readonly parts: PartStates = { ...this.system.parts(), panel: this.panel.state };

  constructor(options: Options) {
    super(new System(options));
    this.units = Object.assign({}, ...this.system.controller.peripherals.map(({ units }) => units));
  }

  jump(address: number): void {
    this.inspector.registers.p!.write(BigInt(address));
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

  isBootCard(): boolean {
    return false;
  }
}
