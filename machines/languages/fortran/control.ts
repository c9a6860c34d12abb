// GO TO, the arithmetic and block IF, CALL, STOP and PAUSE.
import {
  addressOf,
  branch,
  compare,
  convert,
  integer,
  jump,
  label,
  not,
  perform,
  place,
  store,
} from '../intermediate/build.ts';
import type { Expression, Label, Relation } from '../intermediate/form.ts';
import { integerTarget } from './assignment.ts';
import { calledEntry } from './calls.ts';
import { literalArgument, textArgument } from './characters.ts';
import { addressOfArgument, evaluate, evaluateInteger } from './expressions.ts';
import { fail } from '../faults.ts';
import type { BlockIf } from './flow.ts';
import { PAUSE_CALL, STOP_WITH_TEXT_CALL } from './io-calls.ts';
import type { Scanner } from './scanner.ts';
import { type Node, readLabel, readNamed, readNode, readReference } from './tree.ts';
import type { Unit } from './unit.ts';
import { converted, mismatch, textOf, truthOf, widestType } from './values.ts';

function readTargets({ flow }: Unit, scanner: Scanner): Label[] {
  return scanner.list(() => flow.target(readLabel(scanner)));
}

function assignedGoTo(unit: Unit, scanner: Scanner): void {
  const { code } = unit;
  const named = readNamed(scanner, 'a statement label');
  const variable = evaluate(unit, { kind: 'reference', ...named });
  if (variable.type !== 'integer') mismatch(variable, 'a label or an INTEGER variable');
  if (scanner.accept(',') || scanner.sees('('))
    scanner.parenthesised(() => readTargets(unit, scanner));
  code.when(compare('=', variable.expression, integer(0)), () =>
    code.call('FAULT$', literalArgument(code, `NO LABEL WAS ASSIGNED TO ${named.name}`)),
  );
  code.emit({ kind: 'jump', to: variable.expression });
}

export function translateGoTo(unit: Unit, scanner: Scanner): void {
  if (scanner.peek(/\d/y)) return unit.code.emit(jump(unit.flow.target(readLabel(scanner))));
  if (!scanner.sees('(')) return assignedGoTo(unit, scanner);
  const labels = scanner.parenthesised(() => readTargets(unit, scanner));
  scanner.accept(',');
  unit.code.emit({ kind: 'switch', index: evaluateInteger(unit, readNode(scanner)), labels });
}

export function translateAssign(unit: Unit, scanner: Scanner): void {
  const { flow, code } = unit;
  const use = readLabel(scanner);
  scanner.expect('TO');
  const variable = integerTarget(unit, readReference(scanner));
  const isFormat = flow.find(use).kind === 'format';
  const address = isFormat
    ? literalArgument(code, flow.format(use))
    : addressOf(flow.target(use, false));
  code.emit(store(variable, address));
}

/** `IF (A - B)` compares A with B, so that words of Hollerith text cannot overflow. */
function comparands(unit: Unit, node: Node): [Expression, Expression] {
  const isDifference = node.kind === 'binary' && node.operator === '-';
  const values = (isDifference ? [node.left, node.right] : [node]).map((each) =>
    evaluate(unit, each),
  );
  const type = widestType(values);
  if (type === 'complex') fail(node.at, 'a COMPLEX number has no sign for an IF to test');
  const [left, right = convert(type, integer(0))] = values.map((value) => converted(type, value));
  return [left!, right];
}

export function arithmeticIf(unit: Unit, scanner: Scanner, node: Node): void {
  const { code, flow } = unit;
  const { at } = scanner;
  const uses = scanner.list(() => readLabel(scanner));
  if (uses.length !== 3)
    fail(at, 'an arithmetic IF has three labels: for negative, zero and positive');
  const [below, zero, above] = uses.map((use) => flow.target(use)) as [Label, Label, Label];
  let [left, right] = comparands(unit, node);
  if (new Set([below, zero, above]).size === 3) [left, right] = [code.hold(left), code.hold(right)];
  const following = uses.find((use) => flow.find(use).index === flow.index + 1);
  const last = following ? flow.target(following) : above;
  for (const target of new Set([below, zero, above])) {
    if (target === last) continue;
    const signs =
      (target === below ? '<' : '') + (target === above ? '>' : '') + (target === zero ? '=' : '');
    code.emit(branch(compare(signs.replace('<>', '/=') as Relation, left, right), target));
  }
  if (below === zero && zero === above)
    code.emit({ kind: 'evaluate', value: compare('=', left, right) });
  code.emit(jump(last));
}

function testArm(unit: Unit, scanner: Scanner, block: BlockIf): void {
  const otherwise = (block.otherwise = label());
  const node = scanner.parenthesised(() => readNode(scanner));
  scanner.expect('THEN');
  unit.code.emit(branch(not(truthOf(evaluate(unit, node))), otherwise));
}

export function blockIf(unit: Unit, scanner: Scanner): void {
  const block: BlockIf = { kind: 'IF', at: scanner.spotAt(0), end: label(), otherwise: undefined };
  testArm(unit, scanner, unit.flow.begin(block));
}

function openIf({ flow }: Unit, scanner: Scanner, keyword: string): BlockIf {
  const [inner, at] = [flow.open.at(-1), scanner.spotAt(0)];
  if (inner?.kind === 'IF') return inner;
  if (inner && flow.open.some(({ kind }) => kind === 'IF'))
    flow.muddle(at, `the DO loop of line ${inner.at.line} must end before this ${keyword}`);
  return flow.muddle(at, `this ${keyword} has no IF (...) THEN before it`);
}

export function translateElse(unit: Unit, scanner: Scanner): BlockIf {
  const { code, flow } = unit;
  const block = openIf(unit, scanner, 'ELSE');
  const { otherwise, at } = block;
  if (!otherwise)
    return flow.muddle(scanner.spotAt(0), `the IF of line ${at.line} has had its ELSE`);
  code.emit(jump(block.end), place(otherwise), { kind: 'line', line: code.line });
  block.otherwise = undefined;
  return block;
}

export function translateElseIf(unit: Unit, scanner: Scanner): void {
  testArm(unit, scanner, translateElse(unit, scanner));
}

export function translateEndIf(unit: Unit, scanner: Scanner): void {
  const { otherwise, end } = openIf(unit, scanner, 'END IF');
  unit.flow.open.pop();
  if (otherwise) unit.code.emit(place(otherwise));
  unit.code.emit(place(end));
}

export function translateCall(unit: Unit, scanner: Scanner): void {
  const reference = readReference(scanner, "a subroutine's name");
  const { name, at, range, list = [] } = reference;
  if (range) fail(at, `${name} is called here, so it cannot have a substring`);
  const via = name === 'VIA$' ? list[0] : undefined;
  const entry = via
    ? evaluateInteger(unit, via)
    : calledEntry(unit, reference, undefined, list.length);
  const addresses = list.slice(via ? 1 : 0).map((node) => addressOfArgument(unit, node));
  unit.code.emit(perform(entry, addresses));
}

function readMessage(unit: Unit, scanner: Scanner): Expression {
  if (scanner.isAtEnd || scanner.peek(/\d/y))
    return literalArgument(unit.code, scanner.digits() ?? ' ');
  return textArgument(unit.code, textOf(evaluate(unit, readNode(scanner))));
}

export function translateStop(unit: Unit, scanner: Scanner): void {
  if (scanner.isAtEnd) unit.code.call('STOP$');
  else unit.code.call(STOP_WITH_TEXT_CALL, readMessage(unit, scanner));
}

export function translatePause(unit: Unit, scanner: Scanner): void {
  unit.code.call(PAUSE_CALL, readMessage(unit, scanner));
}
