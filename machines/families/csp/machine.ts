import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Link } from '../../core/link.ts';
import type { Inspector, Machine, MachineStatus } from '../../core/machine.ts';
import type { Options } from '../../core/model.ts';
import { SequencedMachine } from '../../core/sequenced-machine.ts';
import type { PartStates } from '../../core/snapshot.ts';
import type { StoreWatch } from '../../core/store-watch.ts';
import type { Unit } from '../../core/unit.ts';
import { inspectorOf } from './console/inspector.ts';
import { isBootCard } from './software/loader.ts';
import { Panel } from './console/panel.ts';
import { Advice } from './console/advice.ts';
import { System } from './system.ts';

/** A C/SP behind the Machine interface. */
export class CommunicationsProcessor extends SequencedMachine<System> implements Machine {
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls = this.system.controls;
  readonly storeWatch: StoreWatch = this.system.storage.watch;
  readonly link: Link = this.system.adapter.host;
  readonly inspector: Inspector = inspectorOf(this.system);
  readonly isBootCard = isBootCard;
  protected readonly parts: PartStates = this.system.parts();
  private readonly panel = new Panel(this.system, this.inspector);
  private readonly advice = new Advice(this.system);

  constructor(options: Options) {
    super(new System(options));
    // Typing that names no unit goes to the first, which passes it to whichever is listening.
    const keyboard: Unit = {
      keyboard: { type: (text) => this.listeningUnit().keyboard!.type(text) },
      view: () => ({ kind: 'none' }),
    };
    this.units = Object.assign({ keyboard }, ...this.system.fitted.map(({ units }) => units));
  }

  jump(address: number): void {
    this.inspector.registers.ia!.write(BigInt(address));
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

  private listeningUnit(): Unit {
    return this.units[this.system.needs.find(({ isTyping }) => isTyping)?.unit ?? 'typewriter']!;
  }
}
