// The columns of the SAAL coding form, which SARGE shares.
import type { SourceLine } from '../../../../languages/assembly/source.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';

export const LABEL_COLUMN = 7;
export const OPERATION_COLUMN = 11;
export const OPERAND_COLUMN = 15;
export const LAST_OPERAND_COLUMN = 31;
export const LAST_SOURCE_COLUMN = 48;

/** The first address of each area, and its length in code image. */
export const AREAS: ReadonlyMap<string, readonly [first: number, length: number]> = new Map([
  ['CRD', [1, 160]],
  ['PRT', [161, 132]],
  ['PCH', [293, 320]],
  ['BF1', [1, 961]],
  ['BF2', [962, 961]],
  ['BF3', [1923, 961]],
  ['BF4', [2884, 961]],
]);

export function labelOf(card: SourceLine): string {
  return card.columns(LABEL_COLUMN, 9);
}

export function operationOf(card: SourceLine): string {
  return card.text[OPERATION_COLUMN - 1] === '*' ? '*' : card.columns(OPERATION_COLUMN, 13);
}

export function operandOf(card: SourceLine, lastColumn = LAST_OPERAND_COLUMN): string {
  return card.columns(OPERAND_COLUMN, lastColumn);
}

export function identityOf(card: SourceLine): string {
  return card.text.slice(61, 65);
}

/** Text that is one column out would otherwise be read as something else, or not at all. */
export function checkLayout({ text }: SourceLine): void {
  const column = [6, 10, 14].find((each) => text[each - 1] !== ' ');
  const layout = 'the label goes in 7-9, the operation in 11-13, and operands from 15';
  if (column) throw new SourceError(column, `column ${column} must be blank: ${layout}`, 'O');
}

export function operandError(message: string): SourceError {
  return new SourceError(OPERAND_COLUMN, message);
}
