// SLEUTH II: source cards to relocatable elements. Each END at the outermost level closes one.
import type { Diagnostic } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import type { Address, Element } from '../linker/element.ts';
import { DIRECTIVES } from './directives.ts';
import type { Finding } from './flags.ts';
import { listingOf, type Row } from './listing.ts';
import { type Dialect, Pass } from './pass.ts';
import { linesOf } from './procedures.ts';
import { type Statement, statementsOf } from './source.ts';
import type { Value } from './values.ts';
import { GENERAL_FORMS } from './words.ts';

export interface AssembledElement {
  readonly element: Element;
  readonly rows: readonly Row[];
  /** Every label of the outermost level. */
  readonly labels: ReadonlyMap<string, Address>;
}

export interface Assembled {
  readonly elements: readonly AssembledElement[];
  readonly listing: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

function addressOf({ number, terms }: Value): Address {
  return { addend: Number(number), terms };
}

function elementOf(pass: Pass): AssembledElement {
  const labels = new Map<string, Address>();
  for (const [name, meaning] of pass.program.labels)
    if (meaning.kind !== 'pool') labels.set(name, addressOf(meaning.value));
  const start = pass.lines.result && addressOf(pass.lines.result);
  if (start) pass.noteExternals({ relocations: [{ ...start, lowest: 0, width: 18 }] });
  const element: Element = {
    sections: pass.counters.inOrder().map((counter) => counter.section()),
    definitions: [...labels]
      .filter(([name]) => pass.exported.has(name))
      .map(([name, address]) => ({ name, ...address })),
    start,
  };
  return { element, rows: pass.rows, labels };
}

function strayPunching({ text, number, cards }: Statement): Finding[] {
  if (!text.includes(NO_CHARACTER)) return [];
  const card = cards.findIndex((each) => each.includes(NO_CHARACTER));
  const place = { line: number + card, column: cards[card]!.indexOf(NO_CHARACTER) + 1 };
  return [{ ...place, severity: 'error', message: 'these holes are no Fieldata character' }];
}

/** `isSupplied` says which undefined labels the system's library will define. */
export function assembleElements(
  cards: readonly Card[],
  dialect: Dialect,
  isSupplied: (name: string) => boolean = () => false,
): Assembled {
  const statements = statementsOf(cards);
  const length = statements.findLastIndex(({ text }) => text !== '') + 1;
  const passes: Pass[] = [];
  for (let next = 0, generated = 0; next < length;) {
    const lines = linesOf(statements, next);
    const pass = new Pass(
      dialect,
      lines,
      generated,
      new Pass(dialect, lines, generated).run(),
    ).run();
    passes.push(pass);
    ({ generated } = pass);
    next = pass.lines.next;
  }
  const elements = passes.map(elementOf);
  const exported = new Set(passes.flatMap((pass) => [...pass.exported]));
  const isMissing = (name: string): boolean => !exported.has(name) && !isSupplied(name);
  for (const { flags, externals } of passes.flatMap(({ rows }) => rows))
    if ([...externals].some(isMissing)) flags.add('U');
  const findings = [
    ...statements.flatMap(strayPunching),
    ...passes.flatMap((pass) => [...pass.findings.values()]),
  ].filter(({ external }) => !external || isMissing(external));
  const end = { line: Math.max(1, cards.length), column: 1 };
  if (length === 0)
    findings.push({ ...end, severity: 'error', message: 'there are no statements' });
  else if (!passes.at(-1)!.lines.isEnded)
    findings.push({ ...end, severity: 'warning', message: 'there is no END line' });
  return {
    elements,
    listing: passes.flatMap((pass) => listingOf(pass.rows, pass.counters.inOrder())),
    diagnostics: findings
      .map(({ line, column, severity, message }) => ({ line, column, severity, message }))
      .toSorted((one, other) => one.line - other.line || one.column - other.column),
  };
}

/** Source ends in END, or most of its lines have an operation that we know. */
export function isSource(cards: readonly Card[], dialect: Dialect): boolean {
  const sample = cards.length > 400 ? [...cards.slice(0, 380), ...cards.slice(-20)] : cards;
  const statements = statementsOf(sample).filter(({ text }) => text !== '');
  const known = statements.filter(
    ({ operation }) =>
      DIRECTIVES.has(operation) ||
      Object.hasOwn(GENERAL_FORMS, operation) ||
      dialect.repertoire.named(operation),
  );
  const last = statements.at(-1);
  const isEnded = last?.operation === 'END' && last.label === '';
  return known.length > 1 && (isEnded || known.length > statements.length / 2);
}
