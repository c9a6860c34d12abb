// Code for loops. One that is entered only at its top counts in an R register, with JGD.
import {
  add,
  block,
  integer,
  label,
  load,
  multiply,
  store,
  subtract,
} from '../../../../languages/intermediate/build.ts';
import type { Block, Expression, Label, Repeat } from '../../../../languages/intermediate/form.ts';
import { type Counter, LoopFacts } from '../../../../languages/intermediate/loop-facts.ts';
import { FIRST_R, HALF_MASK, HALF_SIGN, wordOf } from '../../processor/word.ts';
import {
  A0,
  at,
  blockOfWords,
  type Code,
  immediate,
  LOWER_HALF,
  register,
  UPPER_HALF,
} from './code.ts';
import type { Generator } from './generator.ts';
import { type LoopPlan, planOf, type Pointer } from './loop-plan.ts';

const FIRST_COUNT = FIRST_R + 4;
const LAST_COUNT = FIRST_R + 15;

/** Between two places, a variable's own word is out of date, and its value is this. */
export interface Displacement {
  readonly block: Block;
  readonly from: Label;
  readonly to: Label;
  readonly value: Expression;
}

function contentsOf(address: number): Expression {
  return load('integer', integer(address));
}

export class Loops {
  readonly displacements: Displacement[] = [];
  private readonly code: Code;
  private nextCount = FIRST_COUNT;

  constructor(private readonly generator: Generator) {
    this.code = generator.code;
  }

  repeat(loop: Repeat): void {
    const { code } = this;
    const { options, facts: procedure } = this.generator;
    const mayCount = options.isOptimised && this.nextCount <= LAST_COUNT;
    const facts = mayCount ? new LoopFacts(loop, procedure) : undefined;
    const done = label();
    this.countOrSkip(loop.times, done);
    if (facts?.isClosed) this.closed(planOf(facts));
    else this.open(loop);
    code.place(done);
  }

  /** Leaves one less than the count in A0. */
  private countOrSkip(times: Expression, done: Label): void {
    const { values } = this.generator;
    if (times.kind === 'integer' && times.value > 0) return values.into(subtract(times, 1), A0);
    const last = subtract(times, 1);
    values.into(last, A0);
    // Only a sum with a constant is sure not to be -0.
    const isSum =
      last.kind === 'binary' && last.operator === 'add' && last.right.kind === 'integer';
    if (!isSum) this.code.emit('AA', A0, immediate(0));
    this.code.emit('JN', A0, at(done));
  }

  private open({ body }: Repeat): void {
    const { code } = this;
    const { line } = code;
    const count = at(block('', 1, line));
    const top = code.place();
    code.emit('SA', A0, count);
    this.generator.statements(body);
    code.emit('LA', A0, count);
    code.emit('ANA', A0, immediate(1));
    code.emit('JP', A0, at(top));
  }

  private closed(plan: LoopPlan): void {
    const { code } = this;
    const { homes, borrowed } = this.generator;
    const count = this.nextCount++;
    borrowed.add(count);
    code.emit('LR', count, register(A0));
    this.enter(plan, count);
    const top = code.place();
    const moves = this.body(plan);
    code.emit('JGD', count, at(top));
    const end = code.place();
    for (const [variable, home] of plan.variables) {
      code.emit('SA', home, at(variable));
      this.displacements.push({ block: variable, from: top, to: end, value: contentsOf(home) });
    }
    for (const [counter, moved] of moves) {
      this.displace(counter, add(contentsOf(count), 1), top, moved);
      this.displace(counter, contentsOf(count), moved, end);
    }
    for (const each of [...plan.variables.keys(), ...plan.pointers.map(({ block: own }) => own)])
      homes.delete(each);
    this.nextCount--;
  }

  private enter({ pointers, dropped, variables }: LoopPlan, count: number): void {
    const { generator } = this;
    for (const pointer of pointers) this.point(pointer);
    for (const { block: counter, step } of dropped) {
      const distance = multiply(add(contentsOf(count), 1), step);
      generator.statement(store(counter, add(distance, load('integer', counter))));
    }
    for (const [variable, home] of variables) {
      this.code.emit('LA', home, at(variable));
      generator.homes.set(variable, home);
      generator.borrowed.add(home).add(home + 1);
    }
  }

  /** The stride goes in the register's upper half, by way of storage: a register has no halves. */
  private point({ block: own, register: x, first, counter, stride }: Pointer): void {
    const { code } = this;
    const { values, homes, borrowed } = this.generator;
    const known = stride.kind === 'integer' && Math.abs(stride.value) < HALF_SIGN;
    const increment = known ? (stride.value + HALF_MASK) % HALF_MASK : 0;
    const word = at(blockOfWords([wordOf(increment, 0)], code.line));
    const source = values.anywhere(first, A0);
    if (counter) code.emit('SA', source, { ...word, j: LOWER_HALF });
    if (counter && !known) code.emit('SA', values.anywhere(stride, A0), { ...word, j: UPPER_HALF });
    code.emit('LX', x, counter ? word : register(source));
    homes.set(own, x);
    borrowed.add(x);
  }

  /** Gives the places where the dropped counters would have moved. */
  private body({ body, counters, dropped, pointers }: LoopPlan): Map<Counter, Label> {
    const { code } = this;
    const moves = new Map<Counter, Label>();
    for (const statement of body) {
      const counter = counters.get(statement);
      if (counter && dropped.has(counter)) moves.set(counter, code.place());
      else this.generator.statements([statement]);
      for (const pointer of counter ? pointers : [])
        if (pointer.counter === counter) code.emit('STEP', pointer.register, { offset: 0 });
    }
    return moves;
  }

  private displace({ block: own, step }: Counter, toGo: Expression, from: Label, to: Label): void {
    const value = subtract(load('integer', own), multiply(toGo, step));
    this.displacements.push({ block: own, from, to, value });
  }
}
