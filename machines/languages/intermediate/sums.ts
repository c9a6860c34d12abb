// An integer expression as a sum of terms, which is how addresses are best looked at.
import { add, addressOf, integer, multiply, negate, subtract } from './build.ts';
import type { Address, Expression } from './form.ts';
import { isCall } from './walk.ts';

export interface Sum {
  /** At most one address of a block, a label or an external name is kept apart. */
  readonly base: Address['of'] | undefined;
  readonly terms: readonly { readonly value: Expression; readonly factor: number }[];
  readonly constant: number;
}

/** Beyond this, a product of constants is no part of any address, and might not fit a word. */
const LARGEST_PART = 2 ** 17;

export function sumOf(expression: Expression): Sum {
  const terms: Sum['terms'][number][] = [];
  let base: Sum['base'];
  let constant = 0;
  const isSmall = (value: number): boolean => Math.abs(value) < LARGEST_PART;
  const gather = (value: Expression, factor: number): void => {
    const operator = value.kind === 'binary' ? value.operator : undefined;
    if (value.kind === 'integer' && isSmall(value.value)) constant += value.value * factor;
    else if (value.kind === 'address' && factor === 1 && !base) {
      base = value.of;
      constant += value.offset;
    } else if (value.kind !== 'binary') terms.push({ value, factor });
    else if (operator === 'add' || operator === 'subtract') {
      gather(value.left, factor);
      gather(value.right, operator === 'add' ? factor : -factor);
    } else if (
      operator === 'multiply' &&
      value.right.kind === 'integer' &&
      isSmall(value.right.value * factor)
    )
      gather(value.left, factor * value.right.value);
    else terms.push({ value, factor });
  };
  gather(expression, 1);
  return { base, terms, constant };
}

/** A term with a factor goes first where it can, since the others can be added straight to it. */
export function expressionOf({ base, terms, constant }: Sum): Expression {
  const isPlain = ({ value, factor }: Sum['terms'][number]): boolean =>
    value.kind === 'load' && Math.abs(factor) === 1;
  const canReorder = terms.every(({ value }) => !isCall(value) && value.kind !== 'sequence');
  const ordered = canReorder ? terms.toSorted((a, b) => +isPlain(a) - +isPlain(b)) : terms;
  let total: Expression | undefined;
  for (const { value, factor } of ordered) {
    const size = multiply(value, Math.abs(factor));
    if (!total) total = factor < 0 ? negate(size) : size;
    else total = factor < 0 ? subtract(total, size) : add(total, size);
  }
  const rest = base ? addressOf(base, constant) : integer(constant);
  return total ? add(total, rest) : rest;
}
