// Chooses each instruction: the next in storage, a repeated one, or the one at an entrance.
import { Breakpoints } from '../../../core/breakpoints.ts';
import { Jit } from '../../../jit/jit.ts';
import { RANGE_ENTRANCE } from './designs.ts';
import { jitRulesOf } from './jit.ts';
import { REFERENCES } from './extended-addressing.ts';
import { Operations, type Wiring } from './operations.ts';
import { CLEARED, type ProcessorState, type Stop } from './processor-state.ts';
import { classOf } from './repertoire.ts';
import { addIndex, bOf, channelKOf, channelOf, functionOf, HALF, kOf } from './word.ts';

const REPEAT = 0o70;
const STORES_BY_B6 = 4;
const K_B_AND_Y = 0o3777777;
const MOST_AT_ONCE = 1 << 20;

export class Processor {
  readonly state: ProcessorState;
  readonly breakpoints: Breakpoints;
  private readonly operations: Operations;
  private readonly jit: Jit;
  /** Above the clock and the wired memory. */
  private readonly firstOrdinaryAddress: number;

  /** `onTrap` gives true if it has taken the machine elsewhere, as automatic recovery does. */
  constructor(
    private readonly wiring: Wiring,
    private readonly onTrap: () => boolean,
  ) {
    this.state = wiring.state;
    const { wiredFirst, wiredLength } = wiring.channels.design;
    this.operations = new Operations(wiring);
    this.firstOrdinaryAddress = wiredFirst + wiredLength;
    const { storage } = wiring.channels;
    this.breakpoints = new Breakpoints(storage.watch);
    const rules = jitRulesOf(this.state, storage, this.operations, this.firstOrdinaryAddress);
    this.jit = new Jit(rules, HALF + 1);
  }

  get nextAddress(): number {
    const { state } = this;
    const { addressing, storage } = this.wiring.channels;
    return addressing.locate(state.isFetched ? state.origin : state.program) & storage.mask;
  }

  /** y + Bb for the instruction in U, or where a repeat has got to. */
  get operandAddress(): number {
    const { instruction, repeatsLeft, isRepeatBegun, repeatAddress } = this.state;
    if (repeatsLeft > 0 && isRepeatBegun) return repeatAddress;
    return addIndex(instruction & HALF, this.wiring.channels.storage.index(bOf(instruction)));
  }

  /** For the instruction in U, where that is known before its operation is done. */
  get willBranch(): boolean {
    return this.operations.willBranch(this.state.instruction, this.operandAddress);
  }

  start(): void {
    const { state } = this;
    if (state.isRunning) return;
    state.isPastBreakpoint = state.stop === 'breakpoint';
    state.isRunning = true;
  }

  halt(stop: Stop): void {
    this.state.isRunning = false;
    this.state.stop = stop;
  }

  jump(address: number): void {
    const { state } = this;
    Object.assign(state, { program: address & HALF, isFetched: false, repeatsLeft: 0, trap: null });
    state.stop = 'operator';
  }

  masterClear(): void {
    Object.assign(this.state, CLEARED);
  }

  /**
   * Executes until `span` has passed, `most` are done, or the rest of the machine has something to
   * attend to. Gives the time taken.
   */
  run(span: number, most: number): number {
    const { state, jit } = this;
    const lastCount = state.instructionCount + Math.min(most, MOST_AT_ONCE);
    let elapsed = 0;
    while (elapsed < span && state.instructionCount < lastCount) {
      const left = lastCount - state.instructionCount;
      if (this.isOrdinary && jit.run(state.program, span - elapsed, left)) {
        elapsed += jit.progress.time;
        continue;
      }
      if (this.breakpoints.size > 0 && this.stopsAtBreakpoint()) break;
      state.isPastBreakpoint = false;
      const mayWait = this.isOrdinary;
      this.fetch();
      if (mayWait && this.isWaitingOnItself) return elapsed + this.wait(span - elapsed, lastCount);
      elapsed += this.executeFetched();
      if (!state.isRunning || state.hasUsedChannel) break;
    }
    return elapsed;
  }

  /** Brings the next instruction into U. One from an entrance leaves P as it is. */
  fetch(): void {
    const { state } = this;
    const { storage, addressing } = this.wiring.channels;
    if (state.isFetched) return;
    if (addressing.state.isOn && !this.hasInterrupt)
      this.checkRange(state.program, REFERENCES.instruction);
    const entrance = this.hasInterrupt ? this.takeInterrupt() : undefined;
    state.origin = entrance ?? state.program;
    if (entrance === undefined) state.program = (state.program + 1) & HALF;
    if (state.repeatsLeft === 0 || !state.isRepeatBegun)
      state.instruction = storage.read(addressing.locate(state.origin));
    state.isFetched = true;
  }

  executeFetched(): number {
    const { state } = this;
    const { addressing, design } = this.wiring.channels;
    const address = this.operandAddress;
    const isRepeated = state.repeatsLeft > 0 && functionOf(state.instruction) !== REPEAT;
    const reference = isRepeated ? REFERENCES.repeat : REFERENCES.operand;
    state.isFetched = false;
    if (addressing.state.isOn && this.namesStorage && !this.checkRange(address, reference)) {
      state.instructionCount++;
      return design.storageCycle;
    }
    const location = addressing.locate(address);
    const time = isRepeated
      ? this.executeRepeated(address)
      : this.operations.execute(address, location, location);
    this.noteTrap();
    return time;
  }

  /** Nothing is in hand but the next instruction in storage, and no debugger is watching. */
  private get isOrdinary(): boolean {
    const { state, channels } = this.wiring;
    if (state.isFetched || state.isPastBreakpoint || state.repeatsLeft > 0 || this.hasInterrupt)
      return false;
    return !this.breakpoints.needInterpreter && !channels.addressing.state.isOn;
  }

  /** A repeat is not interrupted. */
  private get hasInterrupt(): boolean {
    const { state, channels } = this.wiring;
    return state.repeatsLeft === 0 && (state.trap !== null || channels.wantsInterrupt);
  }

  /** A jump to itself while a buffer is active, as most programs wait for their equipment. */
  private get isWaitingOnItself(): boolean {
    const { instruction: word, origin } = this.state;
    const code = functionOf(word);
    const { input, output } = this.wiring.channels;
    if ((code !== 0o62 && code !== 0o63) || (word & K_B_AND_Y) !== origin) return false;
    return (code === 0o62 ? input : output).isActive(channelOf(word));
  }

  /** Nothing can change within the span, so the executions are counted instead of being done. */
  private wait(span: number, lastCount: number): number {
    const { state } = this;
    const most = lastCount - state.instructionCount;
    const time = this.executeFetched();
    const rounds = Math.min(most, Math.ceil(span / time));
    state.instructionCount += rounds - 1;
    state.polls += rounds - 1;
    return rounds * time;
  }

  private get namesStorage(): boolean {
    const word = this.state.instruction;
    const code = functionOf(word);
    const operandClass = classOf(code);
    if (operandClass !== 'channel')
      return kOf(word) % 4 !== 0 && (kOf(word) !== 7 || operandClass === 'store');
    return code === 0o13 || (channelKOf(word) !== 0 && ![0o00, 0o66, 0o67].includes(code));
  }

  private stopsAtBreakpoint(): boolean {
    const { isPastBreakpoint, isRepeatBegun, repeatsLeft } = this.state;
    const isElsewhere = this.hasInterrupt || (repeatsLeft > 0 && isRepeatBegun);
    if (isElsewhere || !this.breakpoints.stopBefore(this.nextAddress, isPastBreakpoint))
      return false;
    this.halt('breakpoint');
    return true;
  }

  private checkRange(address: number, reference: number): boolean {
    const { addressing, state } = this.wiring.channels;
    if (!addressing.refuses(address, state.isLockedOut ? REFERENCES.lockout : reference))
      return true;
    Object.assign(this.state, { trap: 'range', repeatsLeft: 0 });
    return false;
  }

  /** Gives the entrance, or nothing if the machine has been sent elsewhere. */
  private takeInterrupt(): number | undefined {
    const { state, channels } = this.wiring;
    const { trap } = state;
    channels.state.isLockedOut = true;
    if (trap === null) return channels.takeInterrupt();
    state.trap = null;
    if (trap !== 'instruction') Object.assign(state, { lastTrap: trap, trapOrigin: state.origin });
    if (this.onTrap()) return undefined;
    return trap === 'range' ? RANGE_ENTRANCE : channels.design.faultEntrance;
  }

  /** If the entrance of a trap holds no instruction either, there is nowhere left to go. */
  private noteTrap(): void {
    const { state } = this;
    const { faultEntrance } = this.wiring.channels.design;
    if (state.trap !== 'instruction') return;
    const entrance = state.lastTrap === 'range' ? RANGE_ENTRANCE : faultEntrance;
    const isAtEntrance = state.origin === entrance;
    state.repeatsLeft = 0;
    if (!isAtEntrance || state.lastTrap === null) {
      state.lastTrap = 'instruction';
      state.trapOrigin = state.origin;
      state.trapWord = state.instruction;
    }
    if (!isAtEntrance) return;
    state.trap = null;
    this.halt('fault');
  }

  /** A skip or a jump ends the repeat, and leaves in B7 the executions that were not done. */
  private executeRepeated(address: number): number {
    const { state } = this;
    const { storage, addressing, design } = this.wiring.channels;
    const { instruction: word, repeatMode: mode, isRepeatBegun } = state;
    const isMoved = mode >= STORES_BY_B6 && classOf(functionOf(word)) === 'replace';
    const storeAt = addressing.locate(isMoved ? addIndex(address, storage.index(6)) : address);
    storage.setIndex(7, --state.repeatsLeft);
    const time = this.operations.execute(address, addressing.locate(address), storeAt);
    const { hasBranched } = state;
    if (hasBranched) state.repeatsLeft = 0;
    if (state.repeatsLeft > 0) state.program = state.origin;
    state.isRepeatBegun = true;
    state.repeatAddress =
      mode % 4 === 3
        ? addIndex(address, storage.index(bOf(word)))
        : (address + [0, 1, -1][mode % 4]!) & HALF;
    const usual = design.timing.instruction(word, hasBranched);
    return time - usual + design.timing.repeated(word, hasBranched, mode, !isRepeatBegun);
  }
}
