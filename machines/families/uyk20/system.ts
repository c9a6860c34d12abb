// The parts of an AN/UYK-20 cabled together.
import { SlicedSequencer } from '../../core/sliced-sequencer.ts';
import type { Unit } from '../../core/unit.ts';
import type { Options } from '../../core/model.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { Requests } from './processor/causes.ts';
import { Punch, Reader } from './equipment/cards.ts';
import { Controller } from './equipment/controller.ts';
import { PaperTapeStation, Printer } from './equipment/paper.ts';
import type { Cable, Peripheral } from './equipment/peripheral.ts';
import { Tapes } from './equipment/tapes.ts';
import { Teletypewriter } from './equipment/teletypewriter.ts';
import { ndro } from './software/ndro.ts';
import { Processor } from './processor/processor.ts';
import { PAGE_WORDS, Storage } from './processor/storage.ts';

export class System extends SlicedSequencer {
  readonly requests = new Requests();
  readonly storage: Storage;
  readonly controller: Controller;
  readonly processor: Processor;
  readonly teletypewriter: Teletypewriter;
  readonly tapes: Tapes;
  readonly paperTape: PaperTapeStation;
  readonly units: Readonly<Record<string, Unit>>;

  constructor(options: Options) {
    super();
    const { scheduler, controls, requests } = this;
    const storage = new Storage(parseInt(options.memory!, 10) * PAGE_WORDS, ndro().words);
    const controller = new Controller(scheduler, storage, requests);
    const cabling = { scheduler, storage, requests, controller, switches: controls.state };
    this.storage = storage;
    this.controller = controller;
    this.processor = new Processor(cabling, options['math-pac'] === 'yes');
    // Channels are given out in this order, from 0.
    this.teletypewriter = this.connect(Teletypewriter);
    this.connect(Reader);
    this.connect(Punch);
    this.connect(Printer);
    this.tapes = this.connect(Tapes);
    this.paperTape = this.connect(PaperTapeStation);
    this.units = Object.assign({}, ...controller.peripherals.map(({ units }) => units));
  }

  override get isBusy(): boolean {
    return this.isMoving || this.controller.hasWork;
  }

  jump(address: number): void {
    this.processor.state.p = address;
    this.processor.wake();
  }

  parts(): PartStates {
    const { scheduler, controls, storage, processor, controller, requests } = this;
    return {
      ...scheduler.parts(),
      ...controller.parts(),
      ...processor.clocks.parts(),
      controls: controls.state,
      storage: storage.state,
      requests: requests.state,
      processor: processor.state,
      sequence: processor.sequence,
    };
  }

  protected resumeUnits(): void {
    if (!this.controller.hasWork) return;
    this.controller.service();
    this.processor.wake();
  }

  private connect<Device extends Peripheral>(kind: new (cable: Cable) => Device): Device {
    const { scheduler, controls, controller } = this;
    const channel = controller.channels[controller.peripherals.length]!;
    const device = new kind({ scheduler, controls, channel, service: controller.service });
    controller.peripherals.push(device);
    return device;
  }
}
