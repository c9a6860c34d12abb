import { SequencedMachine } from '../../core/sequenced-machine.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { isLoaderCard } from './software/object/records.ts';
import type { System } from './system.ts';

export class ThirtyBitMachine extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = isLoaderCard;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system, this.panel);

  override start(): void {
    this.panel.start();
  }

  override jump(address: number): void {
    this.panel.stepper.forget();
    super.jump(address);
  }
}
