// The card assembler of UP-4092. docs/9200-assembler.md lists where it is stricter than UNIVAC's.
import type { Assembly, Diagnostic } from '../../assembly/assembly.ts';
import type { Card } from '../../media/cards/card.ts';
import { listingOf } from './listing.ts';
import { objectDeck } from './object-deck.ts';
import { OPERATIONS } from './operations.ts';
import { Pass } from './pass.ts';
import { Statement } from './statement.ts';
import { SymbolTable } from './symbols.ts';

const CARDS_TO_JUDGE_BY = 200;

function statementsOf(source: readonly Card[]): Statement[] {
  return source.map((card, index) => new Statement(index + 1, card));
}

function checkEnding(
  all: readonly Statement[],
  assembled: number,
  hasEnded: boolean,
): Diagnostic[] {
  if (!hasEnded) {
    const message = 'the source has no END statement';
    return [{ line: Math.max(1, all.length), column: 1, severity: 'error', message }];
  }
  const stray = all.slice(assembled).find((statement) => !statement.isComment);
  const message = 'this card and the rest follow END, and are not assembled';
  return stray ? [{ line: stray.line, column: 1, severity: 'warning', message }] : [];
}

export function assemble(source: readonly Card[]): Assembly {
  const all = statementsOf(source);
  const end = all.findIndex(({ isComment, operation }) => !isComment && operation === 'END');
  const statements = end < 0 ? all : all.slice(0, end + 1);
  const symbols = new SymbolTable();
  const [first, second] = [new Pass(symbols), new Pass(symbols)];
  for (const statement of statements) first.take(statement);
  for (const statement of statements) second.take(statement);
  return {
    diagnostics: [
      ...statements.flatMap((statement) => statement.diagnostics),
      ...checkEnding(all, statements.length, end >= 0),
    ],
    listing: listingOf(statements),
    object: objectDeck(second.element()),
    symbols: symbols.values(),
  };
}

/** True if most of the opening cards are statements of this language. */
export function isSource(cards: readonly Card[]): boolean {
  const opening = statementsOf(cards.slice(0, CARDS_TO_JUDGE_BY));
  const operations = opening.filter((each) => !each.isComment).map((each) => each.operation);
  const known = operations.filter(
    (name) => OPERATIONS.has(name) || /^(START|END|USING|D[CS]|EQU|ORG|EXTRN|ENTRY)$/.test(name),
  );
  return known.length >= 2 && known.length * 2 > operations.length;
}
