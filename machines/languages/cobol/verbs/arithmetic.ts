// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.
import { fail } from '../../faults.ts';
import { either, not } from '../../intermediate/build.ts';
import { isNumeric, needNumeric, type Operand, pinned } from '../fields.ts';
import { accumulate, argumentOf, assign, keep } from '../accumulator.ts';
import { chain, type Formula, type Operator, type Target } from '../formulas.ts';
import type { Program } from '../program.ts';
import {
  numeric,
  readField,
  readFormula,
  readOperand,
  seesField,
  seesOperand,
} from '../references.ts';
import { correspondingPairs } from './moves.ts';
import { readOutcomes, seesEitherPhrase } from './phrases.ts';

const SIZE_ERROR = 'SIZE ERROR';

function readNumber(program: Program): Operand {
  return needNumeric(readOperand(program));
}

function readNumbers(program: Program): Operand[] {
  return program.cursor.list(
    () => readNumber(program),
    () => seesOperand(program),
  );
}

function sumOf([first, ...others]: readonly Operand[]): Formula {
  return { kind: 'chain', at: first!.at, first: first!, steps: others.map((each) => ['+', each]) };
}

/** One that only receives may be edited. */
function readTarget(program: Program, isOperand: boolean): Target {
  const field = readField(program);
  if (isOperand || field.shape.category !== 'numeric-edited') needNumeric(field);
  return { field, isRounded: program.cursor.accept('ROUNDED') !== undefined };
}

function readTargets(program: Program, isOperand = false): Target[] {
  return program.cursor.list(
    () => readTarget(program, isOperand),
    () => seesField(program),
  );
}

/** Does the work, and then what the SIZE ERROR phrases say. */
function finish(program: Program, work: (isGuarded: boolean) => void): void {
  work(seesEitherPhrase(program.cursor, SIZE_ERROR));
  readOutcomes(program, SIZE_ERROR, program.code.call('QSIZE$'));
}

function give(program: Program, formula: Formula, targets = readTargets(program)): void {
  finish(program, (isGuarded) => assign(program.code, targets, formula, isGuarded));
}

/** Whether the operand that comes next is followed by GIVING. */
function seesGiving({ cursor }: Program): boolean {
  let ahead = 1;
  while (cursor.sees('OF|IN', ahead)) ahead += 2;
  for (let depth = +cursor.sees('(', ahead); depth > 0 && ahead < 200; ahead += depth === 0 ? 2 : 1)
    depth += +cursor.sees('(', ahead + 1) - +cursor.sees(')', ahead + 1);
  return cursor.sees('GIVING', ahead);
}

/** Reads what follows TO, FROM, BY or INTO, each of which is to be combined with `operand`. */
function combine(program: Program, operator: Operator, operand: Formula): void {
  const { cursor, code } = program;
  if (seesGiving(program)) {
    const other = readNumber(program);
    cursor.expect('GIVING');
    if (operator === '/') return giveQuotient(program, other, operand);
    return give(program, chain(other, [operator, operand]));
  }
  if (!seesField(program) && seesOperand(program))
    fail(cursor.next, 'a literal cannot take the result; name an item with GIVING');
  const targets = readTargets(program, true);
  finish(program, (isGuarded) => {
    const isShared = targets.length > 1 && operand.kind !== 'number';
    if (isShared) accumulate(code, operand);
    const value = isShared ? keep(code, operand.at, 0) : operand;
    for (const target of targets)
      assign(code, [target], chain(target.field, [operator, value]), isGuarded);
  });
}

function combineCorresponding(program: Program, operator: Operator, preposition: string): void {
  const { cursor, code } = program;
  const from = pinned(code, readField(program));
  cursor.expect(preposition);
  const pairs = correspondingPairs(from, pinned(code, readField(program)));
  const isRounded = cursor.accept('ROUNDED') !== undefined;
  finish(program, (isGuarded) => {
    for (const [source, field] of pairs.filter((pair) => pair.every(isNumeric)))
      assign(code, [{ field, isRounded }], chain(field, [operator, source]), isGuarded);
  });
}

function readSum(program: Program): Formula {
  const numbers = readNumbers(program);
  return numbers.length > 1 ? sumOf(numbers) : numbers[0]!;
}

export function readAdd(program: Program): void {
  const { cursor } = program;
  if (cursor.accept('CORRESPONDING|CORR')) return combineCorresponding(program, '+', 'TO');
  const sum = readSum(program);
  if (cursor.expect('TO|GIVING') === 'TO') combine(program, '+', sum);
  else give(program, sum);
}

export function readSubtract(program: Program): void {
  const { cursor } = program;
  if (cursor.accept('CORRESPONDING|CORR')) return combineCorresponding(program, '-', 'FROM');
  const sum = readSum(program);
  cursor.expect('FROM');
  combine(program, '-', sum);
}

export function readMultiply(program: Program): void {
  const factor = readNumber(program);
  program.cursor.expect('BY');
  combine(program, '*', factor);
}

/** The remainder goes with the quotient as it is before rounding, and is left alone if that is. */
function giveQuotient(program: Program, dividend: Operand, divisor: Formula): void {
  const { cursor, code } = program;
  const quotient = chain(dividend, ['/', divisor]);
  const targets = readTargets(program);
  if (targets.length > 1 || !cursor.accept('REMAINDER')) return give(program, quotient, targets);
  const [remainder, { scale }] = [readTarget(program, false), targets[0]!.field.shape];
  const isGuarded = seesEitherPhrase(cursor, SIZE_ERROR);
  accumulate(code, quotient, scale + 1);
  const whole = keep(code, dividend.at, 0);
  code.perform('QCUT$', scale);
  code.perform('QMUL$', argumentOf(code, divisor, 1));
  const product = keep(code, dividend.at, 1);
  accumulate(code, chain(dividend, ['-', product]));
  const rest = keep(code, dividend.at, 1);
  assign(code, targets, whole, isGuarded);
  const giveRest = (): void => assign(code, [remainder], rest, isGuarded);
  if (!isGuarded) return giveRest();
  const hasFailed = code.held(code.call('QSIZE$'));
  code.when(not(hasFailed), giveRest);
  readOutcomes(program, SIZE_ERROR, either(hasFailed, code.call('QSIZE$')));
}

export function readDivide(program: Program): void {
  const { cursor } = program;
  const first = readNumber(program);
  if (cursor.expect('INTO|BY') === 'INTO') return combine(program, '/', first);
  const divisor = readNumber(program);
  cursor.expect('GIVING');
  giveQuotient(program, first, divisor);
}

export function readCompute(program: Program): void {
  const targets = readTargets(program);
  if (!program.cursor.accept('EQUAL|EQUALS|FROM')) program.cursor.expect('=');
  const formula = numeric(readFormula(program));
  const { next } = program.cursor;
  if (next.kind === 'number' && /^[-+]/.test(next.text))
    fail(next, `"${next.text[0]}" needs a blank on each side`);
  give(program, formula, targets);
}
