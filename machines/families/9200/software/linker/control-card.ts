// The linker's control cards (UP-4092, section 5.2). The manual puts their fields in columns 8 and
// 14, and the surviving linker in 10 and 16; we take them wherever they are.
import type { Card } from '../../../../media/cards/card.ts';
import { STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import { Statement } from '../assembler/statement.ts';

const OPERATIONS = ['CTL', 'PHASE', 'EQU', 'REP', 'END'] as const;

export interface ControlCard {
  readonly label: string;
  readonly operation: (typeof OPERATIONS)[number];
  readonly fields: readonly string[];
}

/** `flag` is what the map shows beside the card. */
export function linkProblem(flag: string, message: string): SourceError {
  return new SourceError(1, message, flag);
}

export function readControlCard(card: Card): ControlCard | undefined {
  const { label, operation: name, operandIndex, text, isComment } = new Statement(1, card);
  const operation = OPERATIONS.find((each) => each === name);
  const fields = /^\S*/.exec(text.slice(operandIndex, STATEMENT_COLUMNS))![0].split(',');
  return operation && !isComment ? { label, operation, fields } : undefined;
}

/** Decimal, perhaps negative, or X'...'. */
export function numberField(field = ''): number {
  if (/^-?\d{1,5}$/.test(field)) return Number(field);
  if (/^X'[0-9A-F]{1,4}'$/.test(field)) return parseInt(field.slice(2), 16);
  throw linkProblem('FIELD', `"${field}" is not a decimal number or X'...'`);
}

export function halfwordField(field: string): number {
  if (/^[0-9A-F]{1,4}$/.test(field)) return parseInt(field, 16);
  throw linkProblem('FIELD', `"${field}" is not one to four hexadecimal digits`);
}
