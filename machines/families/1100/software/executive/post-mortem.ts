// What @PMD prints: where a program stood and what it held, in the terms of its source.
import { VariableReader } from '../../../../languages/variable-reader.ts';
import type { VariableRow } from '../../../../protocol/workbench.ts';
import { textOfWords } from '../../processor/fieldata.ts';
import { octal } from '../../processor/word.ts';
import { COMPILED_CODE } from '../compiled-code.ts';
import type { SymbolTable } from '../filing/symbol-table.ts';
import type { Seat } from './activities.ts';
import { registerDump } from './faults.ts';

const ELEMENTS_OF_AN_ARRAY = 50;
const MOST_LINES = 1000;
const COLUMNS = 78;
const PRINT_COLUMNS = 132;

type Statement = SymbolTable['statements'][number];

function statementAt({ statements }: SymbolTable, address: number): Statement | undefined {
  return statements.reduce<Statement | undefined>(
    (best, each) => (each.at <= address && each.at >= (best?.at ?? 0) ? each : best),
    undefined,
  );
}

function placeLine(verb: string, { name }: SymbolTable, { line, text }: Statement): string {
  return `${verb} LINE ${line} OF ${name}:  ${text}`;
}

function variableLines({ name, shape, type, elements, hasMore }: VariableRow): string[] {
  const lines = [`  ${`${name}${shape}`.padEnd(14)} ${type.padEnd(12)}`];
  for (const value of [...elements.map(([, each]) => each), ...(hasMore ? ['...'] : [])]) {
    if (lines.at(-1)!.length + value.length + 2 > COLUMNS) lines.push('    ');
    lines.push(`${lines.pop()}  ${value}`);
  }
  return lines;
}

/** Each active procedure, the innermost first. */
function compiledLines(seat: Seat, tables: readonly SymbolTable[]): string[] {
  const here = seat.processor.state.origin;
  const read = (address: number): number =>
    Number.isInteger(address) && address >= 0 ? seat.peek(address) : 0;
  const scopes = tables.flatMap((table) => table.scopes.map((scope) => ({ table, scope })));
  const callers = COMPILED_CODE.callersOf(read, here).flatMap((place) => {
    const found = scopes.find(
      ({ scope }) => place.address >= scope.first && place.address < scope.end,
    );
    return found ? [{ ...found, place }] : [];
  });
  return callers.flatMap(({ table, scope, place }, depth) => {
    // Only the innermost frame is known for certain.
    const variables = scope.variables.filter(
      ({ address }) => depth === 0 || !address.includes('frame'),
    );
    const isInnermost = place.address === here;
    const reader = new VariableReader(
      COMPILED_CODE,
      read,
      { ...scope, variables },
      place,
      isInnermost,
    );
    const statement = statementAt(table, place.address);
    const rows = reader.rows(ELEMENTS_OF_AN_ARRAY).flatMap(variableLines);
    return [
      ...(statement ? [placeLine(depth === 0 ? 'AT' : 'CALLED FROM', table, statement)] : []),
      ...(rows.length > 0 ? [`VARIABLES OF ${scope.name}`, ...rows] : []),
    ];
  });
}

/** The word at each label of data, in octal, in decimal and as text. */
function assembledLines(seat: Seat, table: SymbolTable): string[] {
  const here = table.statements.find(({ at }) => at === seat.processor.state.origin);
  const labels = table.labels.map(([label, address]) => {
    const word = seat.peek(address);
    const decimal = String(COMPILED_CODE.integerOf(word)).padStart(12);
    return `  ${label.padEnd(14)} ${octal(address)}  ${octal(word, 12)}  ${decimal}  ${textOfWords([word])}`;
  });
  return [
    ...(here ? [placeLine('AT', table, here)] : []),
    ...(labels.length > 0 ? [`DATA OF ${table.name}`, ...labels] : []),
  ];
}

export function postMortem(seat: Seat, tables: readonly SymbolTable[]): string[] {
  const lines = [
    ...compiledLines(seat, tables),
    ...tables.flatMap((table) => (table.scopes.length > 0 ? [] : assembledLines(seat, table))),
  ];
  return [
    `POST-MORTEM DUMP, WITH P AT ${octal(seat.processor.state.origin)}`,
    ...(lines.length > 0 ? lines.slice(0, MOST_LINES) : registerDump(seat.processor)),
    ...(lines.length > MOST_LINES ? [`THE DUMP STOPS AT ${MOST_LINES} LINES`] : []),
  ].map((line) => line.slice(0, PRINT_COLUMNS).toUpperCase());
}
