// Where variables, array elements and substrings are.
import { counted } from '../../basics/words.ts';
import {
  add,
  addressOf,
  block,
  compare,
  either,
  FALSE,
  integer,
  load,
  multiply,
  numberOf,
  scalar,
  subtract,
} from '../intermediate/build.ts';
import {
  CHARACTERS_IN_A_WORD,
  type Expression,
  type Variable,
  WORDS_OF,
} from '../intermediate/form.ts';
import {
  DESCRIPTOR_WORDS,
  describedBlock,
  describedPiece,
  literalArgument,
  literalText,
  pieceAt,
  wordsFor,
} from './characters.ts';
import { fail, type Spot } from '../faults.ts';
import type { Bound, Entity } from './scope.ts';
import type { Named } from './tree.ts';
import type { Unit } from './unit.ts';
import { literalOf, machineType, type Piece, type Text, type Value } from './values.ts';

/** No address has more than 18 bits. */
export const MOST_WORDS = 2 ** 18;

export interface Subscript {
  readonly at: Spot;
  readonly expression: Expression;
}

export function extentOf({ lower, upper }: Bound): Expression | undefined {
  return upper && add(subtract(upper, lower), 1);
}

export function elementsOf({ bounds }: Entity): Expression | undefined {
  const last = bounds?.at(-1);
  if (!last) return integer(1);
  const extent = extentOf(last);
  return extent && multiply(last.stride, extent);
}

/** Sizes in storage are counted in characters. */
export function elementSize({ scope }: Unit, entity: Entity): number {
  const { type, length } = scope.typeOf(entity);
  if (type !== 'character') return WORDS_OF[machineType(type)] * CHARACTERS_IN_A_WORD;
  const message = `${entity.name} needs a length: only a dummy argument or a constant has *(*)`;
  return length ?? scope.blame(entity, message);
}

export function sizeOf(unit: Unit, entity: Entity): number {
  const elements = elementsOf(entity);
  const size = ((elements && numberOf(elements)) ?? Infinity) * elementSize(unit, entity);
  if (wordsFor(size) > MOST_WORDS)
    unit.scope.blame(entity, `${entity.name} is larger than the whole of storage`);
  return size;
}

/** A variable that shares no storage gets its own when it is first used. */
export function allocate(unit: Unit, entity: Entity): void {
  if (entity.address || entity.piece) return;
  const { name, at, parameter } = entity;
  const { type, length } = unit.scope.typeOf(entity);
  if (parameter && type === 'character')
    entity.piece = describedPiece(load('integer', parameter), length);
  else if (parameter) entity.address = load('integer', parameter);
  else if (type === 'character') {
    const words = wordsFor(sizeOf(unit, entity));
    const argument = addressOf(describedBlock(name, words, length!, at.line), DESCRIPTOR_WORDS);
    entity.piece = { ...pieceAt(argument, length!), argument };
  } else if (entity.bounds || entity.isAliased)
    entity.address = addressOf(block(name, wordsFor(sizeOf(unit, entity)), at.line));
  else entity.address = addressOf(scalar(name, machineType(type), at.line));
}

/** Splits off what is constant in a sum. */
function termsOf(expression: Expression): [Expression | undefined, number] {
  if (expression.kind === 'integer') return [undefined, expression.value];
  if (expression.kind !== 'binary' || expression.operator !== 'add') return [expression, 0];
  const constant = numberOf(expression.right);
  return constant === undefined ? [expression, 0] : [expression.left, constant];
}

/** `start` plus each distance times its scale, with the constants gathered. */
function displaced(start: Expression, steps: readonly [Expression, Expression][]): Expression {
  const terms: Expression[] = [];
  let constant: Expression = integer(0);
  for (const [distance, scale] of steps) {
    const [varying, fixed] = termsOf(distance);
    if (scale.kind !== 'integer') {
      if (varying || fixed !== 0) terms.push(multiply(distance, scale));
      continue;
    }
    constant = add(constant, multiply(fixed, scale));
    if (varying) terms.push(multiply(varying, scale));
  }
  if (start.kind === 'address') return terms.reduce(add, add(start, constant));
  return add(terms.reduce(add, start), constant);
}

function checked(
  { code, program }: Unit,
  name: string,
  index: Expression,
  lower: Expression | undefined,
  upper: Expression | undefined,
): Expression {
  if (!program.options.isChecked) return index;
  const held = code.hold(index);
  const isLow = lower ? compare('<', held, lower) : FALSE;
  const isOutside = upper ? either(isLow, compare('>', held, upper)) : isLow;
  if (numberOf(isOutside) !== 0)
    code.when(isOutside, () => code.call('RANGE$', literalArgument(code, name), code.lend(held)));
  return held;
}

/** Period code gives a last bound of 1 to an array whose storage is really another's. */
function trueUpperBound(entity: Entity, bound: Bound): Expression | undefined {
  const isOpen = bound === entity.bounds!.at(-1) && (entity.parameter || entity.isAliased);
  return isOpen && bound.upper && numberOf(bound.upper) === 1 ? undefined : bound.upper;
}

/** Whether a constant subscript is known to be out of its bounds. */
export function isOutside(entity: Entity, dimension: number, index: Expression): boolean {
  const bound = entity.bounds![dimension]!;
  const [value, upper] = [numberOf(index) ?? NaN, trueUpperBound(entity, bound)];
  return value < (numberOf(bound.lower) ?? NaN) || value > ((upper && numberOf(upper)) ?? NaN);
}

/** The variable, or an array's element, or its first element if there are no subscripts. */
export function variableAt(
  unit: Unit,
  named: Named,
  entity: Entity,
  subscripts?: readonly Subscript[],
): Value {
  const { at, name } = named;
  const { type } = unit.scope.typeOf(named);
  const { bounds = [] } = entity;
  allocate(unit, entity);
  if (subscripts && subscripts.length !== bounds.length) {
    const given = counted(subscripts.length, 'subscript');
    unit.scope.blame(
      named,
      `${name} has ${counted(bounds.length, 'dimension')}, but ${given} here`,
    );
  }
  const steps = (size: Expression | number): [Expression, Expression][] =>
    (subscripts ?? []).map(({ at: spot, expression }, dimension) => {
      const bound = bounds[dimension]!;
      if (!entity.parameter && !entity.isAliased && isOutside(entity, dimension, expression))
        unit.faults.warn(spot, `this subscript is outside the bounds of ${name}`);
      const index = checked(unit, name, expression, bound.lower, trueUpperBound(entity, bound));
      return [subtract(index, bound.lower), multiply(bound.stride, size)];
    });
  const whole = entity.bounds && !subscripts ? { name, elements: elementsOf(entity) } : undefined;
  if (type === 'character') {
    const first = entity.piece!;
    const offset = displaced(first.offset, steps(first.length));
    const piece = subscripts ? { ...first, offset, argument: undefined } : first;
    return { at, type, pieces: [piece], isVariable: true, whole };
  }
  const held = machineType(type);
  const address = displaced(entity.address!, steps(WORDS_OF[held]));
  return { at, type, expression: load(held, address), address, whole };
}

export function substringOf(
  unit: Unit,
  { name, at }: Named,
  text: Text,
  from: Expression = integer(1),
  to?: Expression,
): Text {
  const whole = text.pieces[0]!;
  const [low, high] = [numberOf(from), numberOf(to ?? whole.length)];
  if ((low ?? 1) < 1 || (high ?? 0) > (whole.most ?? Infinity))
    fail(at, `this substring lies outside ${name}`);
  if (low !== undefined && high !== undefined && low > high)
    fail(at, `this substring of ${name} ends before it begins`);
  const literal = literalOf(text);
  if (literal !== undefined && low && high)
    return literalText(unit.code, at, literal.slice(low - 1, high));
  const first = unit.code.hold(checked(unit, name, from, integer(1), undefined));
  const last = to ? checked(unit, name, to, undefined, whole.length) : whole.length;
  const length = to === from ? integer(1) : add(subtract(last, first), 1);
  const piece: Piece = {
    word: whole.word,
    offset: add(whole.offset, subtract(first, 1)),
    length,
    most: numberOf(length) ?? whole.most,
  };
  return { at, type: 'character', pieces: [piece], isVariable: text.isVariable };
}

export function characterAddress({ word, offset }: Piece): Expression {
  return add(multiply(word, CHARACTERS_IN_A_WORD), offset);
}

/** For the storage map and the debugger. */
export function variablesOf({ scope }: Unit): Variable[] {
  return [...scope.entities.values()].flatMap((entity) => {
    const { name, piece, role } = entity;
    const address = piece ? characterAddress(piece) : entity.address;
    if (!address || role !== 'variable') return [];
    const bounds = (entity.bounds ?? []).map((bound) => ({
      lower: bound.lower,
      upper: entity.parameter ? trueUpperBound(entity, bound) : bound.upper,
    }));
    return [{ name, type: scope.typeOf(entity).type, address, length: piece?.length, bounds }];
  });
}
