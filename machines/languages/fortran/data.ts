// DATA: the values that variables have when the program is loaded.
import { integer, numberOf } from '../intermediate/build.ts';
import {
  type Block,
  CHARACTERS_IN_A_WORD,
  type Constant,
  type Expression,
  type Type,
  WORD_BITS,
  WORDS_OF,
} from '../intermediate/form.ts';
import { folded } from './constants.ts';
import { constantInteger, evaluate, evaluateDatum } from './expressions.ts';
import { abandon, fail, type Spot } from '../faults.ts';
import type { Scanner } from './scanner.ts';
import {
  bareName,
  type Item,
  type LoopControl,
  type Node,
  readItems,
  readPrimary,
  readReference,
} from './tree.ts';
import type { DataSet, DataValue, Unit } from './unit.ts';
import {
  converted,
  literalOf,
  mismatch,
  type Text,
  type Value,
  type Word,
  word,
} from './values.ts';

const SIGN = /[-+]/y;
const QUOTED_OCTAL = /O(?=')/y;

function readSigned(scanner: Scanner): Node {
  const { at } = scanner;
  const operator = scanner.match(SIGN)?.[0];
  const operand: Node = scanner.match(QUOTED_OCTAL)
    ? { kind: 'reference', at, name: `O${scanner.literal()!.text}` }
    : readPrimary(scanner);
  return operator ? { kind: 'unary', at, operator, operand } : operand;
}

export function readDataValues(scanner: Scanner): DataValue[] {
  scanner.expect('/');
  const values = scanner.list(() => {
    const first = readSigned(scanner);
    if (scanner.accept('*')) return { count: first, value: readSigned(scanner) };
    return { count: undefined, value: first };
  });
  if (!scanner.accept('/')) scanner.missing('a comma or "/"');
  return values;
}

/** `O377777777777`, which is read as a name. */
function octalOf({ scope }: Unit, node: Node, type: Type): Constant | undefined {
  const name = bareName(node.kind === 'unary' ? node.operand : node) ?? '';
  if (!/^O\d+$/.test(name) || scope.entities.get(name)?.value) return undefined;
  if (/[89]/.test(name)) fail(node.at, 'an octal constant has no digit 8 or 9');
  const ones = (1n << BigInt(WORD_BITS * WORDS_OF[type])) - 1n;
  const bits = BigInt(`0o${name.slice(1)}`);
  if (bits > ones) fail(node.at, 'this octal constant has more digits than its variable holds');
  const isNegative = node.kind === 'unary' && node.operator === '-';
  return { kind: 'bits', type, value: isNegative ? bits ^ ones : bits };
}

function placeOf(address: Expression | undefined, at: Spot): [Block, number] {
  if (address?.kind === 'address' && address.of.kind === 'block')
    return [address.of, address.offset];
  fail(at, 'DATA needs a variable here, or an element with constant subscripts');
}

function checkWithin(storage: Block, firstWord: number, endWord: number, at: Spot): void {
  if (firstWord < 0 || endWord > storage.words) fail(at, 'this element lies outside its array');
}

/** Gives the values of one set to its variables, in turn. */
class Filling {
  #index = 0;
  /** How many copies of the value in hand remain. */
  #copies = 0;
  #isShort = false;

  constructor(
    readonly unit: Unit,
    readonly values: readonly DataValue[],
  ) {}

  /** The value in hand, if any is left. */
  next(): Node | undefined {
    if (this.#copies === 0 && this.#index < this.values.length) {
      const { count } = this.values[this.#index++]!;
      this.#copies = count ? constantInteger(this.unit, count, 'a repeat count') : 1;
      if (this.#copies < 1) fail(count!.at, 'a repeat count must be at least 1');
    }
    return this.#copies > 0 ? this.values[this.#index - 1]!.value : undefined;
  }

  #take(wanted: number): number {
    const taken = Math.min(wanted, this.#copies);
    this.#copies -= taken;
    return taken;
  }

  fill(items: readonly Item[]): void {
    for (const item of items) {
      if (item.kind === 'loop') this.#loop(item.control, item.items);
      else this.#fillOne(item);
    }
  }

  #loop(control: LoopControl, items: readonly Item[]): void {
    const { unit } = this;
    const { name, at } = control.variable;
    const [first = 1, last = 1, step = 1] = [control.first, control.last, control.step].map(
      (node) => node && constantInteger(unit, node, 'a limit of a loop in DATA'),
    );
    if (step === 0) fail(at, 'the step of a loop cannot be 0');
    const bindings = new Map(unit.scope.bindings);
    for (let index = first; (last - index) * step >= 0 && !this.#isShort; index += step) {
      bindings.set(name, word(at, integer(index)));
      unit.scope.within(bindings, () => this.fill(items));
    }
  }

  #fillOne(node: Node): void {
    const { scope, faults } = this.unit;
    if (node.kind !== 'reference') fail(node.at, 'DATA needs a variable here');
    const entity = scope.entity(node);
    if (entity.parameter) fail(node.at, `${node.name} is a dummy argument, and cannot be in DATA`);
    if (scope.isDoubtful(node.name)) abandon();
    if (node.list && !entity.bounds && !entity.formula)
      scope.blame(node, `${node.name} has subscripts here, but no DIMENSION`);
    const target = evaluateDatum(this.unit, node);
    const elements = target.whole ? numberOf(target.whole.elements!)! : 1;
    for (let done = 0; done < elements && !this.#isShort;) {
      const value = this.next();
      if (!value) {
        this.#isShort = true;
        return faults.warn(node.at, `the values run out before ${node.name} is filled`);
      }
      done +=
        target.type === 'character'
          ? this.#giveText(target, value, done, elements - done)
          : this.#giveWords(target, value, done, elements - done);
    }
  }

  #constant(node: Node): Value {
    const name = bareName(node);
    if (node.kind === 'reference' && !this.unit.scope.entities.get(name ?? '')?.value)
      this.unit.scope.blame(
        node,
        `${node.name} is not a constant, so it cannot be a value in DATA`,
      );
    return evaluate(this.unit, node);
  }

  /** Each of these gives the value to some elements from that one on, and says to how many. */
  #giveText({ pieces: [piece], at }: Text, node: Node, element: number, room: number): number {
    const value = this.#constant(node);
    const literal = literalOf(value) ?? mismatch(value, 'text in quotation marks');
    const [storage, start] = placeOf(piece!.word, at);
    const [offset, length] = [numberOf(piece!.offset), numberOf(piece!.length)];
    if (offset === undefined || length === undefined) return placeOf(undefined, at)[1];
    const count = this.#take(room);
    const character = start * CHARACTERS_IN_A_WORD + offset + element * length;
    checkWithin(storage, offset, (character + count * length) / CHARACTERS_IN_A_WORD, at);
    this.unit.faults.spend(at, (count * length) / CHARACTERS_IN_A_WORD);
    storage.initial.push({
      character,
      text: literal.slice(0, length).padEnd(length).repeat(count),
    });
    return count;
  }

  #giveWords(target: Word, node: Node, element: number, room: number): number {
    const { type } = target.expression;
    const size = WORDS_OF[type];
    const [storage, start] = placeOf(target.address, target.at);
    const constants = this.#constantsFor(target, node, room);
    const count = this.#take(constants.length > 1 ? 1 : room);
    const first = start + element * size;
    checkWithin(storage, first, first + constants.length * count * size, target.at);
    constants.forEach((value, index) =>
      storage.initial.push({ offset: first + index * size, value, count }),
    );
    return constants.length * count;
  }

  /** Long text runs on through the elements of an array that is named whole. */
  #constantsFor(target: Word, node: Node, room: number): Constant[] {
    const { type } = target.expression;
    const octal = octalOf(this.unit, node, type);
    if (octal) return [octal];
    const value = this.#constant(node);
    const literal = literalOf(value);
    if (literal === undefined) {
      if (value.type === 'typeless' && value.expression.kind === 'bits')
        return [{ ...value.expression, type }];
      const constant = folded(converted(target.type, value));
      return [constant ?? fail(node.at, 'this is not a constant that its variable can hold')];
    }
    const width = WORDS_OF[type] * CHARACTERS_IN_A_WORD;
    const length = Math.min(room, Math.ceil(literal.length / width));
    this.unit.faults.spend(node.at, length);
    if (literal.trimEnd().length > length * width)
      this.unit.faults.warn(
        node.at,
        `only the first ${length * width} characters of this text fit`,
      );
    return Array.from({ length }, (_, index) => {
      return { kind: 'text', type, value: literal.slice(index * width, (index + 1) * width) };
    });
  }
}

export function initialise(unit: Unit, { items, values }: DataSet): void {
  const filling = new Filling(unit, values);
  unit.code.collect(() => {
    filling.fill(items);
    const spare = filling.next();
    if (spare) fail(spare.at, 'there are more values here than variables to take them');
  });
}

export function translateData(unit: Unit, scanner: Scanner): void {
  do {
    const items = readItems(scanner, () => readReference(scanner, 'a variable'));
    initialise(unit, { items, values: readDataValues(scanner) });
  } while (scanner.accept(',') || !scanner.isAtEnd);
}
