// What an innermost loop keeps in registers: pointers that step through its arrays, and the
// variables that it changes.
import {
  add,
  integer,
  load,
  multiply,
  negate,
  scalar,
  subtract,
} from '../../../../languages/intermediate/build.ts';
import type { Block, Expression, Statement } from '../../../../languages/intermediate/form.ts';
import type { Counter, LoopFacts } from '../../../../languages/intermediate/loop-facts.ts';
import { expressionOf, type Sum, sumOf } from '../../../../languages/intermediate/sums.ts';
import { blockLoaded, type Node, rebuilt, walk } from '../../../../languages/intermediate/walk.ts';
import { A0 } from './code.ts';

/** X10 is left to the library. A variable needs a pair, since arithmetic spoils the next register. */
const POINTER_REGISTERS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const VARIABLE_REGISTERS = [6, 8, 10, 12, 14].map((number) => A0 + number);
/** Addresses that differ by less than this share a pointer. */
const WIDEST_SPREAD = 0o100000;

export interface Pointer {
  readonly block: Block;
  readonly register: number;
  readonly first: Expression;
  /** It moves by `stride` whenever `counter` moves. Without one it stays still. */
  readonly counter: Counter | undefined;
  readonly stride: Expression;
}

export interface LoopPlan {
  readonly body: readonly Statement[];
  readonly pointers: readonly Pointer[];
  /** By the statement of `body` that moves each. */
  readonly counters: ReadonlyMap<Statement, Counter>;
  /** Counters that served only as subscripts. They get their last values at once. */
  readonly dropped: ReadonlySet<Counter>;
  readonly variables: ReadonlyMap<Block, number>;
}

interface Family {
  readonly sum: Sum;
  readonly motion: Pick<Pointer, 'counter' | 'stride'>;
  uses: number;
  lowest: number;
}

const STILL = { counter: undefined, stride: integer(0) };

class Planner {
  private readonly counters: ReadonlyMap<Block, Counter>;
  private readonly numbers = new Map<unknown, number>();
  private readonly families = new Map<string, Family>();

  constructor(private readonly facts: LoopFacts) {
    this.counters = new Map(facts.counters().map((counter) => [counter.block, counter]));
  }

  plan(): LoopPlan {
    const { loop } = this.facts;
    walk(loop.body, (node) => {
      if (node.kind === 'load' || node.kind === 'store') this.note(node.address);
    });
    const chosen = [...this.families].toSorted(([, a], [, b]) => b.uses - a.uses);
    const pointers = new Map(
      chosen
        .slice(0, POINTER_REGISTERS.length)
        .map(([key, family], index) => [key, pointerFor(family, POINTER_REGISTERS[index]!)]),
    );
    const body = loop.body.map((statement) =>
      rebuilt(statement, (node) => this.pointed(node, pointers)),
    );
    const counters = new Map(
      [...this.counters.values()].map((each) => [body[loop.body.indexOf(each.statement)]!, each]),
    );
    return { body, pointers: [...pointers.values()], counters, ...this.variablesOf(body) };
  }

  private variablesOf(body: readonly Statement[]): Pick<LoopPlan, 'dropped' | 'variables'> {
    const { facts } = this;
    if (!facts.runsToItsEnd) return { dropped: new Set(), variables: new Map() };
    const loads = new Map<Block | undefined, number>();
    walk(body, (node) => loads.set(blockLoaded(node), (loads.get(blockLoaded(node)) ?? 0) + 1));
    // With a jump in the loop, only its last statement is sure to be done every time.
    const isAlwaysDone = ({ statement }: Counter): boolean =>
      facts.jumpsTo.size === 0 || statement === facts.loop.body.at(-1);
    const dropped = [...this.counters.values()].filter(
      (counter) => loads.get(counter.block) === 1 && isAlwaysDone(counter),
    );
    const isWorthIt = (block: Block): boolean =>
      facts.isPrivate(block) && loads.has(block) && !dropped.some((each) => each.block === block);
    const kept = [...facts.storesTo.keys()]
      .filter(isWorthIt)
      .toSorted((a, b) => loads.get(b)! - loads.get(a)!)
      .slice(0, VARIABLE_REGISTERS.length);
    return {
      dropped: new Set(dropped),
      variables: new Map(kept.map((block, index) => [block, VARIABLE_REGISTERS[index]!])),
    };
  }

  private note(address: Expression): void {
    const sum = sumOf(address);
    const isDirect = sum.terms.length === 0 || blockLoaded(address) !== undefined;
    const motion = isDirect ? undefined : this.motionOf(address);
    if (!motion) return;
    const key = this.keyOf(sum);
    const family = this.families.get(key) ?? { sum, motion, uses: 0, lowest: sum.constant };
    family.uses++;
    family.lowest = Math.min(family.lowest, sum.constant);
    this.families.set(key, family);
  }

  private pointed(node: Node, pointers: ReadonlyMap<string, Pointer>): Node {
    if (node.kind !== 'load' && node.kind !== 'store') return node;
    const sum = sumOf(node.address);
    const key = sum.terms.length > 0 ? this.keyOf(sum) : '';
    const pointer = pointers.get(key);
    const offset = pointer ? sum.constant - this.families.get(key)!.lowest : -1;
    if (offset < 0 || offset > WIDEST_SPREAD) return node;
    return { ...node, address: add(load('integer', pointer!.block), offset) };
  }

  /** Undefined unless the value is invariant, or linear in one counter. */
  private motionOf(value: Expression): Family['motion'] | undefined {
    if (this.facts.isInvariant(value)) return STILL;
    const counter = this.counters.get(blockLoaded(value)!);
    if (counter && value.type === 'integer') return { counter, stride: counter.step };
    if (value.kind === 'unary' && value.operator === 'negate') {
      const inner = this.motionOf(value.operand);
      return inner && { ...inner, stride: negate(inner.stride) };
    }
    if (value.kind !== 'binary' || value.type !== 'integer') return undefined;
    const [left, right] = [this.motionOf(value.left), this.motionOf(value.right)];
    if (!left || !right) return undefined;
    const moving = left.counter ?? right.counter;
    if (right.counter && right.counter !== moving) return undefined;
    if (value.operator === 'add')
      return { counter: moving, stride: add(left.stride, right.stride) };
    if (value.operator === 'subtract')
      return { counter: moving, stride: subtract(left.stride, right.stride) };
    if (value.operator !== 'multiply' || (left.counter && right.counter)) return undefined;
    const stride = left.counter
      ? multiply(left.stride, value.right)
      : multiply(right.stride, value.left);
    return { counter: moving, stride };
  }

  /** The same for sums that differ only in their constants. */
  private keyOf({ base, terms }: Sum): string {
    const parts: unknown[] = [this.numberOf(base)];
    for (const { value, factor } of terms) {
      parts.push(`${factor}*`);
      walk([value], (node) => parts.push(this.describe(node)));
    }
    return parts.join(' ');
  }

  private describe(node: Node): string {
    if (node.kind === 'integer') return `#${node.value}`;
    if (node.kind === 'address') return `@${this.numberOf(node.of)}+${node.offset}`;
    if (node.kind === 'load') return `load-${node.type}`;
    return node.kind === 'binary' || node.kind === 'unary'
      ? node.operator
      : `?${this.numberOf(node)}`;
  }

  private numberOf(thing: unknown): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing)!;
  }
}

function pointerFor({ sum, motion, lowest }: Family, register: number): Pointer {
  const first = expressionOf({ ...sum, constant: lowest });
  return { block: scalar('', 'integer', 0), register, first, ...motion };
}

export function planOf(facts: LoopFacts): LoopPlan {
  if (!facts.kinds.has('repeat')) return new Planner(facts).plan();
  const { body } = facts.loop;
  return { body, pointers: [], counters: new Map(), dropped: new Set(), variables: new Map() };
}
