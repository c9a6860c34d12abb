// The stand-in executive's batch side: it obeys control cards, from @RUN to @FIN. It is our own
// code outside the emulated machine, and takes no emulated time.
import { InputError } from '../../../../basics/errors.ts';
import {
  COUNT,
  FLAG,
  listOf,
  record,
  text as textUpTo,
  type ValueOf,
} from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { logOf, stateOf } from '../../../../core/state.ts';
import { counted } from '../../../../basics/words.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { CARD, MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import { textOfCard } from '../../processor/fieldata.ts';
import { elementCards } from '../linker/element-cards.ts';
import { assembleElements } from '../sleuth/assembler.ts';
import { freshActivity } from './activities.ts';
import { CARD_TEXT, collect, NAMED_ELEMENT } from './collector.ts';
import { DIALECT_1100_60 } from '../dialects.ts';
import { supplies } from '../linker/linker.ts';
import { TARGET_1100_60 } from '../../processor/1100-60/design.ts';
import type { Installation } from './installation.ts';
import { clockText } from './requests.ts';
import { NEW_PAGE } from '../../equipment/1100-60/site.ts';

const CONTROL_CARD = record({ command: CARD_TEXT, options: CARD_TEXT, fields: CARD_TEXT });
type ControlCard = ValueOf<typeof CONTROL_CARD>;

/** They concern files, accounts and dumps, which the stand-in does without. */
const IGNORED = ['', 'ASG', 'EOF', 'FREE', 'HDG', 'LOG', 'PMD'];
const COLLECTING = ['ASM', 'MASM', 'ELT', 'MAP'];

function controlCardOf(text: string): ControlCard {
  const [, command = '', options = '', fields = ''] = /^@ *([A-Z0-9$]*)(?:,(\S*))? *(.*)/.exec(
    text,
  )!;
  return { command, options, fields: fields.replace(/(^| )\.( .*)?$/, '').trim() };
}

/** Of "FILE.NAME/VERSION,...", the NAME. */
function nameIn({ fields }: ControlCard): string {
  const named = fields.split(',').findLast((field) => field.trim() !== '') ?? '';
  return named.trim().replace(/^.*\./, '').replace(/\/.*/, '');
}

export function isRunCard(card: Card): boolean {
  return /^@ *RUN\b/.test(textOfCard(card));
}

export class Executive {
  readonly state = stateOf({
    /** It has been loaded, and has not yet come to the end of the cards. */
    isServing: FLAG,
    runId: textUpTo(6).orNull(),
    hasFailed: FLAG,
    /** Off after @RUN,N. */
    listsControlCards: FLAG.startingAt(true),
    cardsRead: COUNT,
    /** The control card whose following cards are being gathered. */
    collecting: CONTROL_CARD.orNull(),
    collected: logOf(CARD, MOST_STORED_ITEMS),
    elements: listOf(NAMED_ELEMENT, MOST_STORED_ITEMS),
    map: record({ lines: listOf(CARD_TEXT, MOST_STORED_ITEMS), isListed: FLAG }).orNull(),
    runsEnded: COUNT,
    /** The first thing to go wrong since it was loaded. It can name every label that is lacking. */
    failure: textUpTo(MOST_STORED_ITEMS).orNull(),
  });

  constructor(private readonly machine: Installation) {}

  load(): void {
    this.reset();
    this.state.isServing = true;
    this.tell('STAND-IN EXECUTIVE READY');
  }

  reset(): void {
    Object.assign(this.state, {
      isServing: false,
      runId: null,
      collecting: null,
      hasFailed: false,
    });
    Object.assign(this.state, { cardsRead: 0, runsEnded: 0, failure: null });
    this.state.collected.truncate(0);
  }

  useCard(): void {
    this.machine.site.dropCard();
    this.state.cardsRead++;
  }

  /** Obeys cards until it must wait, or a program is running. The end of the deck is an @FIN. */
  work(): void {
    const { state, machine } = this;
    while (state.isServing && machine.activities.count === 0 && machine.site.hasRoomToPrint) {
      const card = machine.site.nextCard();
      if (card === undefined) return;
      const text = card === null ? '@' : textOfCard(card).trimEnd();
      if (text.startsWith('@') && state.collecting) this.guarded(() => this.finishCollecting());
      else if (card === null) {
        this.endRun();
        state.isServing = false;
      } else {
        this.useCard();
        if (text.startsWith('@')) this.guarded(() => this.obey(text));
        else this.takeData(card);
      }
    }
  }

  /** The rest of the run is passed over. */
  fail(cause: string, details: readonly string[] = []): void {
    const { site } = this.machine;
    site.print(`ERROR: ${cause.toUpperCase()}`, 2);
    for (const line of details) site.print(line);
    this.noteFailure(cause);
  }

  noteFailure(cause: string): void {
    const { state } = this;
    state.hasFailed = true;
    state.failure ??=
      state.runId === null ? cause : `run ${state.runId} has ended in error: ${cause}`;
  }

  parts(): PartStates {
    return { executive: this.state };
  }

  private tell(text: string): void {
    const { site, now } = this.machine;
    if (!site.console.isOutOfPaper) site.log(`${clockText(now, ':')}  ${text}`);
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fail(error.message);
    }
  }

  /** Data that a program has left unread is passed over. */
  private takeData(card: Card): void {
    const { state } = this;
    if (state.collecting) state.collected.push(card);
    else if (state.runId === null && !state.hasFailed && !isBlank(card))
      this.fail(`card ${state.cardsRead} is in no run; a run begins with @RUN`);
  }

  private obey(text: string): void {
    const { state } = this;
    const { site } = this.machine;
    const card = controlCardOf(text);
    const { command } = card;
    if (command === 'RUN') this.beginRun(card);
    if (state.hasFailed && command !== 'FIN') return;
    if (state.runId === null) {
      if (command === 'FIN') return;
      throw new InputError(`card ${state.cardsRead} is in no run; a run begins with @RUN`);
    }
    if (state.listsControlCards) site.print(text, command === 'RUN' ? NEW_PAGE : 2);
    if (COLLECTING.includes(command)) state.collecting = card;
    else if (command === 'XQT') this.execute();
    else if (command === 'MSG') this.tell(`${state.runId}: ${card.fields}`);
    else if (command === 'FIN') this.endRun();
    else if (command !== 'RUN' && !IGNORED.includes(command))
      throw new InputError(`card ${state.cardsRead}: the stand-in executive has no @${command}`);
  }

  private beginRun({ options, fields }: ControlCard): void {
    this.endRun();
    const runId = fields.split(',')[0]!.trim().slice(0, 6) || 'RUN000';
    Object.assign(this.state, { runId, hasFailed: false, elements: [], map: null });
    this.state.listsControlCards = !options.includes('N');
    this.tell(`${runId} START`);
  }

  private endRun(): void {
    const { state } = this;
    if (state.runId === null) return;
    this.tell(`${state.runId} ${state.hasFailed ? 'ERROR FIN' : 'FIN'}`);
    Object.assign(state, {
      runId: null,
      hasFailed: false,
      elements: [],
      runsEnded: state.runsEnded + 1,
    });
  }

  private finishCollecting(): void {
    const { state } = this;
    const card = state.collecting!;
    const cards = state.collected.slice();
    const isListed = !card.options.includes('N');
    state.collecting = null;
    state.collected.truncate(0);
    if (card.command === 'MAP') {
      state.map = { lines: cards.map((each) => textOfCard(each).trimEnd()), isListed };
      return;
    }
    const name = nameIn(card);
    const element = {
      name,
      cards: card.command === 'ELT' ? cards : this.assemble(cards, isListed),
    };
    state.elements = [
      ...state.elements.filter((each) => name === '' || each.name !== name),
      element,
    ];
  }

  private assemble(cards: readonly Card[], isListed: boolean): Card[] {
    const { site } = this.machine;
    const { elements, listing, diagnostics } = assembleElements(cards, DIALECT_1100_60, (name) =>
      supplies(TARGET_1100_60, name),
    );
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const told = errors.map(
      ({ line, column, message }) => `line ${line}, column ${column}: ${message}`,
    );
    for (const line of listing) if (isListed || !line.startsWith(' ')) site.print(line);
    for (const line of told) site.print(line.toUpperCase());
    site.print(
      `END ASM. ${counted(cards.length, 'card')}, ${counted(errors.length, 'error')}.`.toUpperCase(),
    );
    if (errors.length > 0) throw new InputError(`@ASM ${told[0]}`);
    return elements.flatMap(({ element }) => elementCards(element));
  }

  private execute(): void {
    const { elements, map } = this.state;
    const { site, banks, activities } = this.machine;
    const linked = collect(elements, map?.lines ?? []);
    for (const line of map?.isListed ? linked.map() : []) site.print(line);
    if (!banks.load(linked)) throw new InputError("the program's banks do not fit in storage");
    activities.add(freshActivity(linked.start));
  }
}
