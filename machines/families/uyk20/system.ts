// The parts of an AN/UYK-20 cabled together.
import { Controls } from '../../core/controls.ts';
import type { Options } from '../../core/model.ts';
import { Scheduler } from '../../core/scheduler.ts';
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

export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly requests = new Requests();
  readonly storage: Storage;
  readonly controller: Controller;
  readonly processor: Processor;
  readonly teletypewriter: Teletypewriter;
  readonly tapes: Tapes;
  readonly paperTape: PaperTapeStation;

  constructor(options: Options) {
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
  }

  get isBusy(): boolean {
    return this.processor.isBusy || this.controller.hasWork;
  }

  catchUp(): void {
    if (!this.controller.hasWork) return;
    this.controller.service();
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

  private connect<Device extends Peripheral>(kind: new (cable: Cable) => Device): Device {
    const { scheduler, controls, controller } = this;
    const channel = controller.channels[controller.peripherals.length]!;
    const device = new kind({ scheduler, controls, channel, service: controller.service });
    controller.peripherals.push(device);
    return device;
  }
}
