// The card, print and console units, as the executive drives them. Printing is spooled.
import { MILLISECOND, type Scheduler } from '../../../../core/scheduler.ts';
import { COUNT, FLAG, pairOf, text as textUpTo, whole } from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { insist, logOf, stateOf } from '../../../../core/state.ts';
import type { Unit } from '../../../../core/unit.ts';
import { CardPunch } from '../../../../devices/card-punch.ts';
import { CardReader } from '../../../../devices/card-reader.ts';
import { LinePrinter } from '../../../../devices/line-printer.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../../../devices/typewriter.ts';
import { type Card, columnsOf } from '../../../../media/cards/card.ts';
import { CARD, MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import { FIELDATA } from '../../processor/fieldata.ts';
import { NEW_PAGE } from '../../software/runs/pages.ts';
import { Terminal, type TerminalWiring } from './terminal.ts';

const COLUMNS = 132;
const MARGIN_LINES = 3;
/** A program waits when it is this many lines ahead of the printer. */
const MOST_SPOOLED = 12;

/** The spacing before a line, of which a request gives twelve bits, and its text. */
const SPOOLED_LINE = pairOf(whole(NEW_PAGE, 0o7777), textUpTo(COLUMNS));

export class Site {
  private readonly logged = new Set<string>();
  readonly reader: CardReader;
  readonly punch: CardPunch;
  readonly printer: LinePrinter;
  readonly console: Typewriter;
  readonly terminal: Terminal;
  private readonly state = stateOf(
    {
      /** The card that has been read and not yet used. */
      card: CARD.orNull(),
      isReading: FLAG,
      isPunching: FLAG,
      spool: logOf(SPOOLED_LINE, MOST_STORED_ITEMS),
      printed: COUNT,
      isSpaced: FLAG,
      reply: textUpTo(MOST_STORED_ITEMS),
      isReplyWhole: FLAG,
      wasShort: FLAG,
      hasAsked: FLAG,
    },
    ({ printed, spool }) => insist(printed <= spool.length, 'more is printed than was spooled'),
  );

  constructor(scheduler: Scheduler, wake: () => void, wiring: Omit<TerminalWiring, 'onIdle'>) {
    const { state } = this;
    const after = (changes: Partial<typeof state>): void => {
      Object.assign(state, changes);
      wake();
    };
    this.reader = new CardReader(scheduler, {
      name: 'reader',
      width: 80,
      cycleTime: 60 * MILLISECOND,
      onCycleEnd: (card) => after({ card, isReading: false }),
    });
    this.punch = new CardPunch(scheduler, {
      name: 'punch',
      width: 80,
      cycleTime: () => 240 * MILLISECOND,
      onCycleEnd: () => after({ isPunching: false }),
    });
    this.printer = new LinePrinter(scheduler, {
      name: 'printer',
      moveTime: (lines) => (10 + 4 * lines) * MILLISECOND,
      onStruck: wake,
      onPaperStopped: wake,
    });
    this.console = new Typewriter(scheduler, {
      name: 'console',
      columns: 80,
      characterTime: MILLISECOND,
      returnTime: MILLISECOND,
      keyFor: (character) => [...FIELDATA].find((key) => key === character.toUpperCase()),
      onKey: (key) => this.takeKey(key),
      onIdle: wake,
    });
    this.terminal = new Terminal(scheduler, { ...wiring, onIdle: wake });
  }

  /** The room turns to a typewriter that has moved. The log alone is not worth turning to. */
  consoleUnit(): Unit {
    return {
      output: this.console,
      keyboard: this.console,
      isLogLine: (text) => this.logged.has(text),
      view: () => ({ ...this.console.view(), ...(!this.state.hasAsked && { cycles: 0 }) }),
    };
  }

  get spooled(): number {
    return this.state.spool.length - this.state.printed;
  }

  get hasRoomToPrint(): boolean {
    return this.spooled < MOST_SPOOLED;
  }

  get canPrint(): boolean {
    const { printer } = this;
    return (
      this.spooled > 0 &&
      !printer.isPaperMoving &&
      printer.state.striking === null &&
      !printer.isPaperLow
    );
  }

  get isOutOfCards(): boolean {
    return this.punch.length + this.punch.cardsToFeed === 0;
  }

  /** The punch or a display had run out, and the operator has since seen to it. */
  get isReplenished(): boolean {
    return this.state.wasShort && !this.isShort;
  }

  noteSupplies(): void {
    this.state.wasShort = this.isShort;
  }

  /** The card that comes next, wherever it is. */
  get upcoming(): Card | undefined {
    return this.state.card ?? this.reader.state.passing ?? this.reader.contents(0, 1).cards[0];
  }

  /** Null at the end of the deck; undefined while a card is on its way. */
  nextCard(): Card | null | undefined {
    const { state, reader } = this;
    if (state.card || state.isReading) return state.card ?? undefined;
    if (reader.length === 0) return null;
    state.isReading = true;
    reader.cycle();
    return undefined;
  }

  dropCard(): void {
    this.state.card = null;
  }

  /** Gives false while the punch is not ready for it. */
  punchCard(card: Card): boolean {
    const { state, punch } = this;
    if (state.isPunching || this.isOutOfCards) return false;
    const isPrimed = punch.state.punchWait !== null;
    state.isPunching = true;
    punch.cycle(isPrimed ? columnsOf(card) : []);
    return isPrimed;
  }

  print(text: string, spacing = 1): void {
    this.state.spool.push([spacing, text.slice(0, COLUMNS)]);
  }

  /** Moves the paper, or strikes the line that it has moved to. */
  workPrinter(): void {
    const { state, printer } = this;
    while (this.canPrint) {
      const [spacing, text] = state.spool.at(state.printed)!;
      state.isSpaced = !state.isSpaced;
      if (state.isSpaced) printer.space(this.linesToMove(spacing));
      else printer.strike(text, 36 * MILLISECOND);
      if (state.isSpaced || ++state.printed < state.spool.length) continue;
      state.spool.truncate(0);
      state.printed = 0;
    }
  }

  /** For the executive's own lines, which the command line can keep apart from a program's. */
  log(text: string): void {
    this.logged.add(text.trimEnd());
    this.say(text);
  }

  say(text: string): void {
    this.console.print(text + RETURN);
  }

  ask(): void {
    Object.assign(this.state, { reply: '', isReplyWhole: false, hasAsked: true });
    this.console.listen(true);
  }

  get reply(): string | undefined {
    return this.state.isReplyWhole ? this.state.reply : undefined;
  }

  parts(): PartStates {
    const units = [this.reader, this.punch, this.printer, this.console, this.terminal];
    return Object.assign({ site: this.state }, ...units.map((unit) => unit.parts()));
  }

  private get isShort(): boolean {
    return this.isOutOfCards || this.console.isOutOfPaper || this.terminal.isOutOfPaper;
  }

  /** Keeps clear of the perforations. */
  private linesToMove(spacing: number): number {
    const { line, loop } = this.printer.state;
    const place = line % loop.length;
    const fits = spacing !== NEW_PAGE && place + spacing < loop.length - MARGIN_LINES;
    if (place < MARGIN_LINES) return Math.max(MARGIN_LINES - place, fits ? spacing : 0);
    return fits ? spacing : loop.length - place + MARGIN_LINES;
  }

  private takeKey(key: string): void {
    const { state } = this;
    if (key === RUB_OUT && state.reply === '') return;
    this.console.print(key);
    state.isReplyWhole = key === RETURN;
    if (state.isReplyWhole) this.console.listen(false);
    else state.reply = key === RUB_OUT ? state.reply.slice(0, -1) : state.reply + key;
  }
}
