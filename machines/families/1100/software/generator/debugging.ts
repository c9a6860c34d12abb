// Tells the debugger where a procedure's variables are, once the linker has placed it.
import {
  type Formula,
  isOperator,
  type Scope,
  type StoredVariable,
} from '../../../../core/variables.ts';
import type { Expression, Variable } from '../../../../languages/intermediate/form.ts';
import { blockAt, childrenOf } from '../../../../languages/intermediate/walk.ts';
import type { Address } from '../linker/element.ts';
import type { Generated } from './layout.ts';
import { CODE_COUNTER, placeIn } from './storage.ts';

export function scopeOf(
  { procedure, code, storage, displacements }: Generated,
  loaded: (address: Address) => number,
): Scope {
  const placed = new Set<unknown>(storage.blocks);
  /** What cannot be said gives NaN, and its variable is left out. */
  const formulaOf = (value: Expression): Formula => {
    if (value.kind === 'integer') return [value.value];
    if (value.kind === 'address')
      return [placed.has(value.of) ? loaded(storage.placeOf(value.of, value.offset)) : NaN];
    const operator = 'operator' in value ? value.operator : value.kind;
    if (!isOperator(operator)) return [NaN];
    return [...(childrenOf(value) as Expression[]).flatMap(formulaOf), operator];
  };

  const stored = ({ name, type, address, length, bounds }: Variable): StoredVariable => ({
    name,
    type,
    address: formulaOf(address),
    ...(length && { length: formulaOf(length) }),
    bounds: bounds.map(({ lower, upper }) => [formulaOf(lower), upper ? formulaOf(upper) : []]),
    displaced: displacements
      .filter(({ block }) => block === blockAt(address))
      .map(({ from, to, value }) => ({
        first: loaded(storage.placeOf(from)),
        end: loaded(storage.placeOf(to)),
        value: formulaOf(value),
      })),
  });
  const isKnown = ({ address, length = [], bounds, displaced }: StoredVariable): boolean =>
    ![address, length, bounds, displaced.map(({ value }) => value)].flat(3).includes(NaN);
  const first = loaded(placeIn(CODE_COUNTER, 0));
  const variables = procedure.variables.map(stored).filter(isKnown);
  return { name: procedure.name || 'MAIN', first, end: first + code.length, variables };
}
