// Tells the debugger where a procedure's variables are, once the linker has placed it.
import {
  type Formula,
  isOperator,
  type Scope,
  type StoredVariable,
} from '../../../../core/variables.ts';
import type { Expression, Label, Variable } from '../../../../languages/intermediate/form.ts';
import { blockAt, childrenOf } from '../../../../languages/intermediate/walk.ts';
import type { Address } from '../linker/element.ts';
import type { Generated, Piece } from './layout.ts';
import { CODE_COUNTER, placeIn, type Storage } from './storage.ts';

type Loaded = (address: Address) => number;

export function scopesOf({ pieces, storage }: Generated, loaded: Loaded): Scope[] {
  const placed = new Set<unknown>(storage.blocks);
  return pieces.map((piece) => scopeOf(piece, storage, placed, loaded));
}

function scopeOf(
  { procedure, origin, code, unseen, displacements }: Piece,
  storage: Storage,
  placed: ReadonlySet<unknown>,
  loaded: Loaded,
): Scope {
  const placeOf = (label: Label): number => loaded(storage.placeOf(label));
  /** What cannot be said gives NaN, and its variable is left out. */
  const formulaOf = (value: Expression): Formula => {
    if (value.kind === 'integer') return [value.value];
    if (value.kind === 'address')
      return [placed.has(value.of) ? loaded(storage.placeOf(value.of, value.offset)) : NaN];
    const operator = 'operator' in value ? value.operator : value.kind;
    if (!isOperator(operator)) return [NaN];
    return [...(childrenOf(value) as Expression[]).flatMap(formulaOf), operator];
  };

  const stored = ({
    name,
    type,
    address,
    length,
    bounds,
    hasBrackets,
    field,
    extent,
    unless,
  }: Variable): StoredVariable => ({
    name,
    type,
    address: formulaOf(address),
    ...(length && { length: formulaOf(length) }),
    bounds: bounds.map(({ lower, upper }) => [formulaOf(lower), upper ? formulaOf(upper) : []]),
    ...(hasBrackets && { hasBrackets }),
    ...(field && { field }),
    ...(extent && { extent: [placeOf(extent[0]), placeOf(extent[1])] as const }),
    ...(unless && { unless: formulaOf(unless) }),
    displaced: displacements
      .filter(({ block }) => block === blockAt(address))
      .map(({ from, to, value }) => ({
        first: placeOf(from),
        end: placeOf(to),
        value: formulaOf(value),
      })),
  });
  const isKnown = ({ address, length = [], bounds, displaced }: StoredVariable): boolean =>
    ![address, length, bounds, displaced.map(({ value }) => value)].flat(3).includes(NaN);
  const first = loaded(placeIn(CODE_COUNTER, origin));
  const variables = procedure.variables.map(stored).filter(isKnown);
  const { name, outer } = procedure;
  return {
    name: name || 'MAIN',
    first: first + unseen,
    end: first + code.length,
    variables,
    ...(outer && { outer: { at: placeOf(outer.at), frame: formulaOf(outer.frame) } }),
  };
}
