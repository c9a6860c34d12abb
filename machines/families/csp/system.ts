// The parts of a C/SP cabled together.
import { Controls } from '../../core/controls.ts';
import type { Options } from '../../core/model.ts';
import { Scheduler } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { Adapter } from './equipment/adapter.ts';
import { type Channel, Kind, type Need } from './equipment/channel.ts';
import { CommandChannel } from './equipment/command-channel.ts';
import { CommunicationsChannel } from './equipment/communications.ts';
import {
  PrinterControl,
  PunchControl,
  ReaderControl,
  TapeControl,
} from './equipment/control-units.ts';
import { SpecialDeviceChannel } from './equipment/special-device.ts';
import { Processor } from './processor/processor.ts';
import { Storage } from './processor/storage.ts';

export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly storage: Storage;
  readonly adapter: Adapter;
  readonly specialDevice: SpecialDeviceChannel;
  /** By number. */
  readonly channels: readonly (Channel | undefined)[];
  readonly fitted: readonly Channel[];
  readonly processor: Processor;

  constructor(options: Options) {
    const { scheduler, controls } = this;
    const storage = new Storage(parseInt(options.storage!, 10) * 1024);
    const cable = { scheduler, storage, controls, wake: () => this.processor.wake() };
    const paperUnits = { 1: ReaderControl, 2: PunchControl, 3: PrinterControl };
    this.storage = storage;
    this.adapter = new Adapter(cable);
    this.specialDevice = new SpecialDeviceChannel(cable);
    this.channels = [
      new CommunicationsChannel(cable),
      this.adapter,
      new CommandChannel(cable, Kind.MULTIPLEXER, 2, paperUnits),
      new CommandChannel(cable, Kind.SELECTOR, 3, { 0: TapeControl }),
      undefined,
      undefined,
      this.specialDevice,
    ];
    this.fitted = this.channels.filter((channel) => channel !== undefined);
    const { channels, adapter } = this;
    this.processor = new Processor({
      ...cable,
      switches: controls.state,
      channels,
      link: adapter.host,
    });
  }

  get isBusy(): boolean {
    return this.processor.isBusy || this.fitted.some(({ canResume }) => canResume);
  }

  /** A shortage comes before a keyboard that is only listening. */
  get needs(): Need[] {
    const needs = this.fitted.flatMap((channel) => channel.needs);
    return needs.toSorted((a, b) => Number(a.isTyping ?? 0) - Number(b.isTyping ?? 0));
  }

  catchUp(): void {
    for (const channel of this.fitted) {
      if (!channel.canResume) continue;
      channel.resume();
      this.processor.wake();
    }
  }

  parts(): PartStates {
    const { scheduler, controls, storage, processor, fitted } = this;
    const parts = [scheduler, processor, ...fitted].map((each) => each.parts());
    return Object.assign({ controls: controls.state, storage: storage.state }, ...parts);
  }
}
