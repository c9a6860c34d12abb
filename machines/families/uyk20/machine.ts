import { SequencedMachine } from '../../core/sequenced-machine.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import type { System } from './system.ts';

export class Uyk20 extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = (): boolean => false;
  protected readonly panel = new Panel(this.system, this.inspector);
  protected readonly advice = new Advice(this.system, this.panel);
}
