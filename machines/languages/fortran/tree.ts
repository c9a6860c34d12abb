// Expressions and lists as they are written, and how they are read.
import { floating, integer } from '../intermediate/build.ts';
import { type Constant, LARGEST_INTEGER } from '../intermediate/form.ts';
import { decimalRatio } from '../intermediate/ratio.ts';
import { type Grammar, precedenceOf, readExpression } from '../precedence.ts';
import { checkRange } from './constants.ts';
import { fail, type Spot } from '../faults.ts';
import type { Literal, Scanner } from './scanner.ts';

export interface Named {
  readonly name: string;
  readonly at: Spot;
}

export interface LabelUse {
  readonly number: number;
  readonly at: Spot;
}

/** A name with any subscripts or arguments, and any substring. */
export interface Reference extends Named {
  readonly kind: 'reference';
  readonly list?: readonly Node[];
  readonly range?: readonly [Node | undefined, Node | undefined];
}

export type Node = { readonly at: Spot } & (
  | Reference
  | { readonly kind: 'number'; readonly value: Constant }
  | { readonly kind: 'truth'; readonly value: boolean }
  | { readonly kind: 'literal'; readonly value: Literal }
  | { readonly kind: 'pair'; readonly parts: readonly [Node, Node] }
  /** `(` is the operator of an expression in parentheses. */
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Node }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Node;
      readonly right: Node;
    }
  | { readonly kind: 'label'; readonly number: number }
);

/** `I = 1, N, 2` */
export interface LoopControl {
  readonly variable: Reference;
  readonly first: Node;
  readonly last: Node;
  readonly step: Node | undefined;
}

export type Item = Node | { readonly kind: 'loop'; readonly items: Item[]; control: LoopControl };

const PRECEDENCE = precedenceOf(
  '.EQV. .NEQV. .XOR.',
  '.OR.',
  '.AND.',
  '.LT. .LE. .EQ. .NE. .GE. .GT. < <= == /= >= >',
  '//',
  '+ -',
  '* /',
  '**',
);
const levelOf = (operator: string): number => PRECEDENCE.get(operator)!;
const OPERATOR = /\.[A-Z]+\.|\/[/=]?|[<>]=?|==|[-+*]/y;
/** The point of `1.EQ.2` is not the number's. */
const NUMBER = /(\d+(?:\.(?![A-Z]+\.)\d*)?|\.\d+)(?:([EDQ])([-+]?\d+))?/y;
const TRUTH = /\.(?:(T)(?:RUE)?|F(?:ALSE)?)\./y;
const MARKED_OCTAL = /"([0-7]{1,12})/y;
const SIGN = /[-+]/y;
const LABEL_MARK = /[*$&](?=\d)/y;
const COMPLEX_CONSTANT = /\([-+]?[\d.][-+\d.ED]*,[-+]?[\d.][-+\d.ED]*\)/y;
const LOOP_START = /[A-Z][\w$]*=(?!=)/y;
const LARGEST_LABEL = 99_999;

export function readNamed(scanner: Scanner, what?: string): Named {
  const { at } = scanner;
  return { at, name: scanner.name(what) };
}

export function readLabel(scanner: Scanner): LabelUse {
  const { at } = scanner;
  const number = Number(scanner.digits() ?? scanner.missing('a statement label'));
  if (number === 0 || number > LARGEST_LABEL) fail(at, `a label is from 1 to ${LARGEST_LABEL}`);
  return { at, number };
}

function numberOf([, digits = '', letter, exponent]: RegExpExecArray, at: Spot): Constant {
  if (letter || digits.includes('.')) {
    const type = letter && letter !== 'E' ? 'double' : 'real';
    return checkRange(floating(type, decimalRatio(digits, Number(exponent ?? 0))), at);
  }
  if (Number(digits) > LARGEST_INTEGER) fail(at, `an INTEGER can be at most ${LARGEST_INTEGER}`);
  return integer(Number(digits));
}

function readArgument(scanner: Scanner): Node {
  if (scanner.match(LABEL_MARK)) return { kind: 'label', ...readLabel(scanner) };
  return readNode(scanner);
}

function seesRange(scanner: Scanner): boolean {
  return scanner.sees('(') && scanner.text[scanner.find(':,)', scanner.position + 1)] === ':';
}

function readRange(scanner: Scanner): Reference['range'] {
  const first = scanner.sees(':') ? undefined : readNode(scanner);
  scanner.expect(':');
  return [first, scanner.sees(')') ? undefined : readNode(scanner)];
}

export function readReference(scanner: Scanner, what?: string): Reference {
  const { at, name } = readNamed(scanner, what);
  const readList = (): Node[] =>
    scanner.sees(')') ? [] : scanner.list(() => readArgument(scanner));
  const list =
    scanner.sees('(') && !seesRange(scanner) ? scanner.parenthesised(readList) : undefined;
  const range = seesRange(scanner) ? scanner.parenthesised(() => readRange(scanner)) : undefined;
  return { kind: 'reference', at, name, list, range };
}

function readGroup(scanner: Scanner, at: Spot): Node {
  const operand = readNode(scanner);
  if (!scanner.accept(',')) return { kind: 'unary', at, operator: '(', operand };
  return { kind: 'pair', at, parts: [operand, readNode(scanner)] };
}

export function readPrimary(scanner: Scanner): Node {
  const { at } = scanner;
  const number = scanner.match(NUMBER);
  if (number) return { kind: 'number', at, value: numberOf(number, at) };
  const octal = scanner.match(MARKED_OCTAL);
  if (octal)
    return {
      kind: 'number',
      at,
      value: { kind: 'bits', type: 'integer', value: BigInt(`0o${octal[1]}`) },
    };
  const literal = scanner.literal();
  if (literal) return { kind: 'literal', at, value: literal };
  const truth = scanner.match(TRUTH);
  if (truth) return { kind: 'truth', at, value: truth[1] !== undefined };
  if (scanner.sees('(')) return scanner.parenthesised(() => readGroup(scanner, at));
  return readReference(scanner, 'a value');
}

function grammarOf(scanner: Scanner): Grammar<Node> {
  const from = (level: number): Node => scanner.nested(() => readExpression(grammar, level));
  const grammar: Grammar<Node> = {
    precedence: PRECEDENCE,
    peek() {
      const operator = scanner.peek(OPERATOR)?.[0];
      if (operator && !PRECEDENCE.has(operator))
        fail(scanner.at, `${operator} is not an operator that can stand here`);
      return operator;
    },
    take(operator) {
      scanner.position += operator.length;
      return scanner.position - operator.length;
    },
    operand(least) {
      const start = scanner.position;
      const operator = scanner.accept('.NOT.') ? '.NOT.' : scanner.match(SIGN)?.[0];
      if (operator) {
        const level = operator === '.NOT.' ? levelOf('.EQ.') : Math.max(least, levelOf('*'));
        return { kind: 'unary', at: scanner.spotAt(start), operator, operand: from(level) };
      }
      const base = readPrimary(scanner);
      if (!scanner.sees('**')) return base;
      const place = grammar.take('**');
      return grammar.combine('**', base, from(levelOf('**')), place);
    },
    combine(operator, left, right, place) {
      return { kind: 'binary', at: scanner.spotAt(place), operator, left, right };
    },
  };
  return grammar;
}

export function readNode(scanner: Scanner): Node {
  return readExpression(grammarOf(scanner));
}

export function readLoopControl(scanner: Scanner): LoopControl {
  const variable: Reference = { kind: 'reference', ...readNamed(scanner, "the loop's variable") };
  scanner.expect('=');
  const first = readNode(scanner);
  scanner.expect(',');
  const last = readNode(scanner);
  return { variable, first, last, step: scanner.accept(',') ? readNode(scanner) : undefined };
}

/** Parentheses in a list hold an implied DO, or just more of the list, or begin an expression. */
function seesInnerList(scanner: Scanner): boolean {
  if (!scanner.sees('(') || scanner.peek(COMPLEX_CONSTANT)) return false;
  const { text, position } = scanner;
  const next = text[scanner.after(position)] ?? ',';
  return ',)'.includes(next) || text[scanner.find(',)', position + 1)] === ',';
}

/** The items of an input, output or DATA list. `readItem` reads one that is not in parentheses. */
export function readItems(scanner: Scanner, readItem: (scanner: Scanner) => Node): Item[] {
  const items: Item[][] = [];
  do {
    if (items.length > 0 && scanner.peek(LOOP_START))
      return [{ kind: 'loop', items: items.flat(), control: readLoopControl(scanner) }];
    const isInner = seesInnerList(scanner);
    items.push(
      isInner ? scanner.parenthesised(() => readItems(scanner, readItem)) : [readItem(scanner)],
    );
  } while (scanner.accept(','));
  return items.flat();
}

/** The name, if the node is nothing more. */
export function bareName(node: Node): string | undefined {
  return node.kind === 'reference' && !node.list && !node.range ? node.name : undefined;
}
