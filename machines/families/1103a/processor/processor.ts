// Program control: fetching, the repeat sequence, the interrupt, and operands by address.
import { Breakpoints } from '../../../core/breakpoints.ts';
import { bits, COUNT, FLAG, oneOf, TIME, type ValueOf } from '../../../basics/shape.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { Jit } from '../../../jit/jit.ts';
import { Arithmetic } from './arithmetic.ts';
import { jitRulesOf, LONGEST_CLOCKS } from './jit.ts';
import type { Equipment } from '../equipment/equipment.ts';
import { AddressRefused, FAULT, type Fault } from './faults.ts';
import { CLOCK, REPERTOIRE } from './repertoire.ts';
import { DRUM_ADDRESS, isA, isQ, nextInstruction, nextOperand, type Storage } from './storage.ts';
import { ADDRESS_MASK, ONES, OPERATION_PLACE, SIGN, withField } from './word.ts';
import { octal } from '../../../basics/words.ts';

/** The main pulse distributor stands at 6 before a fetch, and at 0 before an execution. */
const REPEAT_PULSE = 3;
export const FETCH_PULSE = 6;
export const F1_ON_DRUM = 0o40001;
const F3 = 2;
const COUNT_MASK = 0o7777;
/** Few enough that the scope can take them as simultaneous. */
const MOST_AT_ONCE = 1021;

/** A number is a selective stop. */
const STOP = bits(2).or(oneOf('final', 'force', 'breakpoint'));
export type Stop = ValueOf<typeof STOP>;

export type Operation = (processor: Processor, u: number, v: number) => void;

const CLEARED_FIELDS = {
  pak: bits(15).startingAt(DRUM_ADDRESS),
  mpd: bits(3).startingAt(FETCH_PULSE),
  mcr: bits(6),
  uak: bits(15),
  vak: bits(15),
  sar: bits(15),
  isRepeating: FLAG,
  /** The low two bits of the repeat's j. */
  advancing: bits(2),
  strayBits: bits(15),
  isInterruptWaiting: FLAG,
  isOperating: FLAG,
  stop: STOP.orNull(),
  fault: FAULT.orNull(),
  /** Where the instruction in PCR came from. */
  origin: bits(15),
};
const CLEARED = initialValues(CLEARED_FIELDS);

export class Processor {
  readonly arithmetic = new Arithmetic();
  readonly breakpoints: Breakpoints;
  readonly state = stateOf({
    ...CLEARED_FIELDS,
    /** Selections at the console, with j as the bit number. */
    jumps: bits(4),
    stops: bits(4),
    f1: oneOf<number>(0, F1_ON_DRUM),
    mayPassBreakpoint: FLAG,
    /** When the last instruction's time is up. */
    readyAt: TIME,
    instructionCount: COUNT,
  });
  private readonly jit: Jit;
  private readonly byCode;

  constructor(
    private readonly storage: Storage,
    readonly equipment: Equipment,
    operations: Readonly<Record<string, Operation>>,
  ) {
    this.byCode = Array.from({ length: 64 }, (_, code) => {
      const instruction = REPERTOIRE.find((each) => each.code === code);
      return instruction && { ...instruction, perform: operations[instruction.mnemonic]! };
    });
    this.breakpoints = new Breakpoints(storage.watch);
    this.jit = new Jit(jitRulesOf(this, storage), ADDRESS_MASK + 1);
  }

  get f1(): number {
    return this.state.f1;
  }

  /** A repeated instruction, or one that waits for a unit, is already in PCR. */
  get nextAddress(): number {
    const { mpd, origin, isInterruptWaiting, pak, strayBits } = this.state;
    if (mpd === 0) return origin;
    return isInterruptWaiting ? F3 : pak | strayBits;
  }

  /** True while the instruction in PCR waits for one of the input-output registers. */
  get isLockedOut(): boolean {
    const { mpd, mcr, uak } = this.state;
    return mpd === 0 && this.equipment.locksOut(mcr, uak >> 12);
  }

  /** X is spared. */
  masterClear(): void {
    Object.assign(this.state, CLEARED);
    Object.assign(this.arithmetic.state, { al: 0, ar: 0, q: 0 });
  }

  start(): void {
    const mayPassBreakpoint = this.state.stop === 'breakpoint' && this.state.mpd !== 0;
    Object.assign(this.state, { isOperating: true, stop: null, mayPassBreakpoint });
  }

  halt(stop: Stop): void {
    Object.assign(this.state, { isOperating: false, stop });
  }

  /** The first fault stands. */
  fault(fault: Fault): void {
    this.state.isOperating = false;
    this.state.fault ??= fault;
  }

  /** Does one fetch or one execution. A refused address leaves it to be tried again. */
  act(now: number): void {
    this.storage.time = now;
    try {
      if (this.state.mpd === 0) this.execute();
      else if (this.state.mpd < FETCH_PULSE) this.resumeMidway();
      else this.fetchNext();
    } catch (error) {
      if (!(error instanceof AddressRefused)) throw error;
      this.fault({ lamp: 'scc', cause: error.message });
    }
    this.state.readyAt = this.storage.time;
  }

  /** Does up to `most` plain instructions at once, if the next is one. Gives false if it is not. */
  hurry(now: number, until: number, most: number): boolean {
    const { state, jit } = this;
    if (!this.isPlain) return false;
    this.storage.time = now;
    const sureToBegin = Math.ceil((until - now) / (LONGEST_CLOCKS * CLOCK));
    const count = Math.min(most, sureToBegin, MOST_AT_ONCE);
    if (!jit.run(state.pak, count * LONGEST_CLOCKS, count)) return false;
    state.readyAt = now + jit.progress.time * CLOCK;
    state.instructionCount += jit.progress.count;
    state.isRepeating = state.mayPassBreakpoint = false;
    return true;
  }

  /** About to make an ordinary fetch, unwatched, with a single word in A that is not -0. */
  private get isPlain(): boolean {
    const { mpd, isInterruptWaiting, strayBits } = this.state;
    const { al, ar } = this.arithmetic.state;
    if (mpd !== FETCH_PULSE || isInterruptWaiting || strayBits !== 0) return false;
    if (this.breakpoints.needInterpreter) return false;
    return al === (ar >= SIGN ? ONES : 0) && ar !== ONES;
  }

  holdInstruction(word: number, origin: number): void {
    const { state } = this;
    state.origin = origin;
    state.mcr = (word / OPERATION_PLACE) | 0;
    state.uak = (word >> 15) & ADDRESS_MASK;
    state.vak = word & ADDRESS_MASK;
  }

  isSelected(group: 'jumps' | 'stops', j: number): boolean {
    return (j & 3) === 0 || (this.state[group] & (1 << (j & 3))) !== 0;
  }

  spend(clocks: number): void {
    this.storage.time += clocks * CLOCK;
  }

  /** A and Q answer sooner than core, by the margins in the one timing table that survives. */
  read(address: number): number {
    const registers = this.arithmetic.state;
    this.state.sar = address;
    if (!isA(address) && !isQ(address))
      return (registers.x = this.storage.state.words[this.storage.reach(address)]!);
    this.spend(isA(address) ? -3 : -2);
    return (registers.x = isA(address) ? registers.ar : registers.q);
  }

  /** Stores a whole word, which A takes with its sign extended. */
  transmit(address: number, word: number): void {
    this.store(address, word);
    if (isA(address)) this.arithmetic.load(word);
  }

  /** Stores the right half of A, unless the address is A. */
  storeRight(address: number): void {
    this.store(address, this.arithmetic.state.ar);
  }

  storeAddress(address: number, low: number, value: number): void {
    if (isA(address) || isQ(address))
      throw new AddressRefused(`${isA(address) ? 'A' : 'Q'} cannot take part of a word`);
    const { words } = this.storage.state;
    const index = this.storage.reach((this.state.sar = address));
    this.storage.write(index, withField(words[index]!, low, 15, value));
  }

  /** Also ends a repeat. */
  jump(address: number): void {
    this.state.pak = address;
    this.state.isRepeating = false;
  }

  /** A repeated search leaves j and n - r in Q. */
  jumpWithCount(address: number): void {
    if (this.state.isRepeating) this.arithmetic.state.q = ADDRESS_MASK - this.state.pak;
    this.jump(address);
  }

  /** PAK counts the executions, up from the complement of jn. */
  repeat(jn: number, w: number): void {
    const { state } = this;
    this.storeAddress(state.f1, 0, w);
    this.fetch(state.pak);
    this.beginRepeat(jn);
  }

  /** At MP3 of a repeat, X has the instruction to be repeated (PX 40, "Error Correction"). */
  private resumeMidway(): void {
    const { state } = this;
    const { mpd, mcr, uak } = state;
    if (mpd !== REPEAT_PULSE || this.byCode[mcr]?.mnemonic !== 'RP') {
      const cause = `beginning this instruction with MPD at ${mpd} is not emulated`;
      return this.fault({ lamp: 'mct', cause });
    }
    this.holdInstruction(this.arithmetic.state.x, state.origin);
    state.mpd = 0;
    this.beginRepeat(uak);
  }

  private beginRepeat(jn: number): void {
    const { state } = this;
    state.pak = ADDRESS_MASK - jn;
    state.advancing = (jn >> 12) & 3;
    this.countRepeat();
    if (state.isRepeating) this.honourBreakpoint();
  }

  private store(address: number, word: number): void {
    const registers = this.arithmetic.state;
    this.state.sar = address;
    registers.x = word;
    if (isQ(address)) registers.q = word;
    if (isA(address) || isQ(address)) this.spend(isA(address) ? -4 : -3);
    else this.storage.write(this.storage.reach(address), word);
  }

  private fetch(address: number): void {
    const { state, storage } = this;
    const registers = this.arithmetic.state;
    if (isA(address)) throw new AddressRefused('an instruction cannot be taken from A');
    const word = isQ(address) ? registers.q : storage.state.words[storage.reach(address)]!;
    registers.x = word;
    state.sar = address;
    this.holdInstruction(word, address);
    state.mpd = state.strayBits = 0;
  }

  private fetchNext(): void {
    const { state } = this;
    state.isRepeating = false;
    if (state.isInterruptWaiting) {
      state.isInterruptWaiting = false;
      return this.fetch(F3);
    }
    const address = state.pak | state.strayBits;
    if (this.breakpoints.stopBefore(address, state.mayPassBreakpoint))
      return this.halt('breakpoint');
    state.mayPassBreakpoint = false;
    this.fetch(address);
    state.pak = nextInstruction(state.pak);
  }

  private execute(): void {
    const { state } = this;
    const instruction = this.byCode[state.mcr];
    if (!instruction)
      return this.fault({ lamp: 'mct', cause: `${octal(state.mcr, 2)} is no operation code` });
    const clocks = state.isRepeating ? instruction.repeatedClocks : instruction.clocks;
    // Half the time is spent first, so that what A and Q save never takes the clock backward.
    this.spend(clocks >> 1);
    instruction.perform(this, state.uak, state.vak);
    this.spend(clocks - (clocks >> 1));
    state.instructionCount++;
    if (instruction.mnemonic === 'RP') return;
    if (state.isRepeating && state.stop !== 'final') this.advanceRepeat();
    else state.mpd = FETCH_PULSE;
  }

  private advanceRepeat(): void {
    const { state } = this;
    if (state.advancing & 1) state.vak = nextOperand(state.vak);
    if (state.advancing & 2) state.uak = nextOperand(state.uak);
    this.countRepeat();
    if (!state.isRepeating) this.spend(1);
  }

  /** With j over 3 the count stays within 12 bits, so no carry ever ends the repeat. */
  private countRepeat(): void {
    const { state } = this;
    state.pak = nextInstruction(state.pak);
    state.isRepeating = state.pak < DRUM_ADDRESS || (state.pak & COUNT_MASK) !== 0;
    if (state.isRepeating) return;
    this.fetch(state.f1);
    this.honourBreakpoint();
  }

  /** For the two instructions that the repeat sequence fetches itself. */
  private honourBreakpoint(): void {
    const { isOperating, origin } = this.state;
    if (isOperating && this.breakpoints.has(origin)) this.halt('breakpoint');
  }
}
