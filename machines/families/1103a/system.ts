// The parts of an 1103A cabled together, and the clock that drives them.
import { SoloSequencer } from '../../core/solo-sequencer.ts';
import type { Unit } from '../../core/unit.ts';
import type { Options } from '../../core/model.ts';
import { SECOND, type Timer } from '../../core/scheduler.ts';
import { FLAG, oneOf } from '../../basics/shape.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import { Equipment } from './equipment/equipment.ts';
import { type Fault, isClassB } from './processor/faults.ts';
import { OPERATIONS } from './processor/operations.ts';
import { FETCH_PULSE, Processor } from './processor/processor.ts';
import { BANK_WORDS, DRUM_ADDRESS, Storage } from './processor/storage.ts';
import { drumLoader } from './software/loader.ts';

export const RATES = [
  'high-speed',
  'manual-clock',
  'manual-distributor',
  'manual-operation',
  'automatic-clock',
  'automatic-operation',
] as const;

const SLOW_STEP_TIME = SECOND / 2;
const FAST_STEP_TIME = SECOND / 20;

export class System extends SoloSequencer {
  readonly storage: Storage;
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly units: Readonly<Record<string, Unit>>;
  readonly state = stateOf({ rate: oneOf(...RATES), isStepOwed: FLAG });
  /** Called with the time, now and then, so that the lamps can be sampled. Gives the next time. */
  observe: (now: number) => number = () => Infinity;
  observeAt = 0;
  private readonly oscillator: Timer;

  constructor(options: Options) {
    super();
    const { scheduler, controls } = this;
    const isOnReserve = (): boolean => controls.state['drum-abnormal'] === 1;
    this.storage = new Storage(
      Number(options.banks) * BANK_WORDS,
      Number(options.interlace),
      isOnReserve,
    );
    const complain = (fault: Fault): void => this.complain(fault);
    const interrupt = (): void => void (this.processor.state.isInterruptWaiting = true);
    this.equipment = new Equipment(
      { scheduler, controls, complain, interrupt },
      Number(options.tapes),
    );
    this.processor = new Processor(this.storage, this.equipment, OPERATIONS);
    this.oscillator = scheduler.timer('automatic step', () => this.step());
    const { paperReader, paperPunch, typewriter, cards, printer, tapes } = this.equipment;
    this.units = {
      'paper-reader': paperReader.unit,
      'paper-punch': paperPunch.unit,
      typewriter,
      reader: cards.reader,
      punch: cards.punch,
      printer: printer.unit,
      ...Object.fromEntries(tapes.drives.map((drive, index) => [`tape${index + 1}`, drive])),
    };
    this.storage.state.words.set(drumLoader(), DRUM_ADDRESS);
  }

  /** Operating, and not waiting for the STEP button. */
  get isRunning(): boolean {
    const { rate, isStepOwed } = this.state;
    return this.processor.state.isOperating && (isStepOwed || !rate.startsWith('manual'));
  }

  override get isMoving(): boolean {
    const { scheduler, processor } = this;
    return this.canAct || scheduler.hasPending || processor.state.readyAt > scheduler.now;
  }

  override get isBusy(): boolean {
    return this.isMoving || this.equipment.canBegin || this.isStepDue;
  }

  get isInTest(): boolean {
    const { test, 'drum-abnormal': abnormal } = this.controls.state;
    return this.state.rate !== 'high-speed' || test === 1 || abnormal === 1;
  }

  /** A fault must be cleared first, and a final stop needs MASTER CLEAR. */
  start(): void {
    const { isOperating, fault, stop } = this.processor.state;
    if (isOperating || fault || stop === 'final') return;
    this.processor.start();
    this.equipment.tapes.checkSwitches();
  }

  stop(): void {
    this.state.isStepOwed = false;
    if (this.processor.state.isOperating) this.processor.halt('force');
    this.settleIfIdle();
  }

  /** As the operator would after MASTER CLEAR, but keeping A and Q. */
  jump(address: number): void {
    const { processor } = this;
    processor.jump(address);
    Object.assign(processor.state, { mpd: FETCH_PULSE, strayBits: 0, stop: null, fault: null });
  }

  step(): void {
    this.state.isStepOwed = this.processor.state.isOperating && this.state.rate !== 'high-speed';
  }

  masterClear(): void {
    this.processor.masterClear();
    this.equipment.masterClear();
    this.state.isStepOwed = false;
    this.settleIfIdle();
  }

  override run(span: number, instructionLimit: number): void {
    super.run(span, instructionLimit);
    this.settleIfIdle();
  }

  parts(): PartStates {
    const { scheduler, controls, storage, processor, equipment } = this;
    return {
      ...scheduler.parts(),
      ...equipment.parts(),
      system: this.state,
      controls: controls.state,
      storage: storage.state,
      processor: processor.state,
      arithmetic: processor.arithmetic.state,
    };
  }

  /** An instruction takes effect as it begins; the units then keep their own time until it ends. */
  protected override get canExecute(): boolean {
    return this.processor.state.readyAt <= this.now && this.canAct;
  }

  protected override catchUp(): void {
    this.equipment.service();
    this.keepStepping();
  }

  protected execute(until: number, instructionLimit: number): void {
    if (!this.hurry(until, instructionLimit - this.instructionCount)) this.act();
  }

  protected override idle(until: number): void {
    const { scheduler } = this;
    const { readyAt } = this.processor.state;
    scheduler.idle(readyAt > this.now ? Math.min(until, readyAt) : until);
    if (scheduler.state.nextDue > this.now) return;
    scheduler.fireDue();
    this.equipment.service();
  }

  /** Only `idle` moves the clock, so only there can anything fall due. */
  protected override attend(): void {}

  protected override sampleLamps(): void {
    if (this.now >= this.observeAt) this.observeAt = this.observe(this.now);
  }

  /** The operator's stop can leave nothing to run, and with it no run to end the typed line. */
  private settleIfIdle(): void {
    if (!this.isBusy) this.equipment.typewriter.settle();
  }

  private get canAct(): boolean {
    const { processor, state } = this;
    const isClocked = state.rate === 'high-speed' || state.isStepOwed;
    return processor.state.isOperating && isClocked && !processor.isLockedOut;
  }

  private hurry(until: number, most: number): boolean {
    if (this.state.rate !== 'high-speed') return false;
    const { now, nextDue } = this.scheduler.state;
    return this.processor.hurry(now, Math.min(until, nextDue, this.observeAt), most);
  }

  /** An operation step runs until the next instruction stands in PCR. */
  private act(): void {
    const { processor, state } = this;
    processor.act(this.scheduler.now);
    if (!state.isStepOwed) return;
    const { mpd, isOperating } = processor.state;
    state.isStepOwed = isOperating && mpd !== 0 && state.rate.endsWith('operation');
    this.keepStepping();
  }

  private get isStepDue(): boolean {
    const { rate, isStepOwed } = this.state;
    return rate.startsWith('automatic') && this.processor.state.isOperating && !isStepOwed;
  }

  private keepStepping(): void {
    if (this.isStepDue && !this.oscillator.isPending)
      this.oscillator.start(this.controls.valueOf('step-rate') ? FAST_STEP_TIME : SLOW_STEP_TIME);
  }

  private complain(fault: Fault): void {
    this.processor.fault(fault);
    if (isClassB(fault)) this.equipment.dropSelections();
  }
}
