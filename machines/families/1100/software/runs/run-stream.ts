// Obeys one stream of control cards, run after run, from @RUN to @FIN. It is our own code outside
// the emulated machine, and takes no emulated time.
import { InputError } from '../../../../basics/errors.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../../core/state.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { storedElement } from '../filing/file.ts';
import { OWN_FILE } from '../filing/names.ts';
import type { RunFiles } from '../filing/run-files.ts';
import { printAccount, printBanner } from './accounting.ts';
import { ASSIGNMENT_CARDS } from './assignments.ts';
import { commandNamed } from './commands.ts';
import { PARTS, setCondition } from './conditions.ts';
import { type Monitor, Refusal, RUN_FIELDS, type RunContext, STREAM_FIELDS } from './context.ts';
import { type ControlCard, controlCardOf, fieldsOf, labelOf, lineOf } from './control-card.ts';
import { Editor } from './editor.ts';
import { GREETING } from './help.ts';
import { type CardSource, Input } from './input.ts';
import { NEW_PAGE, Pages, type Paper } from './pages.ts';
import { freshName } from './processors.ts';

export const PROMPT = '>';

export class RunStream implements RunContext {
  readonly state = stateOf(STREAM_FIELDS, () => this.fileOldElements());
  readonly input: Input;
  readonly pages: Pages;
  readonly editor: Editor = new Editor(this);

  constructor(
    readonly monitor: Monitor,
    readonly files: RunFiles,
    units: CardSource & Paper,
  ) {
    this.input = new Input(units);
    this.pages = new Pages(units);
  }

  get isDemand(): boolean {
    return this.files.owner === 'demand';
  }

  /** Drops the run in hand, with its temporary files. */
  reset(): void {
    this.clearRun();
    Object.assign(this.state, { isServing: false, cardsRead: 0, runsEnded: 0, failure: null });
  }

  say(line: string, spacing?: number): void {
    this.pages.print(line.toUpperCase(), spacing);
  }

  /** Obeys cards until it must wait, or a program is running. The end of the deck is an @FIN. */
  work(): void {
    const { state, monitor, pages } = this;
    let isWaiting = false;
    while (!isWaiting && state.isServing && !monitor.isExecuting && pages.hasRoom)
      this.guarded(() => (isWaiting = !this.step()));
  }

  /** The next card for a program or a processor, in which @ADD has been done. */
  nextData(prompt: string): Card | null | undefined {
    for (;;) {
      const card = this.input.next(prompt);
      const control = card ? this.controlIn(card) : undefined;
      if (control?.command !== 'ADD' || this.state.isDropping) return card;
      this.useCard();
      ASSIGNMENT_CARDS.ADD!.obey(this, control, []);
    }
  }

  useCard(): void {
    if (this.input.drop()) this.state.cardsRead++;
  }

  /** In batch, the rest of the run is passed over. */
  fail(cause: string, details: readonly string[] = []): void {
    this.say(`error: ${cause}`, this.isDemand ? 1 : 2);
    for (const line of details) this.pages.print(line);
    this.noteFailure(cause);
  }

  noteFailure(cause: string): void {
    const { state } = this;
    setCondition(this, PARTS.T1, 1);
    if (state.isTolerant) return;
    if (this.isDemand) return this.input.abandon();
    state.hasFailed = true;
    state.isDropping = state.collecting !== null;
    state.failure ??=
      state.runId === null ? cause : `run ${state.runId} has ended in error: ${cause}`;
  }

  parts(name: string): PartStates {
    return {
      [name]: this.state,
      [`${name} files`]: this.files.state,
      [`${name} input`]: this.input.state,
      [`${name} pages`]: this.pages.state,
      [`${name} editor`]: this.editor.state,
    };
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof Refusal)) this.fail(error.message);
      else if (this.isDemand) this.say(error.message);
      else if (this.editor.isOpen) this.abandonEditing(error.message);
      else this.say(`warning: ${error.message}`);
    }
  }

  /** Nobody is there to see a mistake in batch, and what follows it might do harm. */
  private abandonEditing(cause: string): void {
    this.editor.close();
    this.fail(`card ${this.state.cardsRead}: ${cause}`);
  }

  private controlIn(card: Card): ControlCard | undefined {
    const line = lineOf(card);
    if (!line.startsWith('@') || this.input.isData) return undefined;
    return this.monitor.readCard?.(line) ?? controlCardOf(line);
  }

  /** Gives false if the next card has yet to come. */
  private step(): boolean {
    const { state, editor } = this;
    if (state.collecting) return this.gather(state.collecting);
    const card = editor.isOpen ? this.nextData(editor.prompt) : this.input.next(PROMPT);
    if (card === undefined) return false;
    const control = card && this.controlIn(card);
    if (editor.isOpen && control !== undefined) this.leaveEditor(card);
    else if (card === null) {
      this.endRun();
      state.isServing = false;
    } else {
      this.useCard();
      if (control) this.obey(lineOf(card), control);
      else if (editor.isOpen) editor.take(lineOf(card));
      else this.passOver(card);
    }
    return true;
  }

  /** With no room for the text, a user can make some by deleting lines, or OMIT it. */
  private leaveEditor(card: Card | null): void {
    try {
      this.editor.save();
    } finally {
      if (!this.isDemand || card === null) this.editor.close();
      else if (this.editor.isOpen) this.useCard();
    }
  }

  private gather(owner: ControlCard): boolean {
    const { state } = this;
    const command = commandNamed(this, owner.command);
    const isLiteral = command?.endsAt?.(this, owner) === '@END';
    const card = isLiteral ? this.input.next(PROMPT) : this.nextData(PROMPT);
    if (card === undefined) return false;
    const control = card && this.controlIn(card);
    const isEnd = isLiteral
      ? control?.command === 'END' && control.fields === (fieldsOf(owner)[2] ?? '')
      : control !== undefined;
    if (card && (isLiteral || !isEnd)) this.useCard();
    if (card && !isEnd) state.collected.push(card);
    else {
      const [cards, isWanted] = [state.collected.slice(), !state.isDropping];
      this.stopGathering();
      if (isLiteral && !card) throw new InputError(`@${owner.command} has no @END`);
      if (isWanted) command?.obey(this, owner, cards);
    }
    return true;
  }

  private stopGathering(): void {
    Object.assign(this.state, { collecting: null, isDropping: false });
    this.state.collected.truncate(0);
  }

  /** Such as data that a program has left unread. */
  private passOver(card: Card): void {
    const { state } = this;
    if (state.runId === null && (this.isDemand || !isBlank(card))) this.refuseStray();
    else if (this.isDemand && !isBlank(card) && this.input.state.added.length === 0)
      this.say('no program is reading; @HELP lists what you can type');
  }

  private refuseStray(): void {
    const { state } = this;
    if (this.isDemand) GREETING.forEach((line) => this.say(line));
    else if (!state.hasFailed)
      throw new InputError(`card ${state.cardsRead} is in no run; a run begins with @RUN`);
  }

  /** Counts off a card that @TEST or @JUMP passes over. */
  private isPassed(line: string): boolean {
    const { state } = this;
    const isTyped = this.isDemand && this.input.state.added.length === 0;
    if (isTyped || state.soughtLabel === labelOf(line)) state.soughtLabel = null;
    if (state.soughtLabel !== null) return true;
    return state.cardsToPass > 0 && state.cardsToPass-- > 0;
  }

  private obey(line: string, card: ControlCard): void {
    const { state } = this;
    const name = card.command;
    if (name === 'RUN') return this.beginRun(line, card);
    if (state.runId === null && name === 'FIN') return void (state.isServing = !this.isDemand);
    if (state.runId === null) return this.refuseStray();
    const command = commandNamed(this, name);
    const ending = command?.endsAt?.(this, card);
    const isPassed = (state.hasFailed ? name !== 'PMD' : this.isPassed(line)) && name !== 'FIN';
    if (ending) Object.assign(state, { collecting: card, isDropping: isPassed });
    if (isPassed) return;
    if (state.listsControlCards && !this.isDemand) this.pages.print(line, 2);
    if (name === 'FIN') this.finish();
    else if (name === 'ED') this.editor.open(card);
    else if (!command) {
      const place = this.isDemand ? '' : `card ${state.cardsRead}: `;
      throw new InputError(`${place}the stand-in executive has no @${name}`);
    } else if (!ending) command.obey(this, card, []);
    else if (this.isDemand && !this.input.isAdding)
      this.say(`type the lines, and then ${ending === '@END' ? ending : '@EOF'}`);
  }

  private finish(): void {
    this.endRun();
    if (this.isDemand) this.state.isServing = false;
  }

  private beginRun(line: string, card: ControlCard): void {
    const { state, monitor } = this;
    if (state.runId !== null && this.isDemand)
      throw new Refusal(`you are logged in as ${state.runId}; @FIN logs you out`);
    this.endRun(1);
    const { now = 0, used = 0 } = monitor.clock ?? {};
    Object.assign(state, initialValues(RUN_FIELDS), {
      runId: card.fields.split(',')[0]!.trim().slice(0, 6) || 'RUN000',
      listsControlCards: !card.options.includes('N'),
      opening: { fields: card.fields, now, used, cards: Math.max(0, state.cardsRead - 1) },
    });
    this.pages.reset();
    if (!this.isDemand) monitor.tell(`${state.runId} START`);
    if (!state.listsControlCards) return;
    if (!this.isDemand) this.pages.print(line, NEW_PAGE);
    if (monitor.clock) printBanner(this);
  }

  /** `others` counts the cards that have been read, but are the next run's. */
  private endRun(others = 0): void {
    const { state, monitor } = this;
    if (state.runId === null) return;
    if (state.soughtLabel !== null && !state.hasFailed)
      this.fail(`@JUMP finds no label ${state.soughtLabel}`);
    if (state.listsControlCards && monitor.clock)
      printAccount(this, monitor.clock, state.cardsRead - others);
    if (!this.isDemand) monitor.tell(`${state.runId} ${state.hasFailed ? 'ERROR FIN' : 'FIN'}`);
    monitor.onRunEnd();
    state.runsEnded++;
    const { added } = this.input.state;
    this.clearRun();
    // An element that is being added may hold further runs.
    if (!this.isDemand) this.input.state.added = added;
  }

  private clearRun(): void {
    Object.assign(this.state, initialValues(RUN_FIELDS));
    this.stopGathering();
    this.editor.close();
    this.input.abandon();
    this.pages.reset();
    this.files.release();
  }

  private fileOldElements(): void {
    for (const { name, cards } of this.state.elements)
      this.files.put(OWN_FILE, storedElement('relocatable', name || freshName(this), cards));
    this.state.elements = [];
  }
}
