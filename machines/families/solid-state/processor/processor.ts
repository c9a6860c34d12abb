// The central processor. There is no program counter: each instruction names the next. Between
// instructions, the next is already in rC. Parity is not kept.
import { Breakpoints } from '../../../core/breakpoints.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import {
  arrayLike,
  below,
  COUNT,
  FLAG,
  MESSAGE,
  oneOf,
  TIME,
  whole,
} from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { Jit } from '../../../jit/jit.ts';
import { shiftCount, Undefined } from './arithmetic.ts';
import { jitRulesOf } from './jit.ts';
import { locationOf, waitFor } from './drum.ts';
import { EDITS } from './editing.ts';
import type { Equipment } from '../equipment/equipment.ts';
import { Meter, NO_OPERAND, Timing } from '../console/meter.ts';
import { inRegisters, Next, withOperand } from './operations.ts';
import type { Profile } from './profiles.ts';
import { INDEX_BIT, type Instruction, repertoireOf } from './repertoire.ts';
import {
  addInBand,
  ADDRESS_OF_FIELD,
  ADDRESSES,
  FIELD_OF_NUMBER,
  LEVELS,
  LOCATIONS,
  NO_ADDRESS,
  Register,
  type Storage,
  WORD_TIME,
  WORDS,
} from './storage.ts';
import { digitText, fieldsOf, instructionOf, type Word } from './word.ts';

const LONGEST_RUN = 2 ** 29;

const STOP = oneOf('cleared', 'operator', 'breakpoint', 'instruction', 'fault');

function noAddress(field: number): Undefined {
  return new Undefined(`${digitText(field).slice(-4)} is no address`);
}

export class Processor {
  readonly state = stateOf({
    /** Null while running. */
    stop: STOP.orNull().startingAt('cleared'),
    fault: MESSAGE,
    /** Where the word in rC came from, and the word time at which it came. */
    location: below(LOCATIONS).startingAt(Register.C),
    time: COUNT.where((time) => !TIME.inspect(time * WORD_TIME), 'is beyond the clock'),
    instructionCount: COUNT,
    /** From 1; element 0 stays zero. */
    index: arrayLike(new Int32Array(4), below(ADDRESSES)),
    /** The console's selections. */
    displayed: whole(Register.A, Register.C).startingAt(Register.C),
    resumesAtM: FLAG,
  });
  readonly meter = new Meter();
  readonly breakpoints: Breakpoints;
  private readonly instructions: (Instruction | undefined)[] = Array.from({ length: 256 });
  private readonly timing = new Timing();
  private readonly jit: Jit;
  /** The drum's position at the point that the instruction in hand has reached. */
  level = 0;
  /** The word time at which this run began, and how many have passed before this instruction. */
  private origin = 0;
  private elapsed = 0;
  private hasUsedUnit = false;

  constructor(
    private readonly profile: Profile,
    private readonly storage: Storage,
    private readonly equipment: Equipment,
    private readonly scheduler: Scheduler,
  ) {
    this.breakpoints = new Breakpoints(storage.watch);
    const repertoire = repertoireOf(profile);
    this.jit = new Jit(jitRulesOf(this, storage, repertoire), LOCATIONS);
    for (const instruction of repertoire) {
      this.instructions[instruction.bits] = instruction;
      if (profile.isLater) this.instructions[instruction.bits | INDEX_BIT] = instruction;
    }
  }

  get instruction(): Instruction | undefined {
    return this.instructionAt(Register.C);
  }

  /** It is running, but its instruction must wait for a unit. */
  get isHeldUp(): boolean {
    const { instruction } = this;
    return instruction !== undefined && this.equipment.holdsUp(instruction.mnemonic, this.mField);
  }

  /** An instruction that is in a register has no address, and gives 5000 or more. */
  get nextAddress(): number {
    const { state, restartAddress } = this;
    return state.stop === 'instruction' && restartAddress >= 0 && restartAddress < WORDS
      ? restartAddress
      : state.location;
  }

  /** After a stop instruction, what the M and C buttons have chosen. */
  get restartAddress(): number {
    const [, m, c] = fieldsOf(this.storage.read(Register.C));
    return ADDRESS_OF_FIELD[this.state.resumesAtM ? m : c]!;
  }

  private get indexNumber(): number {
    return this.indexNumberAt(Register.C);
  }

  private get writtenM(): number {
    const { upper, lower } = this.storage;
    return ((upper[Register.C]! & 0xfff) << 4) | (lower[Register.C]! >> 16);
  }

  /** The m field of rC, after any indexing. */
  private get mField(): number {
    const field = this.writtenM;
    const number = this.indexNumber;
    if (number === 0) return field;
    const [address, form] = [ADDRESS_OF_FIELD[field]!, this.instruction?.form];
    if (address === NO_ADDRESS || address >= ADDRESSES || form === 'index' || form === 'shift')
      return field;
    return FIELD_OF_NUMBER[addInBand(address, this.state.index[number]!)]!;
  }

  unindexedAt(location: number): Instruction | undefined {
    return this.indexNumberAt(location) === 0 ? this.instructionAt(location) : undefined;
  }

  start(): void {
    const { state } = this;
    const wasAtStopInstruction = state.stop === 'instruction';
    state.stop = null;
    if (!wasAtStopInstruction) return;
    if (this.restartAddress === NO_ADDRESS)
      return this.fail('the stop instruction names no address to go on at');
    this.jump(this.restartAddress);
    if (this.breakpoints.has(state.location)) state.stop = 'breakpoint';
  }

  /** Waits for the address, and takes its word into rC. */
  jump(address: number): void {
    const { state } = this;
    const time = this.firstFreeTime();
    state.time = time + waitFor(address, time % LEVELS);
    state.location = locationOf(address, state.time % LEVELS);
    this.storage.copy(state.location, Register.C);
    this.scheduler.state.now = state.time * WORD_TIME;
    if (state.stop !== null) state.stop = 'operator';
  }

  /** Makes a word from the keypad the next instruction. */
  keyInstruction(word: Word): void {
    const { state } = this;
    this.storage.write(Register.C, word);
    state.location = Register.C;
    if (state.stop !== null && state.stop !== 'cleared') state.stop = 'operator';
  }

  fail(cause: string): void {
    Object.assign(this.state, { stop: 'fault', fault: cause });
  }

  /** Returns when a timer is due, or an instruction has used a unit or might have to wait for one. */
  run(until: number, instructionLimit: number): void {
    const { state, breakpoints, timing, jit } = this;
    const clock = this.scheduler.state;
    const hasBreakpoints = breakpoints.size > 0;
    const mayTranslate = !breakpoints.needInterpreter;
    this.origin = this.firstFreeTime();
    // Counting from here keeps every figure of the loop a small integer.
    const allowed =
      Math.min(Math.ceil(Math.min(until, clock.nextDue) / WORD_TIME) - this.origin, LONGEST_RUN) |
      0;
    const most = Math.min(instructionLimit - state.instructionCount, LONGEST_RUN) | 0;
    this.level = (this.origin % LEVELS) | 0;
    this.elapsed = 0;
    this.hasUsedUnit = false;
    timing.awaitingUnit = this.instruction?.mayWait
      ? Math.min(this.origin - state.time, LONGEST_RUN) | 0
      : 0;
    let done = 0;
    let { instruction } = this;
    try {
      do {
        if (!instruction) throw this.noInstruction();
        if (mayTranslate && jit.run(state.location, allowed - this.elapsed, most - done)) {
          this.elapsed += jit.progress.time;
          done += jit.progress.count;
        } else {
          this.step(instruction);
          done++;
        }
        timing.awaitingUnit = 0;
        if (hasBreakpoints && state.stop === null && breakpoints.has(state.location))
          state.stop = 'breakpoint';
        instruction = this.instruction;
      } while (
        state.stop === null &&
        this.elapsed < allowed &&
        done < most &&
        !this.hasUsedUnit &&
        instruction?.mayWait !== true
      );
    } catch (error) {
      if (!(error instanceof Undefined)) throw error;
      this.fail(error.message);
    }
    state.instructionCount += done;
    if (done === 0) return;
    state.time = this.origin + this.elapsed;
    clock.now = state.time * WORD_TIME;
  }

  private instructionAt(location: number): Instruction | undefined {
    return this.instructions[(this.storage.upper[location]! >> 12) & 0xff];
  }

  private indexNumberAt(location: number): number {
    const upper = this.storage.upper[location]!;
    return this.profile.isLater ? ((upper >> 14) & 1) | ((upper >> 19) & 2) : 0;
  }

  private firstFreeTime(): number {
    return Math.max(this.state.time, Math.ceil(this.scheduler.now / WORD_TIME));
  }

  private step(instruction: Instruction): void {
    const { state, storage, timing, indexNumber } = this;
    const mField = indexNumber === 0 ? this.writtenM : this.mField;
    const cField = storage.lower[Register.C]! & 0xffff;
    this.meter.begin(storage, state.displayed);
    timing.location = state.location;
    timing.operand = NO_OPERAND;
    timing.beforeSearch = indexNumber !== 0 && instruction.form !== 'index' ? 1 : 0;
    timing.search = 0;
    timing.afterSearch = instruction.time;
    timing.awaitingNext = 0;
    const next =
      instruction.form === 'operand'
        ? this.searchAndExecute(instruction, mField)
        : this.execute(instruction, mField);
    const busy = timing.beforeSearch + timing.search + timing.afterSearch;
    this.level = (this.level + busy) % LEVELS;
    if (next === Next.STOP) state.stop = 'instruction';
    else this.fetch(next === Next.M ? mField : cField, next === Next.OVERFLOW);
    this.elapsed += busy + timing.awaitingNext;
    timing.next = state.location;
    this.meter.record(timing);
  }

  private noInstruction(): Undefined {
    const code = digitText(this.storage.read(Register.C)).slice(0, 2);
    return new Undefined(`${code} is no instruction on this model`);
  }

  private addressOf(field: number): number {
    const address = ADDRESS_OF_FIELD[field]!;
    if (address === NO_ADDRESS) throw noAddress(field);
    return address;
  }

  /** After overflow, the word taken is the one that follows in the same band, a word time later. */
  private fetch(field: number, overflows: boolean): void {
    const address = this.addressOf(field);
    const wait = waitFor(address, this.level);
    let location = locationOf(address, (this.level + wait) % LEVELS);
    if (overflows && location < WORDS) location = addInBand(location, 1);
    this.timing.awaitingNext = overflows ? wait + 1 : wait;
    this.level = (this.level + this.timing.awaitingNext) % LEVELS;
    this.state.location = location;
    this.storage.copy(location, Register.C);
  }

  private searchAndExecute({ mnemonic, time }: Instruction, mField: number): Next {
    const { storage, timing } = this;
    const address = this.addressOf(mField);
    timing.beforeSearch += 2;
    const level = (this.level + timing.beforeSearch) % LEVELS;
    timing.search = waitFor(address, level);
    timing.afterSearch = time - 2;
    const location = locationOf(address, (level + timing.search) % LEVELS);
    timing.operand = location;
    return withOperand(mnemonic, storage, location, timing, this.profile.isLater);
  }

  private execute(instruction: Instruction, mField: number): Next {
    const { storage } = this;
    const { mnemonic, form } = instruction;
    if (form === 'index') return this.setIndex(this.addressOf(mField), mnemonic === 'IIR');
    const next = inRegisters(instruction, storage);
    if (next !== undefined) return next;
    const edit = EDITS[mnemonic];
    if (!edit) return this.useEquipment(instruction, mField);
    edit(storage, this.profile.coding, shiftCount(mField));
    if (form === 'shift') this.timing.afterSearch += shiftCount(mField);
    return Next.C;
  }

  private setIndex(m: number, isIncrement: boolean): Next {
    const { index } = this.state;
    const number = this.indexNumber;
    if (m >= ADDRESSES) throw new Undefined('an index register takes only numeric digits');
    if (number === 0) throw new Undefined('the instruction names no index register');
    index[number] = isIncrement ? addInBand(m, index[number]!) : m;
    if (isIncrement)
      this.storage.write(Register.A, instructionOf(0, FIELD_OF_NUMBER[index[number]]!, 0));
    return Next.C;
  }

  private useEquipment({ mnemonic, form, allowance }: Instruction, mField: number): Next {
    const { equipment, timing } = this;
    const transfer = equipment.transferOf(mnemonic, mField);
    if (transfer) {
      timing.search = waitFor(transfer.level, (this.level + timing.beforeSearch) % LEVELS);
      timing.afterSearch = transfer.wordTimes;
    }
    // The units' own timers count from where the transfer begins.
    this.hasUsedUnit = true;
    this.scheduler.state.now =
      (this.origin + this.elapsed + timing.beforeSearch + timing.search) * WORD_TIME;
    const answer = equipment.perform(mnemonic, mField);
    if (answer === 'abnormal') return Next.OVERFLOW;
    if (form !== 'test' || answer === 'done') return Next.C;
    timing.afterSearch = allowance;
    if (mnemonic !== 'TBT') this.storage.copy(Register.C, Register.A);
    return Next.M;
  }
}
