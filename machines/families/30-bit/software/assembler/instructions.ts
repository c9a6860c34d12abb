// Makes the word of one machine instruction, from the instruction table.
import { SourceError } from '../../../../languages/diagnostics.ts';
import {
  CHANNEL_INSTRUCTIONS,
  type ChannelInstruction,
  type Instruction,
  INSTRUCTIONS,
  NORMAL,
  ON_Q,
  openKs,
} from '../../processor/repertoire.ts';
import { type Operand, operandOf, type Scope } from './operands.ts';
import { fold, required, type Token, tokenOf, warnOfExtra } from './statement.ts';

export const CHANNEL = /^C(1?[0-7])(ACTIVEIN|ACTIVE0UT|C0MACTIVE)?$/;
const NO_OPERAND: Operand = { k: 0, address: 0 };

/** EX-FCT is the 490's name for EX-COM. */
const partsOf = (text: string): string[] =>
  fold(text)
    .replace(/^EX-FCT/, 'EX-C0M')
    .split('.');
const FORMS = INSTRUCTIONS.map((row) => ({ row, parts: partsOf(row.mnemonic) }));
const CHANNEL_FORMS = CHANNEL_INSTRUCTIONS.map((row) => ({ row, parts: partsOf(row.pattern) }));

const operatorOf = (fields: readonly Token[]): string => partsOf(fields[0]!.key)[0]!;

export function isInstruction(fields: readonly Token[]): boolean {
  const operator = operatorOf(fields);
  return [FORMS, CHANNEL_FORMS].some((forms) => forms.some(({ parts }) => parts[0] === operator));
}

interface ChannelMatch {
  readonly row: ChannelInstruction;
  channel?: Token;
  operand?: Token;
}

/** A channel may be a name given by MEANS, and may have its condition run on, as in C4ACTIVEIN. */
function matchChannel(
  { row, parts }: (typeof CHANNEL_FORMS)[number],
  fields: readonly Token[],
  scope: Scope,
): ChannelMatch | undefined {
  const match: ChannelMatch = { row };
  const left = fields.slice(1);
  for (const part of parts.slice(1)) {
    const field = left.shift();
    if (!field) return undefined;
    if (part === 'C') {
      const [, number, condition] = CHANNEL.exec(scope.channels.get(field.key) ?? field.key) ?? [];
      if (number === undefined) return undefined;
      match.channel = tokenOf(number, field.column);
      if (condition) left.unshift(tokenOf(condition, field.column));
    } else if (part.includes('y')) match.operand = field;
    else if (part !== field.key) return undefined;
  }
  return left.length === 0 ? match : undefined;
}

function channelWord({ row, channel, operand }: ChannelMatch, scope: Scope): number {
  const number = parseInt(channel?.text ?? '0', 8);
  if (channel && number >= scope.design.channelCount)
    throw new SourceError(channel.column, `the ${scope.design.id} has no channel ${channel.text}`);
  const ks = row.k === undefined ? openKs(row) : [3];
  const { k, address } = operand ? operandOf(operand, 'channel', scope, ks) : NO_OPERAND;
  return (row.code << 24) | (number << 20) | ((row.k ?? k) << 18) | ((row.b ?? 0) << 15) | address;
}

/** The row whose j has this name. JP and RJP have two rows each. */
function withCondition(
  rows: readonly Instruction[],
  name: Token,
  scope: Scope,
): [Instruction, number] {
  for (const row of rows) {
    const j = row.conditions.findIndex((each) => each !== '' && fold(each) === name.key);
    if (j > 0) return [row, j];
  }
  const row = rows[0]!;
  const normal = NORMAL.findIndex((each) => fold(each) === name.key);
  if (row.conditions === ON_Q && normal > 0) {
    scope.warn(
      name.column,
      `${row.mnemonic} has no ${name.text}; its j of ${normal} means ${ON_Q[normal]} here`,
    );
    return [row, normal];
  }
  const names = rows.flatMap(({ conditions }) => conditions).filter(Boolean);
  const choices = names.length > 0 ? `its conditions are ${names.join(', ')}` : 'it takes none';
  throw new SourceError(name.column, `${row.mnemonic} has no condition "${name.text}"; ${choices}`);
}

function operandFor(
  row: Instruction,
  fields: readonly Token[],
  index: number,
  scope: Scope,
): Operand {
  if (row.k !== undefined) return { k: row.k, address: 0 };
  if (/^R?JP$/.test(row.mnemonic) && !fields[index]?.text) {
    scope.warn(fields[0]!.column, `${row.mnemonic} has no operand, and jumps to 0`);
    return NO_OPERAND;
  }
  return operandOf(required(fields, index, 'an operand'), row.operandClass, scope);
}

function plainWord(rows: readonly Instruction[], fields: readonly Token[], scope: Scope): number {
  const first = rows[0]!;
  const operandIndex = first.mnemonic.split('.').length;
  const conditionIndex = operandIndex + Number(first.k === undefined);
  const { k, address } = operandFor(first, fields, operandIndex, scope);
  const name = fields[conditionIndex];
  const fixedJ = first.mnemonic.endsWith('Bj') ? Number(fields[1]!.key[1]) : (first.j ?? 0);
  const [row, j] = name ? withCondition(rows, name, scope) : [first, fixedJ];
  warnOfExtra(fields, conditionIndex + 1, scope.warn);
  if (row.code === 0o23 && k === 7 && scope.design.isMilitary && !row.isMilitary)
    scope.warn(fields[0]!.column, `DIV.A is the square root on the ${scope.design.id}`);
  return (row.code << 24) | (j << 21) | (k << 18) | address;
}

export function instructionWord(fields: readonly Token[], scope: Scope): number {
  const { isMilitary, id } = scope.design;
  const operator = operatorOf(fields);
  const { column, text } = fields[0]!;
  const channelForms = CHANNEL_FORMS.filter(({ parts }) => parts[0] === operator);
  const matches = channelForms.flatMap((form) => matchChannel(form, fields, scope) ?? []);
  const match = matches.find(({ row }) => row.only !== (isMilitary ? '490' : 'military'));
  if (match) return channelWord(match, scope);
  const forms = FORMS.filter(({ parts }) => parts[0] === operator);
  const variant = fields[1]?.key.replace(/^B[0-7]$/, 'Bj');
  const rows = forms
    .filter(({ parts }) => parts.length === 1 || parts[1] === variant)
    .map(({ row }) => row);
  const lacked =
    matches[0]?.row.pattern ?? rows.find((row) => row.isMilitary && !isMilitary)?.mnemonic;
  if (lacked) throw new SourceError(column, `the ${id} has no ${lacked}`);
  if (rows.length > 0) return plainWord(rows, fields, scope);
  const known = [
    ...forms.map(({ row }) => row.mnemonic),
    ...channelForms.map(({ row }) => row.pattern),
  ];
  throw new SourceError(fields[1]?.column ?? column, `${text} is written ${known.join(', ')}`);
}
