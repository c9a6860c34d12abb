// The for statement. Its step and limit are worked out anew each time, as the Report has it.
import { fail } from '../faults.ts';
import {
  add,
  both,
  branch,
  choose,
  FRAME,
  integer,
  jump,
  label,
  load,
  not,
  place,
  sequence,
  store,
} from '../intermediate/build.ts';
import type { Expression, Label, Statement } from '../intermediate/form.ts';
import { operate } from './operators.ts';
import type { Context, Value } from './program.ts';
import type { ForClause, ForElement, Phrase } from './tree.ts';
import { agreeing, valueAs } from './values.ts';
import { assignment, targetOf } from './variables.ts';

const ZERO: Value = { type: 'integer', code: integer(0) };

/** An element of the list is: start; while (goes on) { body; again }. */
interface Steps {
  readonly start: Statement[];
  /** Absent if the body is done just once. */
  readonly goesOn?: Expression;
  readonly again: Statement[];
}

function signOf(code: Expression): number | undefined {
  if (code.kind === 'floating') return Math.sign(Number(code.value.numerator));
  return code.kind === 'integer' ? Math.sign(code.value) : undefined;
}

/** Whether (variable - limit) × sign(step) is not above zero. */
function isShortOfLimit(context: Context, phrases: readonly Phrase[]): Expression {
  let values = phrases.map((each) => agreeing(context, each, 'real'));
  const sign = signOf(values[2]!.code);
  if (sign) return operate(context, sign > 0 ? '<=' : '>=', values[0]!, values[1]!).code;
  const before: Statement[] = [];
  values = values.map(({ type, code }) => ({ type, code: context.keep(code, before) }));
  const [variable, limit, step] = values as [Value, Value, Value];
  const holds = (relation: string, left: Value, right: Value): Expression =>
    operate(context, relation, left, right).code;
  const isBelow = both(holds('<', step, ZERO), holds('<', variable, limit));
  return sequence(
    before,
    choose(holds('>', step, ZERO), holds('<=', variable, limit), not(isBelow)),
  );
}

function stepsOf(
  context: Context,
  variable: Phrase,
  { first, step, until, condition }: ForElement,
): Steps {
  const assign = (value: Phrase): Statement[] => {
    const target = targetOf(context, variable);
    if (target.type === 'boolean')
      fail(variable.at, 'the controlled variable must be an integer or a real');
    return assignment(context, [target], agreeing(context, value, 'real'));
  };
  const start = assign(first);
  if (condition)
    return { start, goesOn: valueAs(context, condition, 'boolean'), again: assign(first) };
  if (!step) return { start, again: [] };
  const again = assign({ kind: 'binary', at: step.at, operator: '+', left: variable, right: step });
  return { start, goesOn: isShortOfLimit(context, [variable, until!, step]), again };
}

export function translateFor(context: Context, { at, variable, elements, body }: ForClause): void {
  const { program, routine } = context;
  const line: Statement = { kind: 'line', line: at.line };
  const [top, done] = [label(), label()];
  // With several elements, this word says which of them the body goes back to.
  const selector = elements.length > 1 ? add(FRAME, routine.take()) : undefined;
  let list: Steps[] = [];
  program.faults.guard(() => (list = elements.map((each) => stepsOf(context, variable, each))));
  const returns: Label[] = [];
  const test = label();
  if (selector) {
    list.forEach(({ start, goesOn, again }, index) => {
      const [back, own] = [label(), label()];
      returns.push(back);
      context.emit(store(selector, integer(index + 1)), ...start);
      if (goesOn) context.emit(jump(own), place(back), ...again, place(own), branch(goesOn, top));
      else context.emit(jump(top), place(back));
    });
    context.emit(jump(done));
  } else context.emit(...(list[0]?.start ?? []), ...(list[0]?.goesOn ? [jump(test)] : []));
  context.emit(place(top));
  program.clause(context, body);
  context.emit(line);
  if (selector)
    context.emit(
      { kind: 'switch', index: load('integer', selector), labels: returns },
      place(done),
    );
  else if (list[0]?.goesOn)
    context.emit(...list[0].again, place(test), branch(list[0].goesOn, top));
}
