// A keyboard and a printer that strikes one character at a time. Keys struck early wait their
// turn, so what is printed never depends on when they were struck. There is no overprinting.
import { InputError } from '../basics/errors.ts';
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { COUNT, FLAG, text } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { logOf, stateOf } from '../core/state.ts';
import type { Holder, Keyboard, Unit } from '../core/unit.ts';
import type { TypewriterView } from '../core/views.ts';
import { hex } from '../basics/words.ts';
import type { Listing } from '../media/paper/listing.ts';
import { MOST_STORED_ITEMS, PRINTED_LINE } from '../media/shapes.ts';
import { StrikeTimes } from './strike-times.ts';

export const RETURN = '\n';
export const RUB_OUT = '\b';
export const LINES_ON_A_ROLL = 30_000;
const MOST_KEYS_AHEAD = 65_536;
export const VISIBLE_LINES = 40;
/** The roll has no folds, but a saved listing has pages. */
export const LINES_PER_PAGE = 66;

export interface TypewriterDesign {
  readonly name: string;
  readonly columns: number;
  readonly characterTime: number;
  readonly returnTime: number;
  /** The program answers each key as it is struck, and prints it if it is to be seen. */
  readonly isKeyByKey?: boolean;
  /** The character of the key that gives this one, if there is such a key. */
  readonly keyFor: (character: string) => string | undefined;
  /** Called for each key that is taken while listening. The control prints it, if it should. */
  readonly onKey: (key: string) => void;
  /** Called when all that was to be printed has been. */
  readonly onIdle: () => void;
}

export class Typewriter implements Unit, Holder, Keyboard {
  readonly kind = 'listing';
  readonly isWritten = true;
  readonly label: string;
  readonly output: Holder = this;
  readonly keyboard: Keyboard = this;
  private readonly state = stateOf({
    lines: logOf(PRINTED_LINE, MOST_STORED_ITEMS),
    current: PRINTED_LINE,
    toPrint: text(MOST_STORED_ITEMS),
    keysAhead: text(MOST_KEYS_AHEAD),
    isListening: FLAG,
    striking: text(1).orNull(),
    listingNumber: COUNT,
    cycles: COUNT,
  });
  readonly times: StrikeTimes;
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: TypewriterDesign,
  ) {
    this.label = design.name;
    this.times = new StrikeTimes(scheduler);
    this.motion = scheduler.timer(design.name, () => this.goOn());
  }

  get length(): number {
    return this.state.lines.length;
  }

  get isPrinting(): boolean {
    return this.motion.isPending;
  }

  get isKeyByKey(): boolean {
    return this.design.isKeyByKey ?? false;
  }

  get hasKeysAhead(): boolean {
    return this.state.keysAhead !== '';
  }

  get isOutOfPaper(): boolean {
    return this.length >= LINES_ON_A_ROLL;
  }

  print(text: string): void {
    this.state.toPrint += text;
    this.wake();
  }

  listen(isListening: boolean): void {
    this.state.isListening = isListening;
    this.wake();
  }

  type(text: string): void {
    const keys = Array.from(text, (character) => this.keyFor(character)).join('');
    if (this.state.keysAhead.length + keys.length > MOST_KEYS_AHEAD) {
      throw new InputError(`the ${this.label} holds at most ${MOST_KEYS_AHEAD} keys typed ahead`);
    }
    this.state.keysAhead += keys;
    this.wake();
  }

  contents(from = 0, to?: number): Listing {
    const lines = this.state.lines.slice(from, to);
    const strikes = lines.map((text, index) => ({ line: from + index, text }));
    return { kind: 'listing', linesPerForm: LINES_PER_PAGE, strikes };
  }

  clear(): void {
    this.state.lines.truncate(0);
    this.state.listingNumber++;
  }

  view(): TypewriterView {
    const { lines, current, isListening, striking, listingNumber, cycles } = this.state;
    const paper = { recent: lines.slice(lines.length - VISIBLE_LINES), current, listingNumber };
    return {
      kind: 'typewriter',
      hasKeyboard: true,
      ...paper,
      lineCount: lines.length,
      isListening,
      striking,
      cycles,
    };
  }

  parts(): PartStates {
    return { [this.design.name]: this.state };
  }

  private keyFor(character: string): string {
    if (character === RETURN || character === RUB_OUT) return character;
    const key = this.design.keyFor(character);
    if (key !== undefined) return key;
    const number = `U+${hex(character.codePointAt(0)!, 4)}`;
    const name = /\p{C}|\p{Z}/u.test(character) ? number : `"${character}"`;
    throw new InputError(`the ${this.label} has no key for ${name}`);
  }

  private get hasKeyToTake(): boolean {
    return this.state.isListening && this.state.keysAhead !== '';
  }

  private wake(): void {
    if (!this.isPrinting && (this.state.toPrint !== '' || this.hasKeyToTake)) this.motion.start(0);
  }

  private goOn(): void {
    const { state, design } = this;
    state.striking = null;
    while (state.toPrint === '' && this.hasKeyToTake) {
      const key = state.keysAhead[0]!;
      state.keysAhead = state.keysAhead.slice(1);
      design.onKey(key);
    }
    if (state.toPrint === '') return design.onIdle();
    const next = state.toPrint[0]!;
    const isAtMargin = state.current.length >= design.columns && next >= ' ';
    if (!isAtMargin) state.toPrint = state.toPrint.slice(1);
    this.strike(isAtMargin ? RETURN : next);
  }

  private strike(character: string): void {
    const { state, design } = this;
    if (character === RETURN) {
      this.times.note(this.length);
      state.lines.push(state.current.trimEnd());
      state.current = '';
    } else {
      state.current =
        character === RUB_OUT ? state.current.slice(0, -1) : state.current + character;
    }
    state.striking = character;
    state.cycles++;
    this.motion.start(character === RETURN ? design.returnTime : design.characterTime);
  }
}
