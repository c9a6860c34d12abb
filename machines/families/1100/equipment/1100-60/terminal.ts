// The demand terminal: a display and keyboard, which the executive reads a line at a time.
import { FLAG, text } from '../../../../basics/shape.ts';
import { MILLISECOND, type Scheduler } from '../../../../core/scheduler.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { stateOf } from '../../../../core/state.ts';
import type { TypewriterView } from '../../../../core/views.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../../../devices/typewriter.ts';
import { MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import { asFieldata, FIELDATA } from '../../processor/fieldata.ts';

const CARD_COLUMNS = 80;
const TAB = '\t';
/** A tab goes to where a FORTRAN statement begins. */
const TAB_STOP = 6;
const BREAK = `@@X${RETURN}`;
const MOST_BLANK_LINES = 2;

export interface TerminalWiring {
  /** What the screen shows before anyone has used it. */
  readonly notice: readonly string[];
  onKeys(): void;
  onBreak(): void;
  onIdle(): void;
}

export class Terminal extends Typewriter {
  private readonly session = stateOf({
    typed: text(MOST_STORED_ITEMS),
    /** A whole line that the executive has yet to use. */
    line: text(CARD_COLUMNS).orNull(),
    isAsking: FLAG,
    latestKeys: text(BREAK.length),
  });

  constructor(
    scheduler: Scheduler,
    private readonly wiring: TerminalWiring,
  ) {
    super(scheduler, {
      name: 'terminal',
      columns: CARD_COLUMNS,
      characterTime: MILLISECOND,
      returnTime: MILLISECOND,
      keyFor: (character) => [...FIELDATA, TAB].find((key) => key === asFieldata(character)),
      onKey: (key) => this.takeKey(key),
      onIdle: wiring.onIdle,
    });
  }

  get isAsking(): boolean {
    return this.session.isAsking;
  }

  get hasRoom(): boolean {
    return !this.isPrinting && !this.isOutOfPaper;
  }

  /** Keys wait their turn, but @@X is heard at once. */
  override type(keys: string): void {
    const { session, wiring } = this;
    super.type(keys);
    session.latestKeys = (session.latestKeys + keys.toUpperCase()).slice(-BREAK.length);
    if (session.latestKeys === BREAK) wiring.onBreak();
    wiring.onKeys();
  }

  /** Undefined until a line has been typed. */
  nextLine(prompt: string): string | undefined {
    const { session } = this;
    if (session.line !== null || session.isAsking) return session.line ?? undefined;
    session.isAsking = true;
    this.print(prompt + session.typed);
    this.listen(true);
    return undefined;
  }

  dropLine(): void {
    this.session.line = null;
  }

  /** A display cannot overprint and has no pages, so a new page is a blank line. */
  show(line: string, spacing: number): void {
    const blanks = spacing < 0 ? 1 : Math.min(Math.max(0, spacing - 1), MOST_BLANK_LINES);
    this.stopAsking();
    this.print(RETURN.repeat(blanks) + line.trimEnd() + RETURN);
  }

  /** What has been typed so far comes back with the next prompt. */
  stopAsking(): void {
    if (this.session.isAsking) this.print(RETURN);
    this.session.isAsking = false;
    this.listen(false);
  }

  override view(): TypewriterView {
    const view = super.view();
    return view.cycles === 0 ? { ...view, recent: this.wiring.notice } : view;
  }

  override parts(): PartStates {
    return { ...super.parts(), 'terminal session': this.session };
  }

  private takeKey(key: string): void {
    const { session } = this;
    if (key === RETURN) return this.takeLine();
    if (key === RUB_OUT && session.typed === '') return;
    const keys = key === TAB ? ' '.repeat(Math.max(1, TAB_STOP - session.typed.length)) : key;
    this.print(keys);
    session.typed = key === RUB_OUT ? session.typed.slice(0, -1) : session.typed + keys;
  }

  private takeLine(): void {
    const { session } = this;
    const line = session.typed.trimEnd();
    session.typed = '';
    this.stopAsking();
    if (line.length <= CARD_COLUMNS) session.line = line;
    else this.show(`A LINE HAS AT MOST ${CARD_COLUMNS} COLUMNS, SO THAT ONE IS NOT TAKEN`, 1);
  }
}
