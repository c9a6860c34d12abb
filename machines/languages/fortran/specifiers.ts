// The list in parentheses of an input or output statement, and its END=, ERR= and IOSTAT=.
import { addressOf, branch, compare, integer, load, store } from '../intermediate/build.ts';
import type { Block, Expression } from '../intermediate/form.ts';
import { integerTarget } from './assignment.ts';
import { evaluate } from './expressions.ts';
import { fail, type Spot } from '../faults.ts';
import { CATCHES_END, CATCHES_ERROR, CONDITIONS } from './io-calls.ts';
import type { Scanner } from './scanner.ts';
import { commonBlock } from './storage.ts';
import { type LabelUse, type Node, readNode } from './tree.ts';
import type { Unit } from './unit.ts';
import { mismatch, type Value, wholeNumber } from './values.ts';

export type Specifier = Node | { readonly kind: 'star'; readonly at: Spot };
export type Specifiers = Map<string, Specifier>;

const KEYWORD = /([A-Z]+)=(?!=)/y;

export function readSpecifier(scanner: Scanner): Specifier {
  const { at } = scanner;
  return scanner.accept('*') ? { kind: 'star', at } : readNode(scanner);
}

/** The first few may be given by their places, in the order of `placed`. */
export function readSpecifiers(
  scanner: Scanner,
  placed: readonly string[],
  others: readonly string[],
): Specifiers {
  const specifiers: Specifiers = new Map();
  const known = [...placed, ...others, 'ERR', 'IOSTAT'];
  const readOne = (): void => {
    const { at } = scanner;
    const keyword = scanner.match(KEYWORD)?.[1] ?? placed[specifiers.size];
    if (!keyword) fail(at, 'this needs a keyword before it, such as ERR=');
    if (!known.includes(keyword))
      fail(at, `${keyword}= is not known in this statement, which takes ${known.join(', ')}`);
    if (specifiers.has(keyword)) fail(at, `${keyword}= is given twice`);
    specifiers.set(keyword, readSpecifier(scanner));
  };
  scanner.parenthesised(() => scanner.list(readOne));
  return specifiers;
}

export function nodeOf(specifier: Specifier): Node {
  return specifier.kind === 'star'
    ? fail(specifier.at, 'a value is needed here, not "*"')
    : specifier;
}

export function labelOf(specifier: Specifier): LabelUse | undefined {
  if (specifier.kind === 'label') return specifier;
  if (specifier.kind !== 'number' || specifier.value.kind !== 'integer') return undefined;
  return { at: specifier.at, number: specifier.value.value };
}

export function unitNumber({ code }: Unit, value: Value): Expression {
  if (value.type !== 'integer' && value.type !== 'typeless')
    mismatch(value, 'an INTEGER unit number');
  return code.lend(wholeNumber(value));
}

/** The argument for a specifier that is a number. */
export function numberArgument(unit: Unit, specifier: Specifier): Expression {
  return unit.code.lend(wholeNumber(evaluate(unit, nodeOf(specifier))));
}

export function conditionsOf(unit: Unit): Block {
  const { common, words } = CONDITIONS;
  const known = unit.blocks.find(({ name }) => name === common);
  if (known) return known;
  unit.blocks.push(commonBlock(common, words, unit.code.line));
  return unit.blocks.at(-1)!;
}

/** `work` makes the calls. If failures are caught, it is given the condition that there was one. */
export function catching(
  unit: Unit,
  specifiers: Specifiers,
  work: (hasFailed?: Expression) => void,
): void {
  const { code, flow } = unit;
  const [onEnd, onError] = ['END', 'ERR'].map((keyword) => {
    const given = specifiers.get(keyword);
    return given && flow.target(labelOf(given) ?? fail(given.at, `${keyword}= needs a label`));
  });
  const variable = specifiers.get('IOSTAT');
  if (!onEnd && !onError && !variable) return work();
  const status = addressOf(conditionsOf(unit), CONDITIONS.status);
  const caught = addressOf(conditionsOf(unit), CONDITIONS.caught);
  const zero = integer(0);
  const kinds = (onEnd || variable ? CATCHES_END : 0) + (onError || variable ? CATCHES_ERROR : 0);
  code.emit(store(caught, integer(kinds)));
  work(compare('/=', load('integer', status), zero));
  const outcome = load('integer', code.copy(load('integer', status)));
  code.emit(store(status, zero), store(caught, zero));
  if (variable) code.emit(store(integerTarget(unit, nodeOf(variable)), outcome));
  if (onEnd) code.emit(branch(compare('<', outcome, zero), onEnd));
  if (onError) code.emit(branch(compare('>', outcome, zero), onError));
}
