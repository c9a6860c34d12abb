// The 1107 has no executive, so a deck of control cards is obeyed beforehand, as the 1100/60 would
// obey it. What comes of that is a deck of programs, which print the listings and do the work.
import { InputError } from '../../../../basics/errors.ts';
import { checkCardCount, MOST_CARDS } from '../../../../basics/limits.ts';
import type { SourceLanguage } from '../../../../core/language.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { RunFiles } from '../filing/run-files.ts';
import { Store } from '../filing/store.ts';
import { Linked, type Target } from '../linker/linker.ts';
import { isCommand } from '../runs/commands.ts';
import type { Monitor, Program } from '../runs/context.ts';
import { type ControlCard, controlCardOf, fieldsOf, lineOf } from '../runs/control-card.ts';
import type { CardSource } from '../runs/input.ts';
import type { Paper } from '../runs/pages.ts';
import { LANGUAGE_IDS } from '../runs/processors.ts';
import { RunStream } from '../runs/run-stream.ts';
import { absoluteCards, loaderCards } from './loader.ts';
import { cardEntry, lineEntry, MOST_TABLE_WORDS, outputProgram } from './run-output.ts';
import { NEXT_RUN, NEXT_STEP } from './steps.ts';

/** CREAD$ passes over a first such card, and stops at a second. */
const END_OF_DATA = [cardOfText('@ RUN'), cardOfText('@ RUN')];
const SPACING_BETWEEN_RUNS = 4;
const TOO_EARLY: Readonly<Record<string, string>> = {
  PMD: '@PMD prints nothing on the 1107',
  USE: "on the 1107, @USE does not give a file to a program's unit",
  TEST: 'on the 1107, @TEST is done before any program has run',
};

/**
 * The SLEUTH II guide's form (appendix F) has the options straight after the @, and a processor's
 * fields in another order. Its listings are double spaced unless there is an I.
 */
function readCard(line: string): ControlCard {
  const [, options = '', rest = ''] = /^@([A-Z]*) +(.*)/.exec(line) ?? [];
  const card = controlCardOf(`@${rest}`);
  if (!card.command || !isCommand(card.command) || (options !== '' && isCommand(options)))
    return controlCardOf(line);
  if (!(card.command in LANGUAGE_IDS)) return { ...card, options: options + card.options };
  const [source = '', updated = '', relocatable = updated] = fieldsOf(card);
  return {
    command: card.command,
    options: (options.includes('I') ? options.replace('I', '') : `${options}2`) + card.options,
    fields: [source, relocatable || updated, updated].join(','),
  };
}

/** Data may begin with @ RUN too, but has nothing to translate. */
export function isControlDeck(cards: readonly Card[]): boolean {
  const first = cards.find((card) => !isBlank(card));
  const translates = (card: Card): boolean =>
    card[0] === NEXT_RUN[0] && readCard(lineOf(card)).command in LANGUAGE_IDS;
  return first?.[0] === NEXT_RUN[0] && cards.some(translates);
}

class Translation implements Monitor, CardSource, Paper {
  readonly tapeUnits = [];
  readonly clock = undefined;
  readonly isExecuting = false;
  readonly hasRoomToPrint = true;
  readonly hasPages = false;
  readonly isFetching = false;
  readonly cards: Card[] = [];
  readonly notes = new Set<string>();
  private readonly run: RunStream = new RunStream(this, new RunFiles(new Store(), 'batch'), this);
  private table: number[] = [];
  private mark = NEXT_RUN;
  private next = 0;
  private added = 0;

  constructor(
    private readonly deck: readonly Card[],
    readonly target: Target,
    readonly languages: readonly SourceLanguage[],
  ) {}

  /** The guide's decks have no @RUN. */
  work(): void {
    const { run } = this;
    const first = lineOf(this.deck.find((card) => !isBlank(card))!);
    if (readCard(first).command !== 'RUN') run.input.add([cardOfText('@RUN')]);
    run.state.isServing = true;
    run.work();
    this.onRunEnd();
    checkCardCount(Math.max(this.added, this.cards.length));
  }

  readCard(line: string): ControlCard {
    const card = readCard(line);
    if (card.command in TOO_EARLY) this.notes.add(TOO_EARLY[card.command]!);
    return card;
  }

  nextCard(): Card | null {
    return this.deck[this.next] ?? null;
  }

  dropCard(): void {
    this.next++;
  }

  noteAdded(): void {
    if (++this.added > MOST_CARDS) this.run.state.isServing = false;
  }

  print(line: string, spacing: number): void {
    this.output(lineEntry(line, spacing < 0 ? SPACING_BETWEEN_RUNS : spacing));
  }

  punch(cards: readonly Card[]): void {
    for (const card of cards) this.output(cardEntry(card));
  }

  punchAbsolute(linked: Linked): void {
    if (linked.errors.length > 0) throw new InputError(linked.errors.join('; '));
    this.punch(absoluteCards(linked));
  }

  execute({ linked }: Program): void {
    const data = [...this.data()];
    this.flush();
    this.addStep(linked, data);
  }

  /** An @MSG card is in the listing, and there is no log. */
  tell(): void {}

  onRunEnd(): void {
    const { state } = this.run;
    this.flush(state.failure ?? undefined);
    state.failure = null;
    this.mark = NEXT_RUN;
  }

  /** As far as the next control card, with each @EOF as CREAD$ knows it. */
  private *data(): Generator<Card> {
    const { run } = this;
    for (let card = run.nextData(''); card && run.state.isServing; card = run.nextData('')) {
      const control = card[0] === NEXT_RUN[0] ? readCard(lineOf(card)) : undefined;
      if (control && control.command !== 'EOF') return;
      run.useCard();
      yield control ? cardOfText(`@ EOF ${control.fields}`.slice(0, 80)) : card;
    }
  }

  private output(entry: readonly number[]): void {
    if (this.table.length + entry.length > MOST_TABLE_WORDS) this.flush();
    this.table.push(...entry);
  }

  private flush(failure?: string): void {
    if (this.table.length === 0 && !failure) return;
    this.addStep(new Linked(outputProgram(this.table, failure), this.target), []);
    this.table = [];
  }

  private addStep(linked: Linked, data: readonly Card[]): void {
    const { cards } = this;
    const mark = cards.length > 0 ? [this.mark] : [];
    for (const part of [mark, loaderCards(), absoluteCards(linked), data, END_OF_DATA])
      for (const card of part) cards.push(card);
    this.mark = NEXT_STEP;
    if (cards.length > MOST_CARDS) this.run.state.isServing = false;
  }
}

export function translateRuns(
  deck: readonly Card[],
  target: Target,
  languages: readonly SourceLanguage[],
): { cards: Card[]; notes: string[] } {
  const translation = new Translation(deck, target, languages);
  translation.work();
  if (translation.cards.length === 0)
    throw new InputError('its runs print nothing and run nothing');
  return { cards: translation.cards, notes: [...translation.notes] };
}
