import { SequencedMachine } from '../../core/sequenced-machine.ts';
import type { Snapshot } from '../../core/snapshot.ts';
import type { Unit } from '../../core/unit.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import type { System } from './system.ts';

export class Univac1103A extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = (): boolean => false;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system);
  override readonly units: Readonly<Record<string, Unit>> = {
    ...this.system.units,
    scope: { view: () => this.panel.display.scope() },
  };

  override start(): void {
    this.system.state.rate = 'high-speed';
    super.start();
  }

  override restore(snapshot: Snapshot): void {
    super.restore(snapshot);
    this.panel.display.restart();
  }
}
