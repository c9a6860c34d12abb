import { SequencedMachine } from '../../core/sequenced-machine.ts';
import type { DrumMeter } from '../../core/drum-meter.ts';
import type { Card } from '../../media/cards/card.ts';
import { Advice } from './console/advice.ts';
import { inspectorOf } from './console/inspector.ts';
import { Panel } from './console/panel.ts';
import { WORD_TIME } from './processor/storage.ts';
import type { System } from './system.ts';

const PATH_STEPS = 48;

export class SolidState extends SequencedMachine<System> {
  readonly inspector = inspectorOf(this.system);
  readonly isBootCard = (card: Card): boolean => card === this.system.loader.firstCard;
  protected readonly panel = new Panel(this.system);
  protected readonly advice = new Advice(this.system);

  get drumMeter(): DrumMeter {
    const { meter, state } = this.system.processor;
    return {
      isExecuting: this.system.canExecute,
      path: () => ({ wordTime: WORD_TIME, steps: meter.steps(state.time, PATH_STEPS) }),
      latencies: () => meter.latencies(),
    };
  }

  override start(): void {
    if (this.panel.hasPower) super.start();
  }
}
