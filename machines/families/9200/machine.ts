import { SequencedMachine } from '../../core/sequenced-machine.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { isBootCard } from './console/procedures.ts';
import type { System } from './system.ts';

export class Univac9200 extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = isBootCard;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system, this.panel);

  override start(): void {
    if (this.panel.hasPower) super.start();
  }
}
