// The bounds of arrays. Those that depend on arguments are worked out at each entry.
import { integer, load, multiply, numberOf, scalar, store } from '../intermediate/build.ts';
import type { Expression, Statement } from '../intermediate/form.ts';
import { folded } from './constants.ts';
import { evaluateInteger } from './expressions.ts';
import { fail } from '../faults.ts';
import type { Bound, Entity } from './scope.ts';
import type { Node } from './tree.ts';
import type { Unit } from './unit.ts';
import { extentOf } from './variables.ts';

function boundsOf(unit: Unit, entity: Entity, settle: (value: Expression) => Expression): Bound[] {
  const { name, at, parameter, dimensions = [] } = entity;
  const boundOf = (node: Node): Expression => {
    const value = evaluateInteger(unit, node);
    const constant = folded(value);
    if (constant) return constant;
    const message = `the size of ${name} must be constant, since it is not a dummy argument`;
    if (parameter) return settle(value);
    return node.kind === 'reference' ? unit.scope.blame(node, message) : fail(node.at, message);
  };
  const bounds: Bound[] = [];
  for (const dimension of dimensions) {
    const before = bounds.at(-1);
    if (!dimension.upper && (!parameter || dimension !== dimensions.at(-1)))
      fail(at, 'only the last bound of a dummy argument can be *');
    const bound = {
      lower: dimension.lower ? boundOf(dimension.lower) : integer(1),
      upper: dimension.upper && boundOf(dimension.upper),
      stride: before ? settle(multiply(before.stride, extentOf(before)!)) : integer(1),
    };
    if ((numberOf(extentOf(bound) ?? integer(1)) ?? 1) < 1)
      fail(dimension.upper!.at, `this upper bound of ${name} is less than its lower bound`);
    bounds.push(bound);
  }
  return bounds;
}

/** Sets an array's bounds, and gives what must be done on entry to find them. */
export function measure(unit: Unit, entity: Entity): Statement[] {
  const { code, faults, scope } = unit;
  const settle = (value: Expression): Expression => {
    if (value.kind === 'integer' || !entity.parameter) return value;
    if (value.kind === 'load' && value.address.kind === 'address' && kept.has(value.address.of))
      return value;
    const holder = scalar('', 'integer', entity.at.line);
    kept.add(holder);
    code.emit(store(holder, value));
    return load('integer', holder);
  };
  const kept = new Set<unknown>();
  return code.collect(() => {
    if (faults.guard(() => (entity.bounds = boundsOf(unit, entity, settle)))) return;
    scope.doubt(entity.name);
  });
}
