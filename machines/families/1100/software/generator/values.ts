// Code that leaves an expression's value in a pair of registers.
//
// A value is worked in the pair it is asked for, with the pairs above as scratch, since many
// instructions spoil the register after their own. A "heavy" expression calls something, which
// spoils them all: it is only ever worked in A0, with whatever was waiting put away first.
import { isConstant, label } from '../../../../languages/intermediate/build.ts';
import {
  type Binary,
  type Expression,
  type Type,
  type Unary,
  WORDS_OF,
} from '../../../../languages/intermediate/form.ts';
import {
  childrenOf,
  hasEffects,
  isCall,
  type Node,
} from '../../../../languages/intermediate/walk.ts';
import { IMMEDIATE } from '../../processor/word.ts';
import { A0, at, type Code, immediate, type Operand, register, X11 } from './code.ts';
import type { Generator } from './generator.ts';
import { LAST_PAIR } from './operands.ts';
import { helperOf, mnemonicOf } from './selection.ts';

/** A fraction whose point is at its right has this characteristic. */
const WHOLE_CHARACTERISTIC = 0o200 + 27;
const COMMUTATIVE = ['add', 'multiply', 'and', 'or', 'xor', 'least', 'greatest'];

export class Values {
  private readonly code: Code;
  private readonly heaviness = new Map<Node, boolean>();

  constructor(private readonly generator: Generator) {
    this.code = generator.code;
  }

  isHeavy(node: Node): boolean {
    if (!this.heaviness.has(node)) {
      const calls = isCall(node) || node.kind === 'sequence';
      const isHeavy =
        calls ||
        helperOf(node, this.generator.hasDoubles) !== undefined ||
        childrenOf(node).some((child) => this.isHeavy(child));
      this.heaviness.set(node, isHeavy);
    }
    return this.heaviness.get(node)!;
  }

  into(value: Expression, a: number): void {
    const found = this.anywhere(value, a);
    if (found !== a) this.code.emit('LA', a, register(found));
  }

  /** Gives the register where it has come to lie, which must not be changed unless it is of the pair. */
  anywhere(value: Expression, a: number): number {
    const { operands, conditions, calls, frames } = this.generator;
    const home = operands.homeOf(value);
    if (home !== undefined && home >= A0) return home;
    if (operands.isStored(value)) return this.load(value.type, a, operands.of(value, a));
    if (value.kind === 'unary') return this.unary(value, a);
    if (value.kind === 'binary') return this.binary(value, a);
    if (value.kind === 'call') calls.call(value);
    else if (value.kind === 'activate') frames.activate(value);
    else if (value.kind === 'sequence') {
      for (const statement of value.before) this.generator.statement(statement);
      return this.anywhere(value.value, a);
    } else if (value.kind === 'choose') {
      const [otherwise, done] = [label(), label()];
      conditions.jumpIf(value.condition, false, otherwise, a);
      this.into(value.ifTrue, a);
      this.code.jump(done);
      this.code.place(otherwise);
      this.into(value.ifFalse, a);
      this.code.place(done);
    } else conditions.truthOf(value, a);
    return a;
  }

  /** The second word goes first where the first register is also the index. */
  load(type: Type, a: number, operand: Operand): number {
    if (WORDS_OF[type] === 1) this.code.emit('LA', a, operand);
    else if (this.generator.hasDoubles) this.code.emit('DL', a, operand);
    else {
      const halves = [...this.generator.operands.halves(operand).entries()];
      for (const [word, half] of operand.x === a ? halves.toReversed() : halves)
        this.code.emit('LA', a + word, half);
    }
    return a;
  }

  store(type: Type, a: number, operand: Operand): void {
    if (WORDS_OF[type] === 1) this.code.emit('SA', a, operand);
    else if (this.generator.hasDoubles) this.code.emit('DS', a, operand);
    else
      for (const [word, half] of this.generator.operands.halves(operand).entries())
        this.code.emit('SA', a + word, half);
  }

  putAway(value: Expression, a: number): Operand {
    const temporary = this.code.temporary(WORDS_OF[value.type]);
    this.store(value.type, this.anywhere(value, a), temporary);
    return temporary;
  }

  /** Leaves `left` in the pair, and gives `right` as an operand. `inStorage` rules out a register. */
  pair(left: Expression, right: Expression, a: number, inStorage = false): Operand {
    const { operands } = this.generator;
    const isInReach = inStorage ? operands.isStored(right) : true;
    const isLight = a < LAST_PAIR && !this.isHeavy(right) && isInReach;
    if (isLight || operands.isReady(right)) {
      this.into(left, a);
      return operands.of(right, a + 2);
    }
    if (isConstant(left) || !(hasEffects(left) || hasEffects(right))) {
      const second = this.putAway(right, a);
      this.into(left, a);
      return second;
    }
    const [first, second] = [this.putAway(left, a), this.putAway(right, a)];
    this.load(left.type, a, first);
    return second;
  }

  /** Does the operation on a register that has the left operand. Gives where the result is. */
  apply({ type, operator }: Binary, a: number, operand: Operand): number {
    const { code } = this;
    if (operator === 'shift-left' || operator === 'shift-right')
      return this.shift(operator, a, operand);
    if (operator === 'pair') {
      code.emit('LA', a + 1, operand);
      return a;
    }
    if (type === 'integer' && (operator === 'divide' || operator === 'remainder'))
      code.emit('DSA', a, { offset: 36 });
    code.emit(mnemonicOf(type, operator), a, operand);
    if (operator === 'least' || operator === 'greatest') code.emit('LA', a, operand);
    return ['and', 'or', 'xor', 'remainder'].includes(operator) ? a + 1 : a;
  }

  /** Calls a helper on two operands. */
  help(name: string, left: Expression, right: Expression): void {
    this.generator.operands.loadAddress(A0 + 2, this.pair(left, right, A0, true));
    this.code.callHelper(name);
  }

  private binary(value: Binary, a: number): number {
    const { operands, hasDoubles } = this.generator;
    const helper = helperOf(value, hasDoubles);
    const isBetterSwapped =
      COMMUTATIVE.includes(value.operator) &&
      !operands.isReady(value.right) &&
      (isConstant(value.left) || (operands.isStored(value.left) && !hasEffects(value)));
    const [left, right] = isBetterSwapped ? [value.right, value.left] : [value.left, value.right];
    if (!helper) return this.apply(value, a, this.pair(left, right, a));
    this.help(helper, left, right);
    return a;
  }

  /** The 1107 shifts only to the right, so it rotates the word with a word of zeros instead. */
  private shift(operator: 'shift-left' | 'shift-right', a: number, count: Operand): number {
    const { code } = this;
    const isFixed = count.j === IMMEDIATE && !count.base;
    if (operator === 'shift-right' || this.generator.hasDoubles) {
      if (!isFixed) code.emit('LX', X11, count);
      const places = isFixed ? { offset: count.offset } : { offset: 0, x: X11 };
      code.emit(operator === 'shift-right' ? 'SSL' : 'LSSL', a, places);
      return a;
    }
    if (!isFixed) {
      code.emit('LNA', a + 1, count);
      code.emit('LX', X11, register(a + 1));
    }
    code.emit('LA', a + 1, immediate(0));
    code.emit(
      'DSC',
      a,
      isFixed ? { offset: Math.max(36, 72 - count.offset) } : { offset: 72, x: X11 },
    );
    return a;
  }

  private unary(value: Unary, a: number): number {
    const { operands, hasDoubles } = this.generator;
    const { operator, operand, type } = value;
    const helper = helperOf(value, hasDoubles);
    if (helper) {
      this.into(operand, a);
      this.code.callHelper(helper);
    } else if (operator === 'convert') return this.convert(value, a);
    else if (operator === 'reinterpret' || operator === 'imaginary') {
      this.into(operand, a);
      if (WORDS_OF[type] > WORDS_OF[operand.type]) this.code.emit('LA', a + 1, immediate(0));
      return operator === 'imaginary' ? a + 1 : a;
    } else if (WORDS_OF[type] === 1 || hasDoubles)
      this.code.emit(mnemonicOf(type, operator), a, operands.of(operand, a));
    else this.changeSign(value, a);
    return a;
  }

  private changeSign({ operator, operand }: Unary, a: number): void {
    const done = label();
    this.into(operand, a);
    if (operator === 'magnitude') this.code.emit('JP', a, at(done));
    for (const each of [a, a + 1]) this.code.emit('LNA', each, register(each));
    this.code.place(done);
  }

  private convert({ type, operand }: Unary, a: number): number {
    const { code } = this;
    const { operands } = this.generator;
    if (operand.type !== 'integer') {
      code.emit(type === 'double' ? 'FEL' : 'FCL', a, operands.of(operand, a));
      return a;
    }
    const source = operands.of(operand, a);
    if (source.base || source.offset !== a + 1 || source.x || source.j)
      code.emit('LA', a + 1, source);
    code.emit('LA', a, immediate(WHOLE_CHARACTERISTIC));
    code.emit('LCF', a, register(a + 1));
    return a + 1;
  }
}
