// The parts of an 1103A cabled together, and the clock that drives them.
import { Controls } from '../../core/controls.ts';
import type { Options } from '../../core/model.ts';
import { Scheduler, SECOND, type Timer } from '../../core/scheduler.ts';
import { FLAG, oneOf } from '../../basics/shape.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import { Equipment } from './equipment/equipment.ts';
import { type Fault, isClassB } from './processor/faults.ts';
import { Processor } from './processor/processor.ts';
import { BANK_WORDS, Storage } from './processor/storage.ts';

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

export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly storage: Storage;
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly state = stateOf({ rate: oneOf(...RATES), isStepOwed: FLAG });
  /** Called with the time, now and then, so that the lamps can be sampled. Gives the next time. */
  observe: (now: number) => number = () => Infinity;
  observeAt = 0;
  private readonly oscillator: Timer;

  constructor(options: Options) {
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
    this.processor = new Processor(this.storage, this.equipment);
    this.oscillator = scheduler.timer('automatic step', () => this.step());
  }

  /** Operating, and not waiting for the STEP button. */
  get isRunning(): boolean {
    const { rate, isStepOwed } = this.state;
    return this.processor.state.isOperating && (isStepOwed || !rate.startsWith('manual'));
  }

  get isBusy(): boolean {
    const { scheduler, processor } = this;
    return this.canAct || scheduler.hasPending || processor.state.readyAt > scheduler.now;
  }

  /** Busy, or bound to be once `run` has caught up with the operator. Asking changes nothing. */
  get hasWork(): boolean {
    return this.isBusy || this.equipment.canBegin || this.isStepDue;
  }

  /** The operator's stop can leave nothing to run, and with it no run to end the typed line. */
  settleIfIdle(): void {
    if (!this.hasWork) this.equipment.typewriter.settle();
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

  /** Lets the units notice what the operator has done since the last run. It takes no time. */
  private catchUp(): void {
    this.equipment.service();
    this.keepStepping();
  }

  /** An instruction takes effect as it begins; the units then keep their own time until it ends. */
  run(until: number, instructionLimit: number): void {
    const { scheduler, equipment } = this;
    const clock = scheduler.state;
    const { state } = this.processor;
    this.catchUp();
    while (clock.now < until && this.isBusy) {
      if (clock.now >= this.observeAt) this.observeAt = this.observe(clock.now);
      if (state.readyAt <= clock.now && this.canAct) {
        if (state.instructionCount >= instructionLimit) return;
        if (!this.hurry(until, instructionLimit - state.instructionCount)) this.act();
        continue;
      }
      scheduler.idle(state.readyAt > clock.now ? Math.min(until, state.readyAt) : until);
      if (clock.nextDue > clock.now) continue;
      scheduler.fireDue();
      equipment.service();
    }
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
