// The program status word, the privileged instructions, interrupts, the timer and the watchdog.
import { SlicedProcessor, type StopCause } from '../../../core/sliced-processor.ts';
import { MILLISECOND, type Scheduler } from '../../../core/scheduler.ts';
import { arrayLike, bits, FLAG, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { Ticker } from '../../../core/ticker.ts';
import { Jit, LONGEST_INTERPRETED } from '../../../jit/jit.ts';
import { Answer, type Channel } from '../equipment/channel.ts';
import { jitRulesOf } from './jit.ts';
import { runInstructions } from './instruction-loop.ts';
import { CYCLE, INSTRUCTIONS, Op, Shape, SHAPES } from './instructions.ts';
import {
  countDown,
  exchangePsw,
  type InterruptClass,
  TROUBLE,
  type Trouble,
} from './interrupts.ts';
import {
  ADDRESS,
  Address,
  CHECK,
  Check,
  field,
  Fixed,
  type Storage,
  withField,
} from './storage.ts';

const INTERRUPT_CYCLES = 6;
const WATCHDOG_CHANNEL = 7;
const TIMER_MASK_BIT = 7;
const PROBLEM_STATE_BIT = 8;
/** The masks, the problem state and the key. */
const CONTROL_BITS = 0xff9c0000 | 0;

export interface Cabling {
  readonly scheduler: Scheduler;
  readonly storage: Storage;
  readonly switches: Readonly<Record<string, number>>;
  /** By number; some are not fitted. */
  readonly channels: readonly (Channel | undefined)[];
}

/** Each starts as SYSTEM CLEAR leaves it. */
const CLEARABLE = {
  control: whole(-(2 ** 31), 2 ** 31 - 1).where(
    (word) => (word & ~CONTROL_BITS) === 0,
    'has other bits of the PSW',
  ),
  condition: bits(2),
  address: ADDRESS,
  /** Where the last instruction was, if it branched; otherwise -1. */
  branchedFrom: whole(-1, Address.Mask).startingAt(-1),
  check: CHECK,
  isInCheck: FLAG,
  isTimerWaiting: FLAG,
  isWatchdogArmed: FLAG,
  trouble: TROUBLE.orNull(),
  haltCode: ADDRESS,
};

export class Processor extends SlicedProcessor {
  readonly registers = new Int32Array(16);
  readonly state = stateOf({ registers: arrayLike(this.registers), ...CLEARABLE });
  readonly storage: Storage;
  private readonly timer: Ticker;
  private readonly watchdog: Ticker;
  private readonly jit: Jit;

  constructor(private readonly cabling: Cabling) {
    const { scheduler } = cabling;
    super(scheduler, cabling.storage.watch);
    this.storage = cabling.storage;
    this.jit = new Jit(jitRulesOf(this.state, this.storage), Address.Mask + 1);
    this.timer = new Ticker(scheduler, 'interval', 6 * MILLISECOND, () => {
      if (countDown(this.storage)) this.state.isTimerWaiting = true;
    });
    this.watchdog = new Ticker(scheduler, 'watchdog', 1250 * MILLISECOND, () =>
      this.fail({ kind: 'abnormal', source: 'watchdog', code: 0, address: this.state.address }),
    );
  }

  get nextAddress(): number {
    return this.state.address;
  }

  get key(): number {
    return field(this.state.control, 11, 3);
  }

  get psw(): number {
    const { control, condition, address } = this.state;
    return withField(control | address, 9, 2, condition);
  }

  set psw(word: number) {
    const [control, condition] = [word & CONTROL_BITS, field(word, 9, 2)];
    Object.assign(this.state, { control, condition, branchedFrom: -1 });
    this.state.address = word & (Address.Mask - 1);
  }

  override start(): void {
    if (this.state.trouble?.kind === 'abnormal') return;
    this.state.trouble = null;
    super.start();
  }

  override stop(cause: StopCause): void {
    super.stop(cause);
    this.driveClocks();
  }

  systemClear(): void {
    Object.assign(this.state, initialValues(CLEARABLE));
    this.stop('cleared');
    this.timer.reset();
    for (const channel of this.cabling.channels) channel?.clear();
  }

  fetchRefusal(address: number): Check {
    const { storage, key } = this;
    const isLong = (SHAPES[storage.bytes[address] ?? 0]! & Shape.IsLong) !== 0;
    return storage.refusal(address, isLong ? 4 : 2, key);
  }

  /** The instruction loop has done `count`, the last of which may have closed a wait loop. */
  completed(count: number, waitLength: number): void {
    this.sequence.instructionCount += count;
    if (waitLength > 0) this.spin(waitLength);
  }

  parts(): PartStates {
    const { state, sequence, timer, watchdog } = this;
    return { processor: state, sequence, interval: timer.state, watchdog: watchdog.state };
  }

  protected execute(span: number, most: number): void {
    const { jit, state } = this;
    const mostCycles = Math.ceil(span / CYCLE) | 0;
    const mayTranslate = this.key === 0 && !this.storage.watch.isArmed;
    if (mayTranslate && jit.run(state.address, mostCycles, most)) {
      this.scheduler.state.now += jit.progress.time * CYCLE;
      return this.completed(jit.progress.count, 0);
    }
    const cycles = runInstructions(this, mostCycles, Math.min(most, LONGEST_INTERPRETED));
    jit.credit(state.address, cycles);
    this.scheduler.state.now += cycles * CYCLE;
    if (cycles > 0) return;
    this.sequence.instructionCount++;
    this.state.check ||= this.executeSpecial();
  }

  /** Each new PSW's masks apply at once, so several interrupts may come before an instruction. */
  takeInterrupts(): void {
    const { state } = this;
    if (state.check === Check.Protection || state.check === Check.InvalidAddress) this.takeCheck();
    while (this.isRunning && field(state.control, 0, 8) !== 0 && this.takeMaskable());
    if (state.check !== Check.None && this.isRunning) this.takeCheck();
    this.driveClocks();
  }

  /** What the instruction loop left off at. A refused instruction stays the next one. */
  private executeSpecial(): Check {
    const { state, storage, registers } = this;
    const refusal = this.fetchRefusal(state.address);
    const instruction = refusal ? 0 : storage.word(state.address);
    const code: Op = instruction >>> 24;
    const shape = SHAPES[code]!;
    this.scheduler.state.now += (shape >> Shape.CyclesShift) * CYCLE;
    const isFirstHalfword = storage.refusal(state.address, 2, this.key) !== Check.None;
    if (isFirstHalfword && state.branchedFrom >= 0) state.address = state.branchedFrom;
    state.branchedFrom = -1;
    if (refusal) return refusal;
    if (!INSTRUCTIONS.some((each) => each.code === code)) return Check.InvalidOperation;
    const isPrivileged = shape & Shape.IsSpecial && code !== Op.SVC;
    if (isPrivileged && field(state.control, PROBLEM_STATE_BIT)) return Check.Privileged;

    const valueOf = (first: number): number => registers[field(instruction, first, 4)]!;
    const offset = (first: number): number => (field(instruction, first, 4) ? valueOf(first) : 0);
    const size = shape & Shape.SizeMask;
    const sum = (instruction & 0xfff) + offset(16) + (shape & Shape.IsIndexed ? offset(12) : 0);
    const at = (code === Op.SSK ? valueOf(12) : sum) & Address.Mask & (size > 1 ? ~1 : ~0);
    if (code === Op.SSK && at >= storage.size) return Check.InvalidAddress;
    const operandRefusal = size > 0 ? storage.refusal(at, size, this.key) : Check.None;
    if (operandRefusal) return operandRefusal;
    state.address += shape & Shape.IsLong ? 4 : 2;
    if (code === Op.SSK) storage.keys[at >> Address.BlockBits] = valueOf(8) & 7;
    else if (code === Op.SVC) this.interrupt('supervisor call', field(instruction, 8, 8), 0);
    else this.supervise(code, at);
    return Check.None;
  }

  private supervise(code: Op, at: number): void {
    const { state, storage } = this;
    if (code === Op.SIO) {
      state.condition = this.startIo((at >> 8) & 7, at & 0xff);
    } else if (code === Op.SSM) {
      state.control = withField(state.control, 0, 8, storage.bytes[at]!);
    } else if (code === Op.LPSW) {
      this.psw = storage.word(at);
      state.isInCheck = false;
    } else {
      state.haltCode = at;
      this.stop('halt');
    }
  }

  private startIo(number: number, device: number): Answer {
    const channel = this.cabling.channels[number];
    if (number === WATCHDOG_CHANNEL) {
      this.state.isWatchdogArmed = true;
      this.watchdog.reset();
      this.wake();
      return Answer.Accepted;
    }
    const answer = channel?.start(device) ?? Answer.Unavailable;
    const hasDoneNothing = answer >= Answer.Busy || (answer === 0 && channel!.isTest(device));
    if (!hasDoneNothing) this.wake();
    return answer;
  }

  private takeMaskable(): boolean {
    const { state } = this;
    if (state.isTimerWaiting && field(state.control, TIMER_MASK_BIT)) {
      state.isTimerWaiting = false;
      this.interrupt('timer', 0, 0);
      return true;
    }
    for (const number of [1, 2, 3, 4, 5, 6, 0]) {
      const request = field(state.control, number) && this.cabling.channels[number]?.takeRequest();
      if (!request) continue;
      this.interrupt(number === 0 ? 'I/O A' : 'I/O B', request.code, request.status);
      return true;
    }
    return false;
  }

  private takeCheck(): void {
    const { state } = this;
    const { check: code, address } = state;
    state.check = Check.None;
    if (state.isInCheck) return this.fail({ kind: 'abnormal', source: 'check', code, address });
    this.interrupt('check', code, 0);
    state.isInCheck = this.isRunning;
    if (this.isRunning && this.cabling.switches['stop-on-error']) {
      this.fail({ kind: 'stop on error', source: 'check', code, address });
    }
  }

  /** A new PSW of zero means that there is no handler, so we stop and say why. */
  private interrupt(source: InterruptClass, code: number, status: number): void {
    const psw = exchangePsw(this.storage, source, (status << 16) | code, this.psw);
    this.scheduler.state.now += INTERRUPT_CYCLES * CYCLE;
    this.wake();
    if (psw !== 0) this.psw = psw;
    else this.fail({ kind: 'no handler', source, code, address: this.state.address });
  }

  private fail(trouble: Trouble): void {
    this.state.trouble = trouble;
    this.stop('fault');
    if (trouble.kind === 'abnormal') for (const each of this.cabling.channels) each?.clear();
  }

  /** A timer that is off need not tick under a wait loop, which cannot turn it on. */
  private driveClocks(): void {
    const { isRunning, sequence } = this;
    const isAsleep = sequence.isIdling && this.storage.view.getUint16(Fixed.TIMER + 2) === 0;
    const isDisabled = this.cabling.switches['timer-disable'] === 1 || sequence.isSingleStep;
    this.timer.setRunning(isRunning && !isAsleep && !isDisabled);
    this.watchdog.setRunning(isRunning && this.state.isWatchdogArmed);
  }
}
