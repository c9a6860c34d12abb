// SLEUTH II: source cards to relocatable elements. Each END at the outermost level closes one.
import type { Diagnostic } from '../../../../core/assembly.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import { errorAt, inSourceOrder, warningAt } from '../../../../languages/diagnostics.ts';
import type { Address, Element } from '../linker/element.ts';
import { directiveNamed } from './masm.ts';
import { listingOf, type Row } from './listing.ts';
import { type Dialect, Pass } from './pass.ts';
import { type Statement, statementsOf, type Typed } from './source.ts';
import type { Value } from './values.ts';
import { GENERAL_FORMS } from './instructions.ts';
import { type Lines, linesOf } from './scope.ts';
import { assembleLine } from './operations.ts';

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
  /** The labels that those of the diagnostics find undefined. */
  readonly missing: ReadonlyMap<Diagnostic, string>;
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

function strayPunching({ text, number, cards }: Statement): Diagnostic[] {
  if (!text.includes(NO_CHARACTER)) return [];
  const card = cards.findIndex((each) => each.includes(NO_CHARACTER));
  const column = cards[card]!.indexOf(NO_CHARACTER) + 1;
  return [errorAt(number + card, column, 'these holes are no Fieldata character')];
}

/** A label that is equated to a later one is known a pass late, to the lines before it. */
function lastPass(dialect: Dialect, lines: Lines, generated: number): Pass {
  const after = (earlier?: Pass): Pass =>
    new Pass(dialect, lines, generated, assembleLine, earlier).run();
  const second = after(after());
  const isLate = [...second.undefinedAt.keys()].some((name) => second.program.labels.has(name));
  return isLate ? after(second) : second;
}

/** `isSupplied` says which undefined labels the system's library will define. */
export function assembleElements(
  cards: readonly Card[],
  dialect: Dialect,
  isSupplied: (name: string) => boolean = () => false,
  typed: Typed = {},
): Assembled {
  const { statements, diagnostics } = statementsOf(cards, typed);
  const length = statements.findLastIndex(({ text }) => text !== '') + 1;
  const passes: Pass[] = [];
  for (let next = 0, generated = 0; next < length;) {
    const pass = lastPass(dialect, linesOf(statements, next), generated);
    passes.push(pass);
    ({ generated } = pass);
    next = pass.lines.next;
  }
  const elements = passes.map(elementOf);
  const exported = new Set(passes.flatMap((pass) => [...pass.exported]));
  const isMissing = (name: string): boolean => !exported.has(name) && !isSupplied(name);
  for (const { flags, externals } of passes.flatMap(({ rows }) => rows))
    if ([...externals].some(isMissing)) flags.add('U');
  const missing = new Map(
    passes.flatMap((pass) =>
      [...pass.externals].flatMap(([name, note]) =>
        isMissing(name) ? [[note, name] as const] : [],
      ),
    ),
  );
  const findings = [
    ...diagnostics,
    ...statements.flatMap(strayPunching),
    ...passes.flatMap((pass) => [...pass.findings.values()]),
    ...missing.keys(),
  ];
  if (length === 0) findings.push(errorAt(cards.length, 1, 'there are no statements'));
  else if (!passes.at(-1)!.lines.isEnded)
    findings.push(warningAt(cards.length, 1, 'there is no END line'));
  return {
    elements,
    listing: passes.flatMap((pass) => listingOf(pass.rows, pass.counters.inOrder())),
    diagnostics: inSourceOrder(findings),
    missing,
  };
}

/** Source ends in END, or most of its lines have an operation that we know. */
export function isSource(cards: readonly Card[], dialect: Dialect): boolean {
  const sample = cards.length > 400 ? [...cards.slice(0, 380), ...cards.slice(-20)] : cards;
  const statements = statementsOf(sample).statements.filter(({ text }) => text !== '');
  const known = statements.filter(
    ({ operation }) =>
      directiveNamed(dialect, operation) ||
      Object.hasOwn(GENERAL_FORMS, operation) ||
      dialect.repertoire.named(operation),
  );
  const last = statements.at(-1);
  const isEnded = last?.operation === 'END' && last.label === '';
  return known.length > 1 && (isEnded || known.length > statements.length / 2);
}
