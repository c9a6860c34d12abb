// The columns of the SAAL coding form, which SARGE shares.
import { type SourceCard, SourceError } from '../source.ts';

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

export function labelOf(card: SourceCard): string {
  return card.columns(LABEL_COLUMN, 9);
}

export function operationOf(card: SourceCard): string {
  return card.text[OPERATION_COLUMN - 1] === '*' ? '*' : card.columns(OPERATION_COLUMN, 13);
}

export function operandOf(card: SourceCard, lastColumn = LAST_OPERAND_COLUMN): string {
  return card.columns(OPERAND_COLUMN, lastColumn);
}

export function identityOf(card: SourceCard): string {
  return card.text.slice(61, 65);
}

export function checkLayout(card: SourceCard): void {
  card.requireBlank(
    [6, 10, 14],
    'the label goes in 7-9, the operation in 11-13, and operands from 15',
  );
}

export function operandError(message: string): SourceError {
  return new SourceError(OPERAND_COLUMN, message);
}
