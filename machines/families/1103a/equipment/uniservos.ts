// The magnetic tape control and its Uniservos (PX 18, "Input and Output Systems", 7), in the fixed
// block mode. A block is 720 lines, kept in an image as one six-bit character a byte.
import type { Need } from '../../../core/adviser.ts';
import { MILLISECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG, listOf, rowOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, stateOf } from '../../../core/state.ts';
import { type Direction, INCH, TapeDrive } from '../../../devices/tape-drive.ts';
import { charactersOf, field } from '../processor/word.ts';
import type { Cables, SelectedDevice } from './buffer-register.ts';

export const UNIT_SWITCHES = 3;
const BLOCK_WORDS = 120;
const BLOCKETTE_WORDS = 20;
const LINES_IN_A_WORD = 6;
const BLOCK_LINES = BLOCK_WORDS * LINES_IN_A_WORD;
const REEL_CENTIMETRES = 1500 * 12 * INCH;
const INCH_TIME = 10 * MILLISECOND;
const REVERSAL_TIME = 600 * MILLISECOND;
const STOP_TIME = 10 * MILLISECOND;
const BIAS_TIME = 20 * MILLISECOND;
const FIRST_BIAS_CODE = 13;

const Halt = { REWIND: 1, INTERLOCK: 2, STOP: 3 } as const;
/** By the three operation bits. Code 4 belongs to the optional modes. */
const MOTIONS = [undefined, 'read', 'move', 'write', 'optional', 'read', 'move', 'write'] as const;
const BLOCKETTE_INCHES = [0, 0.1, 1];

/** The fields of the tape control register. */
class Order {
  constructor(private readonly tcr: number) {}

  get unit(): number {
    return this.tcr & 15;
  }

  get halt(): number {
    return this.tcr >> 10;
  }

  get motion(): (typeof MOTIONS)[number] {
    return this.blocketteCode === 3 ? 'optional' : MOTIONS[this.code];
  }

  get direction(): Direction {
    return this.code === 5 || this.code === 6 ? -1 : 1;
  }

  /** An image does not record its density or spacing, so only writing follows these. */
  get wordTime(): number {
    return (LINES_IN_A_WORD / (this.code === 7 ? 50 : 128)) * INCH_TIME;
  }

  get blockGapTime(): number {
    return (this.motion === 'write' && this.tcr & 0o1000 ? 2.4 : 1) * INCH_TIME;
  }

  get isStopAlone(): boolean {
    return this.halt === Halt.STOP && !this.motion;
  }

  get blocketteGapTime(): number {
    return this.motion === 'write' ? BLOCKETTE_INCHES[this.blocketteCode]! * INCH_TIME : 0;
  }

  private get code(): number {
    return (this.tcr >> 4) & 7;
  }

  private get blocketteCode(): number {
    return (this.tcr >> 7) & 3;
  }
}

export class Uniservos implements SelectedDevice {
  readonly drives: readonly TapeDrive[];
  readonly canBegin = false;
  readonly state = stateOf(
    {
      tcr: bits(12),
      blockCounter: bits(12),
      tapeRegister: bits(36),
      wordCount: whole(0, BLOCK_WORDS),
      /** The block in hand. */
      lines: listOf(bits(8), BLOCK_LINES),
      hasParityError: FLAG,
      bias: whole(FIRST_BIAS_CODE, 15),
      /** The logical number selection switches: the number that each Uniservo answers to. */
      numbers: rowOf(whole(1, UNIT_SWITCHES), UNIT_SWITCHES).startingAt([1, 2, 3]),
    },
    () =>
      insist(
        !this.word.isPending || this.hasUnitInHand,
        'it moves a tape that it has not selected',
      ),
  );
  private readonly word: Timer;
  private readonly rest: Timer;

  constructor(
    private readonly cables: Cables,
    count: number,
  ) {
    const { scheduler, controls } = cables;
    const speed = 100 * INCH;
    const design = {
      speed,
      rewindSpeed: speed,
      framesPerCentimetre: 128 / INCH,
      gap: INCH,
      startStopTime: 0,
      reversalTime: 0,
      onStopped: () => {},
    };
    this.drives = Array.from(
      { length: count },
      (_, index) => new TapeDrive(scheduler, controls, { ...design, name: `tape${index + 1}` }),
    );
    this.word = scheduler.timer('tape word', () => this.nextWord());
    this.rest = scheduler.timer('tape rest', () => (this.state.tcr = 0));
  }

  get need(): Need | undefined {
    const { holds, value } = this.cables.iob.state;
    const drive = holds === 'command' ? this.driveFor(field(value, 12, 4)) : undefined;
    if (!drive || drive.state.isLoaded) return undefined;
    return {
      reason: `The ${drive.label} is rewound with interlock.`,
      hint: 'Press its LOAD button, or mount another reel.',
    };
  }

  get isIdle(): boolean {
    return !this.word.isPending && !this.rest.isPending;
  }

  /** The Uniservo that TCR selects, counted from 1, or 0 for none. */
  get selected(): number {
    return this.state.numbers.indexOf(new Order(this.state.tcr).unit) + 1;
  }

  /** Turns a Uniservo's switch to the next number. Ours will not turn while a tape moves. */
  turnSwitch(index: number): void {
    const { state } = this;
    if (this.isIdle)
      state.numbers = state.numbers.with(index, (state.numbers[index]! % UNIT_SWITCHES) + 1);
  }

  /** For whenever the computer operates. */
  checkSwitches(): void {
    if (new Set(this.state.numbers).size < UNIT_SWITCHES)
      this.fail('two Uniservos have the same logical number');
  }

  /** MT TEST START STEP. TCR is left as it is if it holds nothing that can be done by hand. */
  startByHand(): void {
    const order = new Order(this.state.tcr);
    const drive = this.driveFor(order.unit);
    const isBias = order.unit >= FIRST_BIAS_CODE;
    const isRewind = order.halt === Halt.REWIND || order.halt === Halt.INTERLOCK;
    const isReady = drive?.state.isLoaded && !drive.state.isRewinding;
    if (!this.isIdle || !(isBias || (isReady && (isRewind || order.motion === 'move')))) return;
    if (isBias) this.state.blockCounter = 0;
    this.state.wordCount = 0;
    this.begin(order, drive);
  }

  canAccept(command: number): boolean {
    const order = new Order(field(command, 12, 12));
    if (order.isStopAlone) return true;
    const drive = this.driveFor(order.unit);
    const isHeld =
      drive && drive.state.reelName !== null && (drive.state.isRewinding || !drive.state.isLoaded);
    return this.isIdle && !isHeld;
  }

  accept(command: number): void {
    const tcr = field(command, 12, 12);
    const order = new Order(tcr);
    if (order.isStopAlone) {
      if (this.word.isPending) this.state.tcr |= Halt.STOP << 10;
      return;
    }
    Object.assign(this.state, { tcr, blockCounter: field(command, 0, 12), wordCount: 0 });
    this.begin(order, this.driveFor(order.unit));
  }

  service(): void {}

  reset(): void {
    Object.assign(this.state, { tcr: 0, blockCounter: 0, wordCount: 0, bias: FIRST_BIAS_CODE });
    this.word.cancel();
  }

  parts(): PartStates {
    return Object.assign(
      { 'tape control': this.state },
      ...this.drives.map((drive) => drive.parts()),
    );
  }

  private driveFor(unit: number): TapeDrive | undefined {
    return this.drives[this.state.numbers.indexOf(unit)];
  }

  private get hasUnitInHand(): boolean {
    return this.driveFor(new Order(this.state.tcr).unit) !== undefined && !this.rest.isPending;
  }

  private begin(order: Order, drive: TapeDrive | undefined): void {
    const { unit, motion, halt } = order;
    if (unit >= FIRST_BIAS_CODE) {
      this.state.bias = unit;
      return this.rest.start(BIAS_TIME);
    }
    if (motion === 'optional') return this.fail('the optional tape modes are not fitted');
    if (!drive?.state.isLoaded) return this.fail(`tape unit ${unit} is not ready`);
    if (halt === Halt.REWIND || halt === Halt.INTERLOCK) {
      const isReversing = drive.state.direction === 1;
      drive.rewind(halt === Halt.INTERLOCK);
      return this.rest.start(isReversing ? REVERSAL_TIME : STOP_TIME);
    }
    if (motion === 'write' && !drive.hasRing) return this.fail(`${drive.label} has no write ring`);
    if (!motion || (motion === 'move' && this.state.blockCounter === 0)) this.rest.start(STOP_TIME);
    else this.word.start(this.startTime(order, drive));
  }

  private startTime({ motion, direction, blockGapTime }: Order, drive: TapeDrive): number {
    const turning = direction === drive.state.direction ? 2.5 * MILLISECOND : REVERSAL_TIME;
    const leader = drive.isAtLoadPoint ? (motion === 'write' ? 1500 : 1000) * MILLISECOND : 0;
    return (
      turning +
      leader +
      (motion === 'write' ? blockGapTime / 2 + 2.5 * MILLISECOND : 5 * MILLISECOND)
    );
  }

  private nextWord(): void {
    const { state } = this;
    const order = new Order(state.tcr);
    const drive = this.driveFor(order.unit)!;
    if (!drive.state.isLoaded) return this.fail(`the reel was taken off ${drive.label}`);
    if (state.wordCount === BLOCK_WORDS) return this.endBlock(order, drive);
    if (state.wordCount === 0 && !this.beginBlock(order, drive)) return;
    const index = state.wordCount++;
    const isBetweenBlockettes =
      state.wordCount % BLOCKETTE_WORDS === 0 && state.wordCount < BLOCK_WORDS;
    this.word.start(order.wordTime + (isBetweenBlockettes ? order.blocketteGapTime : 0));
    if (order.motion === 'write') this.takeWord();
    if (order.motion === 'read')
      this.giveWord(order.direction === 1 ? index : BLOCK_WORDS - 1 - index);
  }

  private beginBlock({ motion, direction }: Order, drive: TapeDrive): boolean {
    const block = motion === 'write' ? undefined : drive.pass(direction);
    const record = block === 'mark' ? undefined : block;
    const lines = Array.from(record?.data.subarray(0, BLOCK_LINES) ?? []);
    Object.assign(this.state, { lines, hasParityError: record?.damaged ?? false });
    if (
      motion === 'write'
        ? drive.state.position < REEL_CENTIMETRES
        : record?.data.length === BLOCK_LINES
    )
      return true;
    const problem = block
      ? `has a block that is not of ${BLOCK_LINES} lines`
      : 'has no more tape or blocks in that direction';
    this.fail(`${drive.label} ${problem}`);
    return false;
  }

  private takeWord(): void {
    const { state, cables } = this;
    if (cables.iob.state.holds !== 'output')
      return this.fail('the program was too late with a word for the tape');
    state.tapeRegister = cables.iob.take();
    state.lines = [...state.lines, ...charactersOf(state.tapeRegister)];
  }

  /** The parity result follows the last word, in IOA, and must be read too. */
  private giveWord(index: number): void {
    const { state, cables } = this;
    const lines = state.lines.slice(index * LINES_IN_A_WORD, (index + 1) * LINES_IN_A_WORD);
    state.tapeRegister = lines.reduce((word, line) => word * 64 + (line % 64), 0);
    cables.iob.receive(state.tapeRegister);
    if (state.wordCount === BLOCK_WORDS) cables.ioa.receive(Number(state.hasParityError));
  }

  private endBlock({ motion, halt, blockGapTime }: Order, drive: TapeDrive): void {
    const { state } = this;
    if (motion === 'write') drive.write({ data: Uint8Array.from(state.lines) });
    state.wordCount = 0;
    const isLast =
      motion === 'move' ? --state.blockCounter === 0 : halt === Halt.STOP || state.hasParityError;
    if (isLast) this.rest.start(STOP_TIME);
    else this.word.start(blockGapTime);
  }

  private fail(cause: string): void {
    this.cables.complain({ lamp: 'mt', cause });
  }
}
