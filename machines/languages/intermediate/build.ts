// Makes expressions and statements of the intermediate form, folding what is constant. Floating
// arithmetic is left to the machine, whose results are cut where ours would be exact.
import {
  type Address,
  type Binary,
  type Block,
  type Call,
  type Constant,
  type Expression,
  type Initial,
  type Label,
  LARGEST_INTEGER,
  type Relation,
  type Statement,
  type Store,
  type Type,
  type Unary,
  WORDS_OF,
} from './form.ts';
import { negatedRatio, type Ratio, ratioOf } from './ratio.ts';

export function integer(value: number): Constant {
  return { kind: 'integer', type: 'integer', value: value + 0 };
}

export function floating(type: 'real' | 'double', value: Ratio): Constant {
  return { kind: 'floating', type, value };
}

export const TRUE = integer(1);
export const FALSE = integer(0);

export function isConstant(expression: Expression): expression is Constant {
  return ['integer', 'floating', 'complex', 'bits', 'text'].includes(expression.kind);
}

/** The value of an integer constant. */
export function numberOf(expression: Expression): number | undefined {
  return expression.kind === 'integer' ? expression.value : undefined;
}

export function block(name: string, words: number, line: number, initial: Initial[] = []): Block {
  return { kind: 'block', name, words, line, initial, isCommon: false, isUnaliased: false };
}

/** A block for one value that nothing else can reach. */
export function scalar(name: string, type: Type, line: number): Block {
  return { ...block(name, WORDS_OF[type], line), isUnaliased: true };
}

export function label(name = ''): Label {
  return { kind: 'label', name };
}

export function addressOf(of: Address['of'], offset = 0): Address {
  return { kind: 'address', type: 'integer', of, offset };
}

export function external(name: string): Address {
  return addressOf({ kind: 'external', name });
}

export function load(type: Type, from: Expression | Block): Expression {
  return { kind: 'load', type, address: from.kind === 'block' ? addressOf(from) : from };
}

export function store(to: Expression | Block, value: Expression): Store {
  return { kind: 'store', address: to.kind === 'block' ? addressOf(to) : to, value };
}

export function jump(to: Label): Statement {
  return { kind: 'jump', to: addressOf(to) };
}

export function place(at: Label): Statement {
  return { kind: 'place', label: at };
}

export function branch(condition: Expression, to: Label): Statement {
  return { kind: 'branch', condition, to };
}

export function call(
  type: Type,
  routine: Expression | string,
  addresses: readonly Expression[],
  isPure = false,
): Call {
  const entry = typeof routine === 'string' ? external(routine) : routine;
  return { kind: 'call', type, routine: entry, addresses, isPure };
}

/** A call for its effect alone. */
export function perform(routine: Expression | string, addresses: readonly Expression[]): Statement {
  return { kind: 'evaluate', value: call('integer', routine, addresses) };
}

export const FRAME: Expression = { kind: 'frame', type: 'integer' };

export function activate(
  type: Type,
  routine: Expression | string,
  values: readonly Expression[],
  isPure = false,
): Expression {
  const start = typeof routine === 'string' ? external(routine) : routine;
  return { kind: 'activate', type, routine: start, values, isPure };
}

export function sequence(before: readonly Statement[], value: Expression): Expression {
  return before.length === 0 ? value : { kind: 'sequence', type: value.type, before, value };
}

/** An address to pass a value by. Each use has its own copy, since a callee may store into it. */
export function addressOfCopy(value: Expression, line: number): Expression {
  if (!isConstant(value) && value.kind !== 'address') {
    const temporary = scalar('', value.type, line);
    return sequence([store(temporary, value)], addressOf(temporary));
  }
  return addressOf(block('', WORDS_OF[value.type], line, [{ offset: 0, value, count: 1 }]));
}

function unary(operator: Unary['operator'], type: Type, operand: Expression): Unary {
  return { kind: 'unary', type, operator, operand };
}

export function negate(operand: Expression): Expression {
  if (operand.kind === 'integer') return integer(0 - operand.value);
  if (operand.kind === 'floating') return floating(operand.type, negatedRatio(operand.value));
  if (operand.kind === 'complex')
    return { ...operand, parts: [negatedRatio(operand.parts[0]), negatedRatio(operand.parts[1])] };
  if (operand.kind === 'unary' && operand.operator === 'negate') return operand.operand;
  return unary('negate', operand.type, operand);
}

/** Unlike `negate`, it makes all ones of a constant zero. */
export function complement(operand: Expression): Expression {
  return unary('negate', operand.type, operand);
}

export function magnitude(operand: Expression): Expression {
  if (operand.kind === 'integer') return integer(Math.abs(operand.value));
  return unary('magnitude', operand.type, operand);
}

export function imaginary(operand: Expression): Expression {
  if (operand.kind === 'complex') return floating('real', operand.parts[1]);
  return unary('imaginary', 'real', operand);
}

export function convert(type: Type, operand: Expression): Expression {
  if (operand.type === type) return operand;
  if (type === 'complex')
    return binary('pair', convert('real', operand), floating('real', ratioOf(0)));
  if (operand.type === 'complex') return convert(type, reinterpret('real', operand));
  if (operand.kind === 'integer' && type !== 'integer')
    return floating(type, ratioOf(operand.value));
  return unary('convert', type, operand);
}

export function reinterpret(type: Type, operand: Expression): Expression {
  if (operand.type === type) return operand;
  if (operand.kind === 'text') return { ...operand, type };
  if (operand.kind === 'complex' && type === 'real') return floating(type, operand.parts[0]);
  if (operand.kind === 'load' && WORDS_OF[type] <= WORDS_OF[operand.type])
    return { ...operand, type };
  return unary('reinterpret', type, operand);
}

type Fold = (left: number, right: number) => number;

/** Negative operands have other bits on the machine than they have here. */
function onBits(fold: (left: bigint, right: bigint) => bigint): Fold {
  return (left, right) => (left < 0 || right < 0 ? NaN : Number(fold(BigInt(left), BigInt(right))));
}

const FOLDS: Readonly<Partial<Record<Binary['operator'], Fold>>> = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  divide: (left, right) => (left - (left % right)) / right,
  remainder: (left, right) => left % right,
  least: Math.min,
  greatest: Math.max,
  and: onBits((left, right) => left & right),
  or: onBits((left, right) => left | right),
  xor: onBits((left, right) => left ^ right),
  'shift-left': onBits((left, right) => left << (right % 128n)),
  'shift-right': onBits((left, right) => left >> right),
};

/** Constants gather on the right of a sum, where they fold, or join an address. */
function plus(left: Expression, amount: number): Expression {
  if (amount === 0) return left;
  if (left.kind === 'address') return addressOf(left.of, left.offset + amount);
  if (left.kind === 'binary' && left.operator === 'add' && left.right.kind === 'integer') {
    const total = left.right.value + amount;
    if (Math.abs(total) <= LARGEST_INTEGER) return plus(left.left, total);
  }
  return { kind: 'binary', type: 'integer', operator: 'add', left, right: integer(amount) };
}

function simplified(
  operator: Binary['operator'],
  left: Expression,
  right: Expression,
): Expression | undefined {
  const [first, second] = [numberOf(left), numberOf(right)];
  if (first !== undefined && second !== undefined) {
    const value = FOLDS[operator]?.(first, second) ?? NaN;
    return Math.abs(value) <= LARGEST_INTEGER ? integer(value) : undefined;
  }
  if (first !== undefined && ['add', 'multiply', 'and', 'or', 'xor'].includes(operator))
    return binary(operator, right, left);
  if (second === undefined) return undefined;
  if (operator === 'add') return plus(left, second);
  if (operator === 'subtract') return plus(left, -second);
  const neutral = { multiply: 1, divide: 1, 'shift-left': 0, 'shift-right': 0, or: 0, xor: 0 };
  return neutral[operator as keyof typeof neutral] === second ? left : undefined;
}

export function binary(
  operator: Binary['operator'],
  left: Expression,
  right: Expression,
): Expression {
  if (operator === 'pair' && left.kind === 'floating' && right.kind === 'floating')
    return { kind: 'complex', type: 'complex', parts: [left.value, right.value] };
  const type = operator === 'pair' ? 'complex' : left.type;
  const simpler = type === 'integer' ? simplified(operator, left, right) : undefined;
  return simpler ?? { kind: 'binary', type, operator, left, right };
}

type Term = Expression | number;

function onTerms(operator: Binary['operator']): (left: Term, right: Term) => Expression {
  const whole = (term: Term): Expression => (typeof term === 'number' ? integer(term) : term);
  return (left, right) => binary(operator, whole(left), whole(right));
}

export const add = onTerms('add');
export const subtract = onTerms('subtract');
export const multiply = onTerms('multiply');
export const divide = onTerms('divide');

export const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  '<': '>=',
  '<=': '>',
  '=': '/=',
  '/=': '=',
  '>=': '<',
  '>': '<=',
};

export function compare(relation: Relation, left: Expression, right: Expression): Expression {
  if (left.kind !== 'integer' || right.kind !== 'integer')
    return { kind: 'compare', type: 'integer', relation, left, right };
  const holding = [
    ['<', '<=', '/='],
    ['<=', '=', '>='],
    ['>', '>=', '/='],
  ];
  return holding[Math.sign(left.value - right.value) + 1]!.includes(relation) ? TRUE : FALSE;
}

export function choose(condition: Expression, ifTrue: Expression, ifFalse: Expression): Expression {
  if (condition.kind === 'integer' && condition.value >= 0)
    return condition.value % 2 === 1 ? ifTrue : ifFalse;
  return { kind: 'choose', type: ifTrue.type, condition, ifTrue, ifFalse };
}

export function not(condition: Expression): Expression {
  if (condition.kind !== 'compare') return choose(condition, FALSE, TRUE);
  return { ...condition, relation: OPPOSITE[condition.relation] };
}

/** The second is evaluated only if the first does not settle it. */
export function both(first: Expression, second: Expression): Expression {
  return choose(first, second, FALSE);
}

export function either(first: Expression, second: Expression): Expression {
  return choose(first, TRUE, second);
}
