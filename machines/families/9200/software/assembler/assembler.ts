// The card assembler of UP-4092. docs/9200-assembler.md lists where it is stricter than UNIVAC's.
import { listingOf } from '../../../../languages/assembly/9000/listing.ts';
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { CARDS_TO_JUDGE_BY, isMostly } from '../../../../languages/assembly/source.ts';
import { errorAt } from '../../../../languages/diagnostics.ts';
import { NUMBER_INDEX } from '../macros/macro-call.ts';
import { expandMacros, type SourceCard } from '../macros/macro-pass.ts';
import { objectDeck } from './object-deck.ts';
import { OPERATIONS } from './operations.ts';
import { Pass } from './pass.ts';
import { type Assembled, loadedLines } from './placement.ts';
import { Statement } from './statement.ts';
import { newSymbolTable } from './symbols.ts';

/** Splits at each END. What follows is another element only if it has a START. */
function elementsOf(all: readonly Statement[]): { elements: Statement[][]; rest: Statement[] } {
  const elements: Statement[][] = [];
  let rest: Statement[] = [];
  for (const statement of all) {
    rest.push(statement);
    if (statement.isComment || statement.operation !== 'END') continue;
    if (elements.length > 0 && !rest.some(({ operation }) => operation === 'START')) continue;
    elements.push(rest);
    rest = [];
  }
  return { elements, rest };
}

function assembleElement(statements: readonly Statement[]): Assembled & Pick<Assembly, 'symbols'> {
  const symbols = newSymbolTable();
  const [first, second] = [new Pass(symbols), new Pass(symbols)];
  for (const statement of statements) first.take(statement);
  for (const statement of statements) second.take(statement);
  return { element: second.element(), statements, symbols: symbols.values() };
}

/** A fault in a generated statement is reported at the macro call, and quotes the statement. */
function diagnosticsOf(statement: Statement, { line, isGenerated }: SourceCard): Diagnostic[] {
  const generated = statement.text.slice(0, NUMBER_INDEX).trim().replace(/ +/g, ' ');
  return statement.diagnostics.map((found) =>
    isGenerated
      ? { ...found, line, column: 1, message: `in "${generated}": ${found.message}` }
      : { ...found, line },
  );
}

/** Expands macros, then assembles each element in the source. Their object decks follow in order. */
export function assemble(source: readonly Card[]): Assembly {
  const expansion = expandMacros(source);
  const all = expansion.cards.map(({ card, line }, index) => new Statement(index + 1, card, line));
  const { elements, rest } = elementsOf(all);
  const assembled = (elements.length > 0 ? elements : [rest]).map(assembleElement);
  const stray = rest.find(({ isComment }) => !isComment);
  const isUnfinished =
    elements.length === 0 ||
    rest.some(({ isComment, operation }) => !isComment && operation === 'START');
  if (!isUnfinished) stray?.warn(0, 'this card and the rest follow END, and are not assembled');
  const found = all.flatMap((statement, index) =>
    diagnosticsOf(statement, expansion.cards[index]!),
  );
  return {
    // A macro that failed leaves its labels undefined, and those errors would only bury the cause.
    diagnostics:
      expansion.diagnostics.length > 0
        ? expansion.diagnostics
        : [
            ...found,
            ...(isUnfinished ? [errorAt(source.length, 1, 'the source has no END statement')] : []),
          ],
    listing: listingOf(elements.length > 0 ? elements.flat() : rest),
    object: assembled.flatMap(({ element }) => objectDeck(element)),
    symbols: new Map(assembled.toReversed().flatMap(({ symbols }) => [...symbols])),
    lines: loadedLines(assembled),
  };
}

/** True if most of the opening cards are statements of this language. */
export function isSource(cards: readonly Card[]): boolean {
  const operations = cards
    .slice(0, CARDS_TO_JUDGE_BY)
    .map((card) => new Statement(0, card))
    .filter((each) => !each.isComment)
    .map((each) => each.operation)
    .filter((name) => !name.includes('='));
  return isMostly(
    operations,
    (name) =>
      OPERATIONS.has(name) ||
      /^(START|END|USING|D[CS]|EQU|ORG|EXTRN|ENTRY|PROC|NAME|DO|ENDO|SET|DTF..)$/.test(name),
  );
}
