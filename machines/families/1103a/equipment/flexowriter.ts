// The typewriter and its register (PX 18, "Input and Output Systems", 4). It has no way to send.
import type { Need } from '../../../core/adviser.ts';
import { StrikeTimes } from '../../../devices/strike-times.ts';
import { MILLISECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, COUNT, FLAG, listOf, text, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, logOf, stateOf } from '../../../core/state.ts';
import type { Holder, Unit } from '../../../core/unit.ts';
import type { TypewriterView } from '../../../core/views.ts';
import {
  LINES_ON_A_ROLL,
  LINES_PER_PAGE,
  RETURN,
  VISIBLE_LINES,
} from '../../../devices/typewriter.ts';
import type { Listing } from '../../../media/paper/listing.ts';
import { areInOrder, LINE_NUMBER, MOST_STORED_ITEMS, STRIKE } from '../../../media/shapes.ts';
import { FlexowriterFunction, isLegalCode, typedCharacter } from './flexowriter-code.ts';
import { octal } from '../../../basics/words.ts';
import type { Cables, Device } from './buffer-register.ts';

const CHARACTER_TIME = 105 * MILLISECOND;
const RETURN_TIME = 400 * MILLISECOND;
const CARRIAGE_COLUMNS = 80;
const TAB_SPACING = 8;
const TYPED_LINE = text(CARRIAGE_COLUMNS);

function withCharacter(line: string, column: number, character: string): string {
  return line.slice(0, column).padEnd(column) + character + line.slice(column + 1);
}

export class Flexowriter implements Device, Unit, Holder {
  readonly kind = 'listing';
  readonly label = 'typewriter';
  readonly isWritten = true;
  readonly canBegin = false;
  readonly output: Holder = this;
  readonly state = stateOf(
    {
      twr: bits(6),
      isShifted: FLAG,
      strikes: logOf(STRIKE, MOST_STORED_ITEMS),
      line: LINE_NUMBER,
      column: whole(0, CARRIAGE_COLUMNS),
      /** What has been typed on this line and is not yet among the strikes. */
      fresh: TYPED_LINE,
      /** The last lines and this one, as the eye sees them. */
      recent: listOf(TYPED_LINE, VISIBLE_LINES),
      current: TYPED_LINE,
      striking: text(1).orNull(),
      listingNumber: COUNT,
      cycles: COUNT,
    },
    ({ strikes, line }) =>
      insist(areInOrder([...strikes.slice(), { line }]), 'its lines are out of order'),
  );
  readonly times: StrikeTimes;
  private readonly motion: Timer;

  constructor(private readonly cables: Cables) {
    this.times = new StrikeTimes(cables.scheduler);
    this.motion = cables.scheduler.timer('typewriter', () => {
      Object.assign(this.state, { twr: 0, striking: null });
    });
  }

  get length(): number {
    return this.state.strikes.length;
  }

  get isFull(): boolean {
    return this.motion.isPending || this.isOutOfPaper;
  }

  get need(): Need | undefined {
    const need = { reason: 'The typewriter is out of paper.', hint: 'Tear off what it has typed.' };
    return this.isOutOfPaper ? need : undefined;
  }

  send(code: number): void {
    if (!isLegalCode(code))
      return this.cables.complain({
        lamp: 'print',
        cause: `${octal(code, 2)} is no typewriter code`,
      });
    const { line } = this.state;
    this.state.twr = code;
    this.state.cycles++;
    this.obey(code);
    this.motion.start(this.state.line > line ? RETURN_TIME : CHARACTER_TIME);
  }

  /** Makes an unfinished line part of the listing, as when the computer stops in the middle of it. */
  settle(): void {
    const { state } = this;
    if (state.fresh === '') return;
    this.times.note(this.length);
    state.strikes.push({ line: state.line, text: state.fresh });
    state.fresh = '';
  }

  service(): void {}

  reset(): void {
    this.state.twr = 0;
  }

  contents(from?: number, to?: number): Listing {
    const strikes = this.state.strikes.slice(from, to);
    return { kind: 'listing', linesPerForm: LINES_PER_PAGE, strikes };
  }

  clear(): void {
    this.state.strikes.truncate(0);
    this.state.listingNumber++;
    Object.assign(this.state, { line: 0, recent: [], current: this.state.fresh });
  }

  view(): TypewriterView {
    const { recent, current, column, striking, listingNumber, cycles } = this.state;
    const paper = {
      recent,
      current: current.padEnd(column),
      listingNumber,
      lineCount: this.length,
    };
    return {
      kind: 'typewriter',
      ...paper,
      hasKeyboard: false,
      isListening: false,
      striking,
      cycles,
    };
  }

  parts(): PartStates {
    return { typewriter: this.state };
  }

  private get isOutOfPaper(): boolean {
    return Math.max(this.state.line, this.length) >= LINES_ON_A_ROLL;
  }

  private obey(code: number): void {
    const { state } = this;
    const character = typedCharacter(code, state.isShifted);
    if (character) this.type(character);
    if (code === FlexowriterFunction.RETURN) this.returnCarriage();
    if (code === FlexowriterFunction.SHIFT_UP) state.isShifted = true;
    if (code === FlexowriterFunction.SHIFT_DOWN) state.isShifted = false;
    if (code === FlexowriterFunction.BACKSPACE) state.column = Math.max(0, state.column - 1);
    if (code === FlexowriterFunction.TAB && state.column < CARRIAGE_COLUMNS)
      state.column += TAB_SPACING - (state.column % TAB_SPACING);
  }

  private type(character: string): void {
    const { state } = this;
    if (state.column >= CARRIAGE_COLUMNS) this.returnCarriage();
    const column = state.column++;
    state.striking = character;
    if (character === ' ') return;
    if ((state.fresh[column] ?? ' ') !== ' ') this.settle();
    state.fresh = withCharacter(state.fresh, column, character);
    if ((state.current[column] ?? ' ') === ' ')
      state.current = withCharacter(state.current, column, character);
  }

  private returnCarriage(): void {
    const { state } = this;
    this.settle();
    state.recent = [...state.recent.slice(1 - VISIBLE_LINES), state.current];
    Object.assign(state, { line: state.line + 1, column: 0, current: '', striking: RETURN });
  }
}
