import { SoloSequencer } from '../../core/solo-sequencer.ts';
import { DutyMeter } from '../../core/duty-meter.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import type { Unit } from '../../core/unit.ts';
import type { Card } from '../../media/cards/card.ts';
import { checkedCell } from './processor/addresses.ts';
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

type InstructionSet = 'commercial' | 'federal';

/** The cabinets of one installation, cabled together. */
export class System extends SoloSequencer {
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
  readonly units: Readonly<Record<string, Unit>>;
  private readonly unitControls: UnitControl[];

  constructor(
    set: InstructionSet,
    readonly isBootCard: (card: Card) => boolean,
  ) {
    super();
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
    this.units = Object.assign({}, ...this.unitControls.map(({ units }) => units));
  }

  get isRunning(): boolean {
    return this.processor.state.isRunning;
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

  start(): void {
    this.printer.state.hasRunAway = false;
    this.processor.start();
  }

  stop(): void {
    if (this.isRunning) this.processor.stop('operator');
  }

  jump(address: number): void {
    this.processor.jump(checkedCell(address));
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

  protected override get canExecute(): boolean {
    return this.processor.isExecuting;
  }

  protected override get heedsLimit(): boolean {
    return this.isRunning;
  }

  protected execute(until: number, instructionLimit: number): void {
    const { activity, now } = this;
    this.processor.run(until, instructionLimit);
    this.activityMeter.timeShowing[activity]! += this.now - now;
  }

  protected override idle(until: number): void {
    const { activity, now } = this;
    super.idle(until);
    this.processor.meter(this.now - now);
    this.activityMeter.timeShowing[activity]! += this.now - now;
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
