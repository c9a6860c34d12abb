import { SequencedMachine } from '../../core/sequenced-machine.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { isBootCard } from './software/loader.ts';
import type { System } from './system.ts';

export class CommunicationsProcessor extends SequencedMachine<System> {
  readonly link = this.system.adapter.host;
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = isBootCard;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system);
}
