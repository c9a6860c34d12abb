// What the card, printer, drum and tape controls share: function words, and status interrupts.
import { REEL_LIMIT } from '../../../basics/limits.ts';
import { bits, FLAG, listOf, oneOf, record, type ValueOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { Cable } from './channels.ts';
import { functionOf } from '../processor/word.ts';
import type { Peripheral } from './peripheral.ts';

export const STATUS = {
  endOfBlock: 0o04,
  found: 0o05,
  endOfFile: 0o34,
  normal: 0o40,
  outOfForms: 0o44,
  illegalFunction: 0o50,
  illegalAddress: 0o54,
  busy: 0o60,
  illegalCharacter: 0o70,
  interlock: 0o74,
} as const;

/** Added to a function code, it asks for an interrupt when the function is done. */
export const WITH_INTERRUPT = 0o10;
const TERMINATE = 0o23;
const MOST_FUNCTIONS_AHEAD = 4;

const OUTCOME = record({
  status: oneOf<number>(...Object.values(STATUS)),
  /** For the low bits of the status word. */
  detail: bits(24).optional(),
  /** To be sent first, when there is a buffer for them. One tape block can fill a reel. */
  words: listOf(bits(30), REEL_LIMIT.bytes).optional(),
});
export type Outcome = ValueOf<typeof OUTCOME>;

export abstract class ControlUnit implements Peripheral {
  abstract readonly units: Readonly<Record<string, Unit>>;
  protected readonly control = stateOf({
    queue: listOf(bits(30), MOST_FUNCTIONS_AHEAD),
    /** The function in hand. */
    word: bits(30).orNull(),
    isMoving: FLAG,
    outcome: OUTCOME.orNull(),
  });

  constructor(
    protected readonly cable: Cable,
    private readonly name: string,
  ) {}

  get hasRoomForFunction(): boolean {
    return this.control.queue.length < MOST_FUNCTIONS_AHEAD;
  }

  command(word: number): void {
    const code = functionOf(word);
    if ((code & ~WITH_INTERRUPT) === TERMINATE && !this.awaitsSecondWord) {
      this.dropFunctions();
      if (code & WITH_INTERRUPT) this.report(STATUS.normal);
    } else if (this.hasRoomForFunction) this.control.queue = [...this.control.queue, word];
    else this.report(STATUS.busy);
  }

  service(): void {
    const { control } = this;
    while (!control.isMoving) {
      control.word ??= this.takeFunction() ?? null;
      if (control.word === null) return;
      const hasAdvanced = control.outcome
        ? this.conclude(control.word, control.outcome)
        : this.begin(control.word);
      if (!hasAdvanced) return;
    }
  }

  masterClear(): void {
    this.dropFunctions();
  }

  parts(): PartStates {
    return { [`${this.name} control`]: this.control };
  }

  /** Ends in `settle` or `startMoving`, or gives false if it must wait for the program. */
  protected abstract begin(word: number): boolean;

  /** The next function word is data, whatever it looks like. */
  protected get awaitsSecondWord(): boolean {
    return false;
  }

  protected wantsInterrupt(word: number): boolean {
    return (functionOf(word) & WITH_INTERRUPT) !== 0;
  }

  protected takeFunction(): number | undefined {
    const [word] = this.control.queue;
    if (word !== undefined) this.control.queue = this.control.queue.slice(1);
    return word;
  }

  protected settle(outcome: Outcome): true {
    this.control.outcome = outcome;
    return true;
  }

  /** Without an outcome, the function is begun again when the mechanism has come to rest. */
  protected startMoving(outcome: Outcome | null): true {
    Object.assign(this.control, { isMoving: true, outcome });
    return true;
  }

  protected readonly onRest = (): void => {
    this.control.isMoving = false;
  };

  private conclude(word: number, { status, detail, words }: Outcome): boolean {
    if (words && !this.cable.wantsInput) return false;
    if (words) this.cable.send(words);
    if (status !== STATUS.normal || this.wantsInterrupt(word)) this.report(status, detail);
    Object.assign(this.control, { word: null, outcome: null });
    return true;
  }

  private report(status: number, detail = 0): void {
    this.cable.interrupt((status << 24) | detail);
  }

  private dropFunctions(): void {
    Object.assign(this.control, { queue: [], word: null, outcome: null });
  }
}
