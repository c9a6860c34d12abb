import { SequencedMachine } from '../../core/sequenced-machine.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import type { System } from './system.ts';

export class Univac1005 extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = this.system.isBootCard;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system, this.panel);

  override start(): void {
    if (!this.panel.hasPower) return;
    this.panel.state.areMotorsOn = true;
    this.panel.run();
  }
}
