// Statements that stand for one or more instructions.
import { attempt, SourceError } from '../../../../languages/diagnostics.ts';
import {
  ENTER_EXPANDED_MODE,
  LEAVE_EXPANDED_MODE,
  MANUAL_JUMP,
} from '../../processor/repertoire.ts';
import type { Design } from '../../processor/designs.ts';
import { octal } from '../../../../basics/words.ts';
import { isWrapped, type Scope, unwrapped } from './operands.ts';
import { fold, required, type Token, tokenOf, warnOfExtra } from './statement.ts';

/** The fields of each instruction. A string is one or more fields of our own. */
type Expansion = (string | Token)[][];

/** The latest ENTRY, to which EXIT belongs. */
export interface Entry {
  readonly address: number;
  /** The entry is itself a jump that stops, so EXIT goes to it and not through it. */
  readonly hasStop: boolean;
}

type Expander = (fields: readonly Token[], scope: Scope, entry: Entry | undefined) => Expansion;

function indexRegister(fields: readonly Token[]): string {
  const { key, column } = required(fields, 1, 'an index register');
  if (!/^B[0-7]$/.test(key))
    throw new SourceError(column, `${fields[0]!.text} needs an index register`);
  return key;
}

function around(field: Token, before: string, after: string): Token {
  const { text, column } = unwrapped(field);
  return tokenOf(before + text + after, column - before.length);
}

/** A step that is not known yet is taken to be forward. */
function stepOf(step: Token, { symbols, here }: Scope): number {
  return attempt(
    () => symbols.evaluate(step, here).number,
    () => 0,
  );
}

const increment: Expander = (fields, scope) => {
  const b = indexRegister(fields);
  const field = required(fields, 2, 'an amount');
  const step = stepOf(field, scope);
  warnOfExtra(fields, 3, scope.warn);
  if (step >= 0) return [[`ENT.${b}`, around(field, '', `+${b}`)]];
  if (step === -1) return [[`BJP.${b}.$+1`]];
  return [[`ENT.A.${b}`], ['ADD.A', around(field, 'X(', ')')], [`ENT.${b}.A`]];
};

const exit: Expander = (fields, _scope, entry) => {
  if (!entry)
    throw new SourceError(fields[0]!.column, `there is no ENTRY before this ${fields[0]!.text}`);
  const address = octal(entry.address, 5);
  return [[entry.hasStop ? `JP.${address}` : `JP.L(${address})`, ...fields.slice(1)]];
};

const CODES_ON_CARD = new Map(Object.entries({ 'CL.Q': 0o10, 'CL.A': 0o11, 'CP.A': 0o51 }));

/** The CP-642B's repertoire card makes these of other instructions than the other models do. */
export function codeOnCard({ id }: Design, mnemonic: string): number | undefined {
  return id === 'cp642b' ? CODES_ON_CARD.get(mnemonic) : undefined;
}

const complement: Expander = (fields, scope) => [
  codeOnCard(scope.design, `CP.${fields[1]?.key}`)
    ? ['SEL.CP.X77777', ...fields.slice(2)]
    : [...fields],
];

const clear: Expander = (fields, scope) => {
  const what = required(fields, 1, 'a register or an operand');
  if (codeOnCard(scope.design, `CL.${what.key}`)) return [['ENT', what, '0', ...fields.slice(2)]];
  if (isWrapped(what)) return [['STR.B0', ...fields.slice(1)]];
  return /^B[0-7]$/.test(what.key) ? [['ENT', what, '0', ...fields.slice(2)]] : [[...fields]];
};

const entryWord: Expander = (fields) => {
  const stop = fields[1];
  if (stop && !MANUAL_JUMP.slice(4).some((name) => fold(name) === stop.key))
    throw new SourceError(stop.column, 'ENTRY takes only STOP, STOP5, STOP6 or STOP7');
  return [stop ? ['JP.0', ...fields.slice(1)] : ['0']];
};

const EXPANDERS: Readonly<Record<string, Expander>> = {
  CL: clear,
  CP: complement,
  ENTRY: entryWord,
  EXIT: exit,
  RETURN: exit,
  'END-PR0C': (fields, ...rest) => exit(fields.slice(0, 1), ...rest),
  INCREMENT: increment,
  PUT: (fields) => [
    ['ENT.Q', required(fields, 1, 'two operands')],
    ['STR.Q', required(fields, 2, 'two operands'), ...fields.slice(3)],
  ],
  CLEAR: (fields) => [
    ['RPT', required(fields, 1, 'a count'), 'ADV'],
    ['STR.B0', around(required(fields, 2, 'an address'), 'W(', ')'), ...fields.slice(3)],
  ],
  M0VE: (fields) => [
    ['ENT.B7', around(required(fields, 1, 'a count'), '', '-1')],
    ['ENT.Q', around(required(fields, 2, 'two addresses'), 'W(', '+B7)')],
    ['STR.Q', around(required(fields, 3, 'two addresses'), 'W(', '+B7)'), ...fields.slice(4)],
    ['BJP.B7.$+1'],
  ],
  DEXP: () => [[octal(LEAVE_EXPANDED_MODE << 18, 10)]],
  EEXP: () => [[octal(ENTER_EXPANDED_MODE << 18, 10)]],
};

/** The fields of each word that a statement stands for. In all of them, $ is its first address. */
export function expand(
  fields: readonly Token[],
  scope: Scope,
  entry: Entry | undefined,
): Token[][] {
  const { key, column } = fields[0]!;
  if (!Object.hasOwn(EXPANDERS, key)) return [[...fields]];
  return EXPANDERS[key]!(fields, scope, entry).map((parts) =>
    parts.flatMap((part) =>
      typeof part === 'string' ? part.split('.').map((text) => tokenOf(text, column)) : part,
    ),
  );
}
