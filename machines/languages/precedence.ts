// Expressions of binary operators that group from the left, read by precedence climbing.

/** Each operator's level, from 1 for the loosest. */
export type Precedence = ReadonlyMap<string, number>;

/** Each argument lists the operators of one level between blanks, the loosest first. */
export function precedenceOf(...levels: string[]): Precedence {
  return new Map(
    levels.flatMap((level, index) => level.split(' ').map((each) => [each, index + 1])),
  );
}

export interface Grammar<Value> {
  readonly precedence: Precedence;
  /** The operator that comes next, if any, without taking it. */
  peek(): string | undefined;
  /** Takes it, and gives the place that `combine` is to blame. */
  take(operator: string): number;
  /** A term, with any sign or parentheses. `least` is the level of what it begins. */
  operand(least: number): Value;
  combine(operator: string, left: Value, right: Value, place: number): Value;
}

/** Reads on from `left` until an operator is looser than `least`. */
export function readExpression<Value>(
  grammar: Grammar<Value>,
  least = 1,
  left = grammar.operand(least),
): Value {
  for (let operator = grammar.peek(); operator !== undefined; operator = grammar.peek()) {
    const level = grammar.precedence.get(operator) ?? 0;
    if (level < least) break;
    const place = grammar.take(operator);
    left = grammar.combine(operator, left, readExpression(grammar, level + 1), place);
  }
  return left;
}
