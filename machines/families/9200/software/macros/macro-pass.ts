// The preassembly macro pass (UP-4092, appendix A). A library, compressed or as source, goes in
// front of the program or anywhere above its first use.
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import { withoutTrailingBlanks } from '../../../../core/originals.ts';
import { interpret } from '../../../../media/cards/codes.ts';
import { type Card, cardOf, columnsOf, isBlank, punches } from '../../../../media/cards/card.ts';
import { attempt, errorAt } from '../../../../languages/diagnostics.ts';
import { STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { cardsOfText } from '../../equipment/card-code.ts';
import { Statement } from '../assembler/statement.ts';
import { isLibraryCard, readCompressedMacro } from './compressed-library.ts';
import { IOCS_SOURCE } from './iocs-source.ts';
import { type Macro, macroProblem } from './macro.ts';
import { readSourceMacro } from './source-library.ts';
import { MacroCall, readCallOperand } from './macro-call.ts';

const MOST_GENERATED_CARDS = 100_000;
const ASTERISK = punches('11-4-8');

export interface SourceCard {
  readonly card: Card;
  /** The input line that it is, or that called for it. */
  readonly line: number;
  readonly isGenerated: boolean;
}

export interface Expansion {
  readonly cards: readonly SourceCard[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A call stays in the output as a comment, moved one column to the right. */
function asComment(card: Card): Card {
  const columns = columnsOf(card);
  return cardOf([
    ASTERISK,
    ...columns.slice(0, STATEMENT_COLUMNS),
    ...columns.slice(STATEMENT_COLUMNS + 1),
  ]);
}

class MacroPass {
  readonly cards: SourceCard[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly statements: Statement[];
  private readonly variables = new Uint16Array(256);
  private generated = 0;

  constructor(
    private readonly input: readonly Card[],
    readonly library: Map<string, Macro>,
  ) {
    this.statements = input.map((card, index) => new Statement(index + 1, card));
  }

  /** A bad call is passed over, but after a bad definition nothing can be trusted. */
  run(): this {
    for (let index = 0; index < this.input.length;)
      index = this.attempt(index, () => this.take(index)) ?? Infinity;
    return this;
  }

  /** Gives the index of the next card to take. */
  private take(index: number): number {
    const { input, statements } = this;
    const { isComment, operation, text } = statements[index]!;
    if (isLibraryCard(input[index]!)) return this.define(...readCompressedMacro(input, index));
    if (!isComment && operation === 'PROC')
      return this.define(...readSourceMacro(statements, index));
    // A library ends with "/*", and the original wants a blank card behind that.
    if (text.startsWith('/*') && this.cards.length === 0)
      return index + (input[index + 1] && isBlank(input[index + 1]!) ? 2 : 1);
    const macro = isComment ? undefined : this.library.get(operation);
    if (macro) return this.call(macro, index);
    this.cards.push({ card: input[index]!, line: index + 1, isGenerated: false });
    return index + 1;
  }

  private define(macro: Macro, next: number): number {
    for (const name of macro.names.keys()) this.library.set(name, macro);
    return next;
  }

  private call(macro: Macro, index: number): number {
    const [operand, count] = readCallOperand(this.statements, index);
    this.input.slice(index, index + count).forEach((card, offset) => {
      this.cards.push({ card: asComment(card), line: index + offset + 1, isGenerated: false });
    });
    this.attempt(index, () => {
      for (const text of new MacroCall(
        macro,
        this.statements[index]!,
        operand,
        this.variables,
      ).expand()) {
        if (++this.generated > MOST_GENERATED_CARDS) {
          throw macroProblem(
            `the macros are over the limit of ${MOST_GENERATED_CARDS} generated cards`,
          );
        }
        this.cards.push({ card: cardsOfText(text)[0]!, line: index + 1, isGenerated: true });
      }
    });
    return this.generated > MOST_GENERATED_CARDS ? this.input.length : index + count;
  }

  private attempt<Result>(index: number, work: () => Result): Result | undefined {
    return attempt(work, ({ line = index + 1, message }) => {
      const column = Math.min(this.statements[line - 1]!.operationIndex, STATEMENT_COLUMNS - 1) + 1;
      return void this.diagnostics.push(errorAt(line, column, message));
    });
  }
}

let builtInLibrary: ReadonlyMap<string, Macro> | undefined;

/** The IOCS macros are always in the library, unless the input defines its own. */
export function expandMacros(input: readonly Card[]): Expansion {
  builtInLibrary ??= new MacroPass(cardsOfText(IOCS_SOURCE), new Map()).run().library;
  return new MacroPass(input, new Map(builtInLibrary)).run();
}

/** The pass as a tool of its own: its "object" is the expanded source. */
export function macroPass(input: readonly Card[]): Assembly {
  const { cards, diagnostics } = expandMacros(input);
  const object = withoutTrailingBlanks(cards.map(({ card }) => card));
  return {
    diagnostics,
    object,
    listing: paginate(object.map((card) => interpret(card))),
    symbols: new Map(),
    lines: new Map(),
  };
}
