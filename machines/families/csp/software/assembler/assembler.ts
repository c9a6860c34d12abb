// Our assembler for the C/SP, after the manual's outline of CSPASM.
import { listingOf } from '../../../../languages/assembly/9000/listing.ts';
import { CardStatement, STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { Symbols } from '../../../../languages/assembly/9000/symbols.ts';
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { distinct, errorAt, followsEnd } from '../../../../languages/diagnostics.ts';
import {
  CARDS_TO_JUDGE_BY,
  isMostly,
  type Joined,
  placeIn,
} from '../../../../languages/assembly/source.ts';
import { objectDeck } from '../object-deck.ts';
import { DIRECTIVES } from './directives.ts';
import { OPERATIONS } from './encoding.ts';
import { ZERO } from './expressions.ts';
import { CONTINUE_INDEX, MOST_STATEMENTS, Source } from './flow.ts';
import { USUAL_ORIGIN } from './layout.ts';
import { Pass } from './pass.ts';

const MOST_BLANK_LINES = 20;

function diagnosticsOf(statements: readonly CardStatement[], { written }: Source): Diagnostic[] {
  const joinedAt = new Map(written.map(({ joined }) => [joined.number, joined]));
  return statements.flatMap(({ diagnostics, sourceLine }) =>
    diagnostics.map((each) => ({
      ...each,
      ...placeIn(joinedAt.get(sourceLine)!, each.column - 1),
    })),
  );
}

/** A statement that runs into column 72 by mistake would swallow the next without a word. */
function strayContinuations({ number, cards }: Joined): Diagnostic[] {
  const stray = cards.slice(1).findIndex((card) => /[^\0]/.test(card.slice(0, CONTINUE_INDEX)));
  const message =
    'column 72 continues a statement, so the next card must be blank up to column 16 [X]';
  return stray < 0 ? [] : [errorAt(number + stray, STATEMENT_COLUMNS + 1, message)];
}

function unfinished({ hasEnded, flow }: Pass, source: Source, lastLine: number): Diagnostic[] {
  const rest = source.written.slice(flow.position).map(({ statement }) => statement);
  const stray = rest.find(({ isComment }) => !isComment)?.sourceLine;
  if (hasEnded) return stray ? [followsEnd(stray, 'card')] : [];
  const message = flow.isOverLimit
    ? `the source is over the limit of ${MOST_STATEMENTS} statements, with its loops unrolled`
    : 'the source has no END statement';
  return [errorAt(stray ?? lastLine, 1, message)];
}

function laidOut(
  { operation, isComment, text, operandIndex, flags }: CardStatement,
  line: string,
): string[] {
  const operand = text.slice(operandIndex, STATEMENT_COLUMNS);
  if (isComment || flags.size > 0) return [line];
  if (operation === 'TITLE') return ['', operand.replace(/^'(.*)'.*/, '$1'), ''];
  if (operation !== 'SPACE') return [line];
  return Array.from({ length: Math.min(MOST_BLANK_LINES, parseInt(operand, 10) || 1) }, () => '');
}

export function assemble(cards: readonly Card[]): Assembly {
  const source = new Source(cards);
  const symbols = new Symbols(6, ZERO);
  const literals = new Map<string, number>();
  new Pass(DIRECTIVES, source, symbols, literals).run();
  const pass = new Pass(DIRECTIVES, source, symbols, literals);
  const statements = pass.run();
  const found = [
    ...source.written.flatMap(({ joined }) => strayContinuations(joined)),
    ...diagnosticsOf(statements, source),
    ...unfinished(pass, source, cards.length),
  ];
  const { image, lines } = pass.layout;
  return {
    diagnostics: distinct(found),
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
  // A run for the 1100 may hold source of its own.
  return (
    !opening[0]?.text.startsWith('@') &&
    isMostly(opening, ({ operation }) => OPERATIONS.has(operation) || DIRECTIVES.has(operation))
  );
}
