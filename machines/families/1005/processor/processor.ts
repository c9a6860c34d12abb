// What the two instruction sets share: the fetch and execute cycle, stopping, and the clock.
import { Breakpoints } from '../../../core/breakpoints.ts';
import { DutyMeter } from '../../../core/duty-meter.ts';
import { MILLISECOND } from '../../../core/scheduler.ts';
import { below, bits, COUNT, FLAG, MESSAGE, oneOf, type ValueOf } from '../../../basics/shape.ts';
import { type Described, initialValues, stateOf } from '../../../core/state.ts';
import { addressOf, CELLS, lengthBetween } from './addresses.ts';
import { INDICATORS } from './indicators.ts';
import { CORE_CYCLE, OperandUser } from './operands.ts';

const SHOWN_CHARACTERS = 5;
const MOST_CYCLES = 2 ** 29;
const SWITCH_NAMES = ['alt1', 'alt2', 'alt3', 'alt4'];

const LARGEST_BATCH = 1021;

/**
 * How many instructions may pass between samples of the lamps, in a run of `span`. At true speed
 * runs are short, and every instruction is seen. It is odd, so as not to keep step with a loop.
 */
function batchFor(span: number): number {
  return span < 50 * MILLISECOND ? 1 : Math.min(LARGEST_BATCH, span / (2 * MILLISECOND)) | 1;
}

const STOP_CAUSE = oneOf(
  'cleared',
  'operator',
  'breakpoint',
  'halt',
  'loaded',
  'single instruction',
  'test switches',
  'last card',
  'unit',
  'runaway',
  'fault',
);
export type StopCause = ValueOf<typeof STOP_CAUSE>;

/** An instruction that cannot be carried out. What the hardware did with these is unknown. */
export class ProcessorFault extends Error {}

export abstract class Processor extends OperandUser {
  readonly state = stateOf({
    isRunning: FLAG,
    stopCause: STOP_CAUSE.startingAt('operator'),
    fault: MESSAGE,
    /** The IND lamps of a commercial halt. */
    haltCode: bits(2),
    /** The instruction register holds an instruction that has yet to be executed. */
    isFetched: FLAG,
    /** The breakpoint at the next instruction has already been honoured. */
    isResuming: FLAG,
    /** Nothing has been fetched since the commercial CLEAR forced a read. */
    isBooting: FLAG,
    instructionCell: below(CELLS),
    instructionCount: COUNT,
  });
  /** What only one instruction set needs. */
  abstract readonly modes: Described;
  /** The first cell of the instruction register. */
  abstract readonly instructionRegister: number;
  readonly breakpoints = new Breakpoints(this.storage.watch);
  readonly lampMeters = Array.from({ length: SHOWN_CHARACTERS }, () => new DutyMeter());

  /** Where the next fetch begins. */
  abstract get nextCell(): number;
  protected abstract setNextCell(cell: number): void;
  protected abstract fetch(): void;
  protected abstract execute(): void;

  get nextAddress(): number {
    return addressOf(this.state.isFetched ? this.state.instructionCell : this.nextCell);
  }

  get isExecuting(): boolean {
    return this.state.isRunning && this.cabling.inputOutput.state.order === null;
  }

  isSwitchOn(number: number): boolean {
    return this.cabling.controls.state[SWITCH_NAMES[number - 1]!] === 1;
  }

  start(): void {
    const { state } = this;
    if (state.isRunning || state.stopCause === 'fault') return;
    const isResuming = state.stopCause === 'breakpoint' || state.stopCause === 'operator';
    Object.assign(state, { isRunning: true, isResuming, haltCode: 0 });
    this.cabling.inputOutput.resume();
  }

  stop(cause: StopCause): void {
    this.state.isRunning = false;
    this.state.stopCause = cause;
  }

  clear(): void {
    this.stop('cleared');
    this.cabling.inputOutput.abandon();
    Object.assign(this.state, { isFetched: false, haltCode: 0, fault: '' });
    Object.assign(this.indicators, initialValues(INDICATORS));
  }

  jump(cell: number): void {
    this.cabling.inputOutput.abandon();
    this.state.isFetched = false;
    if (!this.state.isRunning) this.stop('operator');
    this.setNextCell(cell);
  }

  /** Runs until `until`, the next event, an order that has to be waited for, or a stop. */
  run(until: number, instructionLimit: number): void {
    const { state } = this;
    const { clock } = this.cabling;
    const isCareful = this.breakpoints.needInterpreter;
    const batch = batchFor(until - clock.now);
    try {
      while (this.isExecuting && clock.now < until && clock.now < clock.nextDue) {
        if (state.instructionCount >= instructionLimit) return;
        const began = clock.now;
        const cycleLimit = Math.ceil((Math.min(until, clock.nextDue) - began) / CORE_CYCLE);
        const most = Math.min(batch, instructionLimit - state.instructionCount) | 0;
        const isPlain = !isCareful && !state.isFetched;
        const count = isPlain ? this.hurry(Math.min(cycleLimit, MOST_CYCLES) | 0, most) : 0;
        if (count === 0) this.cycle();
        else state.isResuming = false;
        state.instructionCount += count;
        this.meter(clock.now - began);
      }
    } catch (error) {
      if (!(error instanceof ProcessorFault)) throw error;
      state.fault = error.message;
      this.stop('fault');
    }
  }

  meter(elapsed: number): void {
    for (let index = 0; index < SHOWN_CHARACTERS; index++) {
      this.lampMeters[index]!.timeShowing[this.cells[this.instructionRegister + index]!]! +=
        elapsed;
    }
  }

  /** Does several instructions at once, where the set can be translated. Gives their number. */
  protected hurry(_cycleLimit: number, _most: number): number {
    return 0;
  }

  protected cycle(): void {
    const { state, breakpoints } = this;
    if (!state.isFetched) {
      state.instructionCell = this.nextCell;
      const isBreak =
        breakpoints.size > 0 && breakpoints.stopBefore(this.nextAddress, state.isResuming);
      if (isBreak) return this.stop('breakpoint');
      state.isResuming = false;
      this.fetch();
      state.isFetched = true;
      if (!this.isExecuting) return;
    }
    state.isFetched = false;
    state.isResuming = false;
    state.instructionCount++;
    this.execute();
  }

  protected fieldLength(start: number, end: number, steps: Uint16Array): number {
    const length = lengthBetween(start, end, steps);
    if (length === 0) throw new ProcessorFault('its field runs into or out of row or column 32');
    this.spend(2 * length);
    return length;
  }
}
