// DO loops, and the implied ones of input and output lists.
import {
  add,
  binary,
  branch,
  convert,
  divide,
  integer,
  isConstant,
  jump,
  label,
  negate,
  not,
  numberOf,
  place,
  store,
  subtract,
} from '../intermediate/build.ts';
import type { Expression, Statement } from '../intermediate/form.ts';
import { checkTarget } from './assignment.ts';
import { evaluate } from './expressions.ts';
import { fail } from '../faults.ts';
import type { Loop } from './flow.ts';
import type { Scanner } from './scanner.ts';
import { type LoopControl, type Node, readLabel, readLoopControl, readNode } from './tree.ts';
import type { Unit } from './unit.ts';
import { converted, mismatch, truthOf } from './values.ts';

/** Whether storing at that address could change the value. */
function mayDependOn(value: Expression, address: Expression): boolean {
  if (isConstant(value) || value.kind === 'address') return false;
  if (address.kind !== 'address' || address.of.kind !== 'block' || !address.of.isUnaliased)
    return true;
  if (value.kind === 'unary') return mayDependOn(value.operand, address);
  if (value.kind === 'binary')
    return mayDependOn(value.left, address) || mayDependOn(value.right, address);
  if (value.kind !== 'load') return true;
  return value.address.kind === 'address'
    ? value.address.of === address.of
    : mayDependOn(value.address, address);
}

function tripCount(first: Expression, last: Expression, step: Expression): Expression {
  const stride = numberOf(step) ?? 0;
  if (stride < 0) return divide(subtract(subtract(first, last), step), negate(step));
  return convert('integer', divide(add(subtract(last, first), step), step));
}

/** Statements go into the loop until the function that this gives is called. */
export function beginLoop(unit: Unit, control: LoopControl): () => void {
  const { code, flow, scope } = unit;
  const { name, at } = control.variable;
  const outer = flow.loops.find((loop) => loop.variable === name);
  if (!outer) checkTarget(unit, control.variable);
  else unit.faults.warn(at, `${name} is the variable of the DO of line ${outer.at.line} too`);
  const variable = evaluate(unit, control.variable);
  if (variable.type !== 'integer' && variable.type !== 'real' && variable.type !== 'double') {
    if (scope.isDoubtful(name)) scope.blame(control.variable, '');
    mismatch(variable, 'an INTEGER or REAL variable');
  }
  const { type, expression: current } = variable;
  const address = variable.address ?? fail(at, `${name} is not a variable`);
  const valueOf = (node: Node): Expression => converted(type, evaluate(unit, node));
  const first = valueOf(control.first);
  const limit = valueOf(control.last);
  const last = mayDependOn(limit, address) ? code.keep(limit) : limit;
  const step = control.step ? code.keep(valueOf(control.step)) : convert(type, integer(1));
  if (numberOf(step) === 0) fail(control.step!.at, 'the step of a loop cannot be 0');
  const count = tripCount(isConstant(first) ? first : current, last, step);
  const times =
    unit.program.options.standard === 66 ? binary('greatest', count, integer(1)) : count;
  const [around, body] = [code.current, [] as Statement[]];
  code.emit(store(address, first), { kind: 'repeat', times, body });
  code.current = body;
  return () => {
    code.emit(store(address, add(current, step)));
    code.current = around;
  };
}

function beginWhile(unit: Unit, scanner: Scanner, loop: Loop): void {
  const { code } = unit;
  const top = label();
  code.emit(place(top), { kind: 'line', line: code.line });
  loop.close = () => code.emit(jump(top));
  if (!scanner.accept('WHILE')) return;
  const condition = evaluate(
    unit,
    scanner.parenthesised(() => readNode(scanner)),
  );
  code.emit(branch(not(truthOf(condition)), (loop.exit = label())));
}

export function translateDo(unit: Unit, scanner: Scanner): void {
  const { flow } = unit;
  const terminal = scanner.peek(/\d/y) && readLabel(scanner);
  if (terminal) {
    const { index, kind } = flow.find(terminal);
    if (index <= flow.index)
      fail(terminal.at, `statement ${terminal.number} must come after its DO`);
    if (kind === 'other') fail(terminal.at, 'a DO loop cannot end on a declaration');
  }
  const loop = flow.begin<Loop>({ kind: 'DO', at: scanner.spotAt(0), terminal: terminal?.number });
  scanner.accept(',');
  if (scanner.isAtEnd || scanner.sees('WHILE(')) return beginWhile(unit, scanner, loop);
  const control = readLoopControl(scanner);
  loop.close = beginLoop(unit, control);
  loop.variable = control.variable.name;
}

export function translateEndDo({ flow }: Unit, scanner: Scanner): void {
  const [inner, at] = [flow.open.at(-1), scanner.spotAt(0)];
  if (inner?.kind === 'IF')
    flow.muddle(at, `the IF of line ${inner.at.line} needs its END IF first`);
  if (inner?.kind !== 'DO') return flow.muddle(at, 'this END DO has no DO');
  if (inner.terminal === undefined) flow.end(inner);
  else if (inner.terminal !== scanner.source.label)
    flow.muddle(
      at,
      `the DO of line ${inner.at.line} ends at statement ${inner.terminal}, not here`,
    );
}

/** EXIT or CYCLE. */
export function leaving(way: 'exit' | 'next'): (unit: Unit, scanner: Scanner) => void {
  return ({ flow, code }, scanner) => {
    const loop =
      flow.loops.at(-1) ?? flow.muddle(scanner.spotAt(0), 'this is not inside a DO loop');
    code.emit(jump((loop[way] ??= label())));
  };
}
