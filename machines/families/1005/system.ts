import { Controls } from '../../core/controls.ts';
import { DutyMeter } from '../../core/duty-meter.ts';
import { Scheduler } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import { CommercialProcessor } from './processor/commercial/processor.ts';
import { FederalProcessor } from './processor/federal/processor.ts';
import { INDICATORS } from './processor/indicators.ts';
import type { Processor } from './processor/processor.ts';
import { Storage } from './processor/storage.ts';
import { InputOutput } from './equipment/input-output.ts';
import { LineTerminal } from './equipment/line-terminal.ts';
import type { Order, UnitControl } from './equipment/order.ts';
import { PaperTapeControl } from './equipment/paper-tape-control.ts';
import { PrinterControl } from './equipment/printer-control.ts';
import { PunchControl } from './equipment/punch-control.ts';
import { ReaderControl } from './equipment/reader-control.ts';
import { TapeControl } from './equipment/tape-control.ts';

export type InstructionSet = 'commercial' | 'federal';

/** The cabinets of one installation, cabled together. */
export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly storage = new Storage();
  readonly indicators = stateOf(INDICATORS);
  readonly activityMeter = new DutyMeter();
  readonly printer: PrinterControl;
  readonly punch: PunchControl;
  readonly reader: ReaderControl;
  readonly auxiliary: ReaderControl | undefined;
  readonly line: LineTerminal | undefined;
  readonly inputOutput: InputOutput;
  readonly processor: Processor;
  /** The processor again, if it has the Federal set. */
  readonly federal: FederalProcessor | undefined;
  private readonly unitControls: UnitControl[];

  constructor(set: InstructionSet) {
    const { scheduler, controls, storage, indicators } = this;
    const onRest = (): void => this.inputOutput.advance();
    const cabling = { scheduler, controls, storage, indicators, onRest };
    this.printer = new PrinterControl(cabling);
    this.punch = new PunchControl(cabling);
    this.reader = new ReaderControl(cabling, 'reader');
    this.unitControls = [this.printer, this.punch, this.reader];
    if (set === 'federal') {
      this.auxiliary = new ReaderControl(cabling, 'auxiliary');
      this.line = new LineTerminal(cabling);
      this.unitControls.push(
        this.auxiliary,
        new PaperTapeControl(cabling),
        new TapeControl(cabling),
        this.line,
      );
    }
    this.inputOutput = new InputOutput(this.unitControls, {
      blocked: () => this.processor.stop('unit'),
      finished: (order) => this.finish(order),
    });
    const wiring = { ...cabling, clock: scheduler.state, inputOutput: this.inputOutput };
    this.federal = set === 'federal' ? new FederalProcessor(wiring) : undefined;
    this.processor = this.federal ?? new CommercialProcessor(wiring);
  }

  get units(): Record<string, Unit> {
    return Object.assign({}, ...this.unitControls.map(({ units }) => units));
  }

  get isBusy(): boolean {
    return this.processor.isExecuting || this.scheduler.hasPending;
  }

  /** A bit for each of mask 4's lamps RD, PR, PCH, SP1, SP2, SK1, SK2 and SK4, leftmost highest. */
  get activity(): number {
    const { printer } = this;
    const { lines = 0, skip = 0 } = (printer.isWorking && printer.state.forms) || {};
    const isReading = this.reader.state.isMoving || this.auxiliary?.state.isMoving;
    const spacing = [1, 2].map((count) => skip === 0 && lines === count);
    const lamps = [
      isReading,
      printer.state.isStriking,
      this.punch.state.isMoving,
      ...spacing,
      skip & 1,
      skip & 2,
      skip & 4,
    ];
    return lamps.reduce<number>((bits, isLit) => 2 * bits + (isLit ? 1 : 0), 0);
  }

  run(until: number, instructionLimit: number): void {
    const { processor, scheduler } = this;
    while (scheduler.now < until && this.isBusy) {
      if (processor.state.isRunning && processor.state.instructionCount >= instructionLimit) return;
      const { activity } = this;
      const began = scheduler.now;
      if (processor.isExecuting) {
        processor.run(until, instructionLimit);
      } else {
        scheduler.idle(until);
        processor.meter(scheduler.now - began);
      }
      this.activityMeter.timeShowing[activity]! += scheduler.now - began;
      scheduler.fireDue();
    }
  }

  start(): void {
    this.printer.state.hasRunAway = false;
    this.processor.start();
  }

  clear(): void {
    this.processor.clear();
    this.line?.reset();
    this.printer.state.hasRunAway = false;
  }

  parts(): PartStates {
    const { controls, storage, processor, indicators, inputOutput } = this;
    return Object.assign(
      { switches: controls.state, storage: storage.state, processor: processor.state },
      { modes: processor.modes, indicators, order: inputOutput.state },
      this.scheduler.parts(),
      ...this.unitControls.map((control) => control.parts()),
    );
  }

  private finish(order: Order): void {
    const { processor } = this;
    const isLastCard = this.reader.hasReadLastCard(order) || this.auxiliary?.hasReadLastCard(order);
    if (this.printer.state.hasRunAway) processor.stop('runaway');
    else if (order.halts) processor.stop('halt');
    else if (isLastCard && !order.isLoading && processor.state.isRunning)
      processor.stop('last card');
  }
}
