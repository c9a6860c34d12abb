import { SoloSequencer } from '../../core/solo-sequencer.ts';
import type { Unit } from '../../core/unit.ts';
import type { Options } from '../../core/model.ts';
import { MICROSECOND } from '../../core/scheduler.ts';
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
export class System extends SoloSequencer {
  readonly storage: Storage;
  readonly processor: Processor;
  readonly reader: ReaderControl;
  readonly punch: PunchControl;
  readonly printer: PrinterControl;
  readonly basicControls: readonly BasicControl[];
  readonly tapes: UniservoControl;
  readonly operatorRequest: OperatorRequest;
  readonly units: Readonly<Record<string, Unit>>;

  constructor(cycleTime: number, options: Options) {
    super();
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
    this.tapes = new UniservoControl(scheduler, storage, controls, {
      count: Number(options.tapes ?? 0),
      address: parseInt(options['tape-address'] ?? 'C0', 16),
    });
    this.operatorRequest = new OperatorRequest(storage);
    inputOutput.connect(DeviceAddress.READER, this.reader);
    inputOutput.connect(DeviceAddress.PUNCH, this.punch);
    inputOutput.connect(DeviceAddress.PRINTER, this.printer);
    this.tapes.units.forEach((unit, index) => {
      inputOutput.connect(this.tapes.address + index, unit);
    });
    inputOutput.connect(DeviceAddress.OPERATOR_REQUEST, this.operatorRequest);
    this.units = {
      reader: this.reader.unit,
      punch: this.punch.unit,
      'punch-select': { output: this.punch.unit.selectStacker, view: () => ({ kind: 'none' }) },
      printer: this.printer.unit,
      ...Object.fromEntries(this.tapes.units.map(({ name, drive }) => [name, drive])),
    };
  }

  get isRunning(): boolean {
    return this.processor.state.isRunning;
  }

  start(): void {
    if (!this.isRunning) this.processor.start();
  }

  stop(): void {
    if (this.isRunning) this.processor.stop('operator');
  }

  jump(address: number): void {
    this.processor.jump(address);
  }

  /** Starts the processor for one instruction only. */
  step(): void {
    this.start();
    this.processor.state.isResuming = true;
    if (this.isRunning) this.run(MICROSECOND, Infinity);
    this.stop();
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
    const device = cardDevice[address as 1 | 2] ?? this.tapes.units[address - this.tapes.address];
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

  protected execute(until: number, instructionLimit: number): void {
    this.catchingFault(() => this.processor.run(until, instructionLimit));
  }

  /** A unit can meet an address error too. */
  protected override attend(): void {
    this.catchingFault(() => super.attend());
  }

  private catchingFault(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ProcessorFault)) throw error;
      this.processor.fail(error);
    }
  }
}
