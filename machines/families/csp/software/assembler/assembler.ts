// Our assembler for the C/SP, after the manual's outline of CSPASM.
import { listingOf } from '../../../../languages/assembly/9000/listing.ts';
import { CardStatement, STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { Symbols } from '../../../../languages/assembly/9000/symbols.ts';
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { objectDeck } from '../object-deck.ts';
import { DIRECTIVES } from './directives.ts';
import { OPERATIONS } from './encoding.ts';
import { ZERO } from './expressions.ts';
import { CONTINUE_INDEX, MOST_STATEMENTS, Source } from './flow.ts';
import { USUAL_ORIGIN } from './layout.ts';
import { Pass } from './pass.ts';

const CARDS_TO_JUDGE_BY = 200;
const MOST_BLANK_LINES = 20;

/** A place past column 71 is on a continuation card. */
function diagnosticsOf({ diagnostics, sourceLine, columns }: CardStatement): Diagnostic[] {
  const perCard = STATEMENT_COLUMNS - CONTINUE_INDEX;
  return diagnostics.map((found) => {
    const cards = Math.max(
      0,
      Math.ceil((Math.min(found.column, columns) - STATEMENT_COLUMNS) / perCard),
    );
    return { ...found, line: sourceLine + cards, column: found.column - cards * perCard };
  });
}

/** A statement that runs into column 72 by mistake would swallow the next without a word. */
function strayContinuations(cards: readonly Card[], source: Source): Diagnostic[] {
  return source.written.flatMap(({ statement }, index): Diagnostic[] => {
    const end = source.written[index + 1]?.statement.sourceLine ?? cards.length + 1;
    const continuations = cards.slice(statement.sourceLine, end - 1);
    const stray = continuations.findIndex((card) => /[^\0]/.test(card.slice(0, CONTINUE_INDEX)));
    const message =
      'column 72 continues a statement, so the next card must be blank up to column 16 [X]';
    const line = statement.sourceLine + stray;
    return stray < 0 ? [] : [{ line, column: STATEMENT_COLUMNS + 1, severity: 'error', message }];
  });
}

function unfinished({ hasEnded, flow }: Pass, source: Source, lastLine: number): Diagnostic[] {
  const rest = source.written.slice(flow.position).map(({ statement }) => statement);
  const stray = rest.find(({ isComment }) => !isComment)?.sourceLine;
  if (hasEnded) {
    const message = 'this card and the rest follow END, and are not assembled';
    return stray ? [{ line: stray, column: 1, severity: 'warning', message }] : [];
  }
  const message = flow.isOverLimit
    ? `the source is over the limit of ${MOST_STATEMENTS} statements, with its loops unrolled`
    : 'the source has no END statement';
  return [{ line: stray ?? lastLine, column: 1, severity: 'error', message }];
}

function laidOut(
  { operation, isComment, text, operandIndex, flags }: CardStatement,
  line: string,
): string[] {
  const operand = text.slice(operandIndex, STATEMENT_COLUMNS);
  if (isComment || flags.length > 0) return [line];
  if (operation === 'TITLE') return ['', operand.replace(/^'(.*)'.*/, '$1'), ''];
  if (operation !== 'SPACE') return [line];
  return Array.from({ length: Math.min(MOST_BLANK_LINES, parseInt(operand, 10) || 1) }, () => '');
}

export function assemble(cards: readonly Card[]): Assembly {
  const source = new Source(cards);
  const symbols = new Symbols(6, ZERO);
  const literals = new Map<string, number>();
  new Pass(source, symbols, literals).run();
  const pass = new Pass(source, symbols, literals);
  const statements = pass.run();
  const found = [
    ...strayContinuations(cards, source),
    ...statements.flatMap(diagnosticsOf),
    ...unfinished(pass, source, Math.max(1, cards.length)),
  ];
  const { image, lines } = pass.layout;
  return {
    // A loop would otherwise repeat its errors.
    diagnostics: [...new Map(found.map((each) => [JSON.stringify(each), each])).values()],
    listing: listingOf(statements, 5, laidOut),
    object: objectDeck(image, pass.entry ?? pass.firstInstruction ?? USUAL_ORIGIN),
    symbols: symbols.values(),
    lines,
  };
}

/** True if most of the opening cards are statements of this language. */
export function isSource(cards: readonly Card[]): boolean {
  const opening = cards
    .slice(0, CARDS_TO_JUDGE_BY)
    .map((card) => new CardStatement(0, card))
    .filter(({ isComment }) => !isComment);
  const known = opening.filter(
    ({ operation }) => OPERATIONS.has(operation) || DIRECTIVES.has(operation),
  );
  // A run for the 1100 may hold source of its own.
  return (
    !opening[0]?.text.startsWith('@') && known.length >= 2 && known.length * 2 > opening.length
  );
}
