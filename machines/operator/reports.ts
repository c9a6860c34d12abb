// The debugger's rows as lines of text, for `univac do` and the command pane.
import { timeLost } from '../core/drum-meter.ts';
import { MILLISECOND } from '../core/scheduler.ts';
import { counted } from '../basics/words.ts';
import type { CodeRow, LatencyRow, Profile, TraceRow, VariableRow } from '../protocol/workbench.ts';

/** Columns of digits are set to the right. The last column is not padded. */
function table(rows: readonly (readonly (string | number)[])[], rightAligned = 0): string[] {
  const widthOf = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string | number, column: number): string =>
    column < rightAligned
      ? String(cell).padStart(widths[column]!)
      : String(cell).padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

function sourceOf({ line, statement }: CodeRow): string {
  return line === null ? '' : `${line}: ${statement}`;
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / (whole || 1)).toFixed(1)}%`;
}

export function codeReport(rows: readonly CodeRow[]): string[] {
  return table(rows.map((row) => [`${row.label}:`, row.words, row.text, sourceOf(row)]));
}

export function variableReport(rows: readonly VariableRow[]): string[] {
  const valuesOf = ({ elements, hasMore }: VariableRow): string =>
    [...elements.map(([, value]) => value), ...(hasMore ? ['...'] : [])].join(', ');
  return table(rows.map((row) => [row.name + row.shape, row.type, valuesOf(row)]));
}

export function traceReport(rows: readonly TraceRow[]): string[] {
  return table(
    rows.map((row) => [
      row.count,
      `${row.label}:`,
      row.text,
      sourceOf(row),
      row.operations.join(', '),
    ]),
    1,
  );
}

export function profileReport({ instructions, time, rows }: Profile): string[] {
  const cells = rows.map((row) => [
    percent(row.time, time),
    row.executions,
    row.label,
    row.text,
    sourceOf(row),
  ]);
  return [
    `The last ${counted(instructions, 'instruction')} took ${(time / MILLISECOND).toFixed(1)} ms.`,
    ...table([['TIME', 'COUNT', 'AT', 'INSTRUCTION', 'SOURCE'], ...cells], 2),
  ];
}

export function latencyReport(rows: readonly LatencyRow[], mostRows: number): string[] {
  const total = (part: (row: LatencyRow) => number): number =>
    rows.reduce((sum, row) => sum + part(row), 0);
  const [working, lost] = [total((row) => row.working), total(timeLost)];
  const cells = rows
    .slice(0, mostRows)
    .map((row) => [
      timeLost(row),
      row.awaitingOperand,
      row.awaitingNext,
      row.working,
      row.executions,
      row.code.label,
      row.code.text,
      sourceOf(row.code),
    ]);
  return [
    `Word times: ${working} working, ${lost} lost to the drum (${percent(lost, working + lost)}), ${total((row) => row.awaitingUnit)} waiting for units.`,
    ...table(
      [['LOST', 'FOR M', 'FOR NEXT', 'WORKING', 'COUNT', 'AT', 'INSTRUCTION', 'SOURCE'], ...cells],
      5,
    ),
  ];
}
