import { SequencedMachine } from '../../core/sequenced-machine.ts';
import type { Snapshot } from '../../core/snapshot.ts';
import { Advice as Advice1100Sixty } from './console/1100-60/advice.ts';
import { inspectorOf1100Sixty, inspectorOf1107 } from './console/inspector.ts';
import { Panel as Panel1100Sixty } from './console/1100-60/panel.ts';
import { Advice as Advice1107 } from './console/1107/advice.ts';
import { Panel as Panel1107 } from './console/1107/panel.ts';
import { isBootCard } from './software/1107/loader.ts';
import { isRunCard } from './software/runs/control-card.ts';
import type { System1100Sixty } from './system-1100-60.ts';
import type { System1107 } from './system-1107.ts';
import type { System } from './system.ts';

abstract class Series1100<Of extends System> extends SequencedMachine<Of> {
  override snapshot(): Snapshot {
    return { ...super.snapshot(), storage: { ...this.system.storage.snapshot() } };
  }

  override restore(snapshot: Snapshot): void {
    super.restore(snapshot);
    this.system.storage.restore(snapshot.storage);
    this.system.mapStorage();
  }
}

export class Univac1107 extends Series1100<System1107> {
  readonly inspector = inspectorOf1107(this.system);
  readonly isBootCard = isBootCard;
  protected readonly panel = new Panel1107(this.system);
  protected readonly advice = new Advice1107(this.system);
}

export class Univac1100Sixty extends Series1100<System1100Sixty> {
  readonly inspector = inspectorOf1100Sixty(this.system);
  readonly isBootCard = isRunCard;
  protected readonly panel = new Panel1100Sixty(this.system);
  protected readonly advice = new Advice1100Sixty(this.system);
}
