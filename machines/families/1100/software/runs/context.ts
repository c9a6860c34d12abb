// What a control card has to work with: its run, and the machine that the run is on.
import { InputError } from '../../../../basics/errors.ts';
import { bits, COUNT, FLAG, listOf, record, sealed, text, TIME } from '../../../../basics/shape.ts';
import type { SourceLanguage } from '../../../../core/language.ts';
import { logOf, type Values } from '../../../../core/state.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { CARD, MOST_STORED_ITEMS, PRINTED_LINE } from '../../../../media/shapes.ts';
import type { RunFiles } from '../filing/run-files.ts';
import type { SymbolTable } from '../filing/symbol-table.ts';
import type { Linked, Target } from '../linker/linker.ts';
import { CARD_TEXT, CONTROL_CARD, type ControlCard } from './control-card.ts';
import type { Input } from './input.ts';
import type { Pages } from './pages.ts';

export interface Program {
  readonly linked: Linked;
  readonly tables: readonly SymbolTable[];
}

/** The machine's side of a run. */
export interface Monitor {
  readonly target: Target;
  readonly languages: readonly SourceLanguage[];
  readonly tapeUnits: readonly string[];
  readonly isExecuting: boolean;
  /** The time, and how much of it the run's programs have had. Absent where that is not known. */
  readonly clock: { readonly now: number; readonly used: number } | undefined;
  /** For a machine that writes its control cards in another way. */
  readCard?(line: string): ControlCard;
  punch?(cards: readonly Card[]): void;
  punchAbsolute?(linked: Linked): void;
  execute(program: Program): void;
  /** Writes on the console. */
  tell(line: string): void;
  onRunEnd(): void;
}

/** They go back to these values as each run begins. */
export const RUN_FIELDS = {
  runId: text(6).orNull(),
  hasFailed: FLAG,
  /** Off after @RUN,N. */
  listsControlCards: FLAG.startingAt(true),
  /** The @RUN card's fields, and how the clocks and the count of cards stood then. */
  opening: record({ fields: CARD_TEXT, now: TIME, used: TIME, cards: COUNT }),
  /** After @SETC,I an error does not end the run. */
  isTolerant: FLAG,
  condition: bits(36),
  /** The label that @JUMP is looking for, and how many control cards are yet to be passed. */
  soughtLabel: CARD_TEXT.orNull(),
  cardsToPass: COUNT,
  /** An @MAP that came before its elements, and is left for @XQT to do. */
  map: record({ lines: listOf(CARD_TEXT, MOST_STORED_ITEMS), isListed: FLAG }).orNull(),
  /** The options of the latest @XQT, and what @PMD would print of that program. */
  options: CARD_TEXT,
  dump: sealed(listOf(PRINTED_LINE, MOST_STORED_ITEMS)).orNull(),
};

export const STREAM_FIELDS = {
  ...RUN_FIELDS,
  /** It has been loaded, and has not yet come to the end of the cards. */
  isServing: FLAG,
  cardsRead: COUNT,
  /** The control card whose following cards are being gathered, and whether only to be dropped. */
  collecting: CONTROL_CARD.orNull(),
  isDropping: FLAG,
  collected: logOf(CARD, MOST_STORED_ITEMS),
  runsEnded: COUNT,
  /** The first thing to go wrong since it was loaded. It can name every label that is lacking. */
  failure: text(MOST_STORED_ITEMS).orNull(),
  /** Only in a snapshot from before there were files. They are filed as it is restored. */
  elements: listOf(
    record({ name: CARD_TEXT, cards: listOf(CARD, MOST_STORED_ITEMS) }),
    MOST_STORED_ITEMS,
  ),
};

export interface RunContext {
  readonly state: Values<typeof STREAM_FIELDS>;
  readonly monitor: Monitor;
  readonly files: RunFiles;
  readonly input: Input;
  readonly pages: Pages;
  /** It is a run at the terminal. */
  readonly isDemand: boolean;
  /** One of the executive's own lines, which are in capitals. */
  say(line: string, spacing?: number): void;
}

export interface Command {
  /** What ends the cards that belong to it, if any do. */
  endsAt?(run: RunContext, card: ControlCard): 'control card' | '@END' | undefined;
  obey(run: RunContext, card: ControlCard, following: readonly Card[]): void;
}

export type Commands = Readonly<Record<string, Command>>;

/** A card that cannot be done as it stands, but does not end the run. */
export class Refusal extends InputError {}
