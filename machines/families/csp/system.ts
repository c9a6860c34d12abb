// The parts of a C/SP cabled together.
import type { Need } from '../../core/adviser.ts';
import { SlicedSequencer } from '../../core/sliced-sequencer.ts';
import type { Unit } from '../../core/unit.ts';
import type { Options } from '../../core/model.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { Adapter } from './equipment/adapter.ts';
import { type Channel, Kind } from './equipment/channel.ts';
import { CommandChannel } from './equipment/command-channel.ts';
import { CommunicationsChannel } from './equipment/communications.ts';
import {
  PrinterControl,
  PunchControl,
  ReaderControl,
  TapeControl,
} from './equipment/control-units.ts';
import { SpecialDeviceChannel } from './equipment/special-device.ts';
import { Address, Storage } from './processor/storage.ts';
import { Processor } from './processor/processor.ts';

export class System extends SlicedSequencer {
  readonly storage: Storage;
  readonly adapter: Adapter;
  readonly specialDevice: SpecialDeviceChannel;
  /** By number. */
  readonly channels: readonly (Channel | undefined)[];
  readonly fitted: readonly Channel[];
  readonly processor: Processor;
  readonly units: Readonly<Record<string, Unit>>;

  constructor(options: Options) {
    super();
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
    this.processor = new Processor({ ...cable, switches: controls.state, channels: this.channels });
    // Typing that names no unit goes to the first, which passes it to whichever is listening.
    const keyboard: Unit = {
      keyboard: { type: (text) => this.listeningUnit.keyboard!.type(text) },
      view: () => ({ kind: 'none' }),
    };
    this.units = Object.assign({ keyboard }, ...this.fitted.map(({ units }) => units));
  }

  override get isBusy(): boolean {
    return this.isMoving || this.fitted.some(({ canResume }) => canResume);
  }

  /** A shortage comes before a keyboard that is only listening. */
  get needs(): Need[] {
    const needs = this.fitted.flatMap((channel) => channel.needs);
    return needs.toSorted((a, b) => Number(a.awaitsTyping ?? 0) - Number(b.awaitsTyping ?? 0));
  }

  jump(address: number): void {
    const { processor } = this;
    processor.psw = (processor.psw & ~Address.Mask) | address;
    processor.wake();
  }

  parts(): PartStates {
    const { scheduler, controls, storage, processor, fitted } = this;
    const parts = [scheduler, processor, ...fitted].map((each) => each.parts());
    return Object.assign({ controls: controls.state, storage: storage.state }, ...parts);
  }

  protected override get isHeld(): boolean {
    return this.adapter.host.request !== null;
  }

  protected resumeUnits(): void {
    for (const channel of this.fitted) {
      if (!channel.canResume) continue;
      channel.resume();
      this.processor.wake();
    }
  }

  private get listeningUnit(): Unit {
    const need = this.needs.find(({ awaitsTyping }) => awaitsTyping);
    return this.units[need?.emptyUnit ?? 'typewriter']!;
  }
}
