import { Controls } from '../../core/controls.ts';
import type { Options } from '../../core/model.ts';
import { MICROSECOND, Scheduler } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import type { BasicControl } from './equipment/basic-control.ts';
import { PunchControl, ReaderControl } from './equipment/card-controls.ts';
import { DeviceAddress, InputOutput } from './equipment/input-output.ts';
import { OperatorRequest } from './equipment/operator-request.ts';
import { PrinterControl } from './equipment/printer-control.ts';
import { Processor } from './processor/processor.ts';
import { ProcessorFault, Storage } from './processor/storage.ts';
import { UniservoControl } from './equipment/uniservo-control.ts';

/** The cabinets of one installation, cabled together. */
export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly storage: Storage;
  readonly processor: Processor;
  readonly reader: ReaderControl;
  readonly punch: PunchControl;
  readonly printer: PrinterControl;
  readonly basicControls: readonly BasicControl[];
  readonly tapes: UniservoControl;
  readonly operatorRequest: OperatorRequest;

  constructor(cycleTime: number, options: Options) {
    const { scheduler, controls } = this;
    const storage = new Storage(parseInt(options.storage!, 10) * 1024);
    const inputOutput = new InputOutput(storage);
    this.storage = storage;
    this.processor = new Processor(storage, inputOutput, scheduler.state, cycleTime);
    this.reader = new ReaderControl(scheduler, storage, controls);
    this.punch = new PunchControl(scheduler, storage, controls);
    this.printer = new PrinterControl(scheduler, storage, controls, {
      positions: Number(options.positions),
      has48Bar: options.bar === '48',
    });
    this.basicControls = [this.reader, this.punch, this.printer];
    this.tapes = new UniservoControl(scheduler, storage, controls, Number(options.tapes ?? 0));
    this.operatorRequest = new OperatorRequest(storage);
    inputOutput.connect(DeviceAddress.READER, this.reader);
    inputOutput.connect(DeviceAddress.PUNCH, this.punch);
    inputOutput.connect(DeviceAddress.PRINTER, this.printer);
    this.tapes.units.forEach((unit, index) => {
      inputOutput.connect(DeviceAddress.FIRST_TAPE + index, unit);
    });
    inputOutput.connect(DeviceAddress.OPERATOR_REQUEST, this.operatorRequest);
  }

  run(until: number, instructionLimit: number): void {
    const { processor, scheduler } = this;
    while (scheduler.now < until && (processor.state.isRunning || scheduler.hasPending)) {
      if (processor.state.isRunning && processor.state.instructionCount >= instructionLimit) return;
      try {
        if (processor.state.isRunning) processor.run(until, instructionLimit);
        else scheduler.idle(until);
        scheduler.fireDue();
      } catch (error) {
        if (!(error instanceof ProcessorFault)) throw error;
        processor.fail(error);
      }
    }
  }

  /** Starts the processor for one instruction only. */
  step(): void {
    const { processor } = this;
    if (!processor.state.isRunning) processor.start();
    processor.state.isResuming = true;
    if (processor.state.isRunning) this.run(this.scheduler.now + MICROSECOND, Infinity);
    if (processor.state.isRunning) processor.stop('operator');
  }

  /** The processor's CLEAR. */
  clear(): void {
    this.processor.clear();
    for (const control of this.basicControls) control.reset();
    this.operatorRequest.reset();
    this.tapes.reset();
  }

  /** Reads one card or block into location 0. Gives false if the device cannot. */
  initialLoad(address: number): boolean {
    const cardDevice = { [DeviceAddress.READER]: this.reader, [DeviceAddress.PUNCH]: this.punch };
    const device =
      cardDevice[address as 1 | 2] ?? this.tapes.units[address - DeviceAddress.FIRST_TAPE];
    if (!device?.initialLoad()) return false;
    this.processor.selectState(true);
    this.processor.stop('loaded');
    return true;
  }

  parts(): PartStates {
    const controllers = [...this.basicControls, ...this.tapes.units];
    return Object.assign(
      {
        switches: this.controls.state,
        storage: this.storage.state,
        processor: this.processor.state,
        'operator request': this.operatorRequest.state,
        'printer forms': this.printer.forms,
        'tape control': this.tapes.state,
      },
      Object.fromEntries(controllers.map(({ name, state }) => [`${name} control`, state])),
      this.scheduler.parts(),
      this.reader.unit.parts(),
      this.punch.unit.parts(),
      this.printer.unit.parts(),
      ...this.tapes.units.map(({ drive }) => drive.parts()),
    );
  }
}
