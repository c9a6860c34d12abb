// What an optimiser may assume of a procedure, and of each of its loops.
import { integer, negate } from './build.ts';
import {
  type Block,
  type Expression,
  type Label,
  type Procedure,
  type Repeat,
  type Store,
  WORDS_OF,
} from './form.ts';
import { sumOf } from './sums.ts';
import { blockAt, blockLoaded, destinationsOf, type Node, walk } from './walk.ts';

function count<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** A survey of some statements. */
class Uses {
  readonly jumpsTo = new Map<Label, number>();
  readonly placed: Label[] = [];
  /** Labels and blocks whose addresses are values, and so may be used from anywhere. */
  readonly exposed = new Set<Label | Block>();
  readonly loads = new Map<Block, number>();
  readonly storesTo = new Map<Block, number>();
  readonly stores: Store[] = [];
  readonly parameters = new Set<Block>();
  readonly kinds = new Set<Node['kind']>();
  hasImpureCall = false;
  hasComputedJump = false;

  constructor(nodes: readonly Node[]) {
    walk(nodes, this.note);
  }

  private readonly note = (node: Node): boolean => {
    this.kinds.add(node.kind);
    const destinations = destinationsOf(node);
    for (const label of destinations) count(this.jumpsTo, label);
    if (node.kind === 'jump' && destinations.length > 0) return false;
    if (node.kind === 'jump') this.hasComputedJump = true;
    if (node.kind === 'place') this.placed.push(node.label);
    if (node.kind === 'entry') for (const each of node.parameters) this.parameters.add(each);
    if (node.kind === 'call' && !node.isPure) this.hasImpureCall = true;
    if (node.kind === 'address' && node.of.kind !== 'external') this.exposed.add(node.of);
    if (node.kind === 'store') this.stores.push(node);
    if (node.kind !== 'load' && node.kind !== 'store') return true;
    const block = blockAt(node.address);
    if (!block) return true;
    count(node.kind === 'load' ? this.loads : this.storesTo, block);
    if (node.kind === 'store') walk([node.value], this.note);
    return false;
  };
}

export class ProcedureFacts extends Uses {
  constructor({ body }: Procedure) {
    super(body);
  }

  /** It holds an argument's address from the entry on. */
  isPointer(block: Block): boolean {
    return this.parameters.has(block) && !this.storesTo.has(block) && !this.exposed.has(block);
  }
}

/** A variable that one statement of the loop, and no other, moves on by the same amount. */
export interface Counter {
  readonly block: Block;
  readonly step: Expression;
  readonly statement: Store;
}

export class LoopFacts extends Uses {
  /** It can be entered only at its top. */
  readonly isClosed: boolean;
  /** It always does the whole count. */
  readonly runsToItsEnd: boolean;

  constructor(
    readonly loop: Repeat,
    readonly procedure: ProcedureFacts,
  ) {
    super(loop.body);
    const inside = new Set(this.placed);
    const isPrivate = (label: Label): boolean =>
      !procedure.exposed.has(label) && procedure.jumpsTo.get(label) === this.jumpsTo.get(label);
    this.isClosed = this.placed.every(isPrivate) && !this.kinds.has('entry');
    this.runsToItsEnd =
      [...this.jumpsTo.keys()].every((label) => inside.has(label)) &&
      ![...this.exposed].some(({ kind }) => kind === 'label') &&
      !(this.hasImpureCall && [...procedure.exposed].some(({ kind }) => kind === 'label')) &&
      !this.hasComputedJump &&
      !this.kinds.has('return');
  }

  /** Only this loop's own loads and stores reach it. */
  isPrivate(block: Block): boolean {
    return block.isUnaliased && block.words === 1 && !this.exposed.has(block);
  }

  /** It has one value throughout, and working that out beforehand can do no harm. */
  isInvariant(value: Expression): boolean {
    if (value.kind === 'integer' || value.kind === 'address') return true;
    if (value.type !== 'integer') return false;
    if (value.kind === 'load') return this.isUnchanged(value.address);
    if (value.kind === 'unary') return this.isInvariant(value.operand);
    if (value.kind !== 'binary' || ['divide', 'remainder'].includes(value.operator)) return false;
    return this.isInvariant(value.left) && this.isInvariant(value.right);
  }

  counters(): Counter[] {
    return this.loop.body.flatMap((statement) => {
      if (statement.kind !== 'store') return [];
      const [block, { value }] = [blockAt(statement.address), statement];
      if (!block || !this.isPrivate(block) || this.storesTo.get(block) !== 1) return [];
      const step = value.type === 'integer' ? stepOf(block, value) : undefined;
      return step && this.isInvariant(step) ? [{ block, step, statement }] : [];
    });
  }

  private isUnchanged(address: Expression): boolean {
    const block = blockAt(address);
    if (block?.isUnaliased) return !this.storesTo.has(block) && !this.exposed.has(block);
    const pointer = blockLoaded(address);
    const isSafe = address.kind === 'address' || (pointer && this.procedure.isPointer(pointer));
    return Boolean(isSafe) && !this.hasImpureCall && !this.stores.some(mayReach(address));
  }
}

function stepOf(block: Block, value: Expression): Expression | undefined {
  if (blockLoaded(value) === block) return integer(0);
  if (value.kind !== 'binary') return undefined;
  const { operator, left, right } = value;
  if (operator === 'add' && blockLoaded(right) === block) return left;
  if (blockLoaded(left) !== block) return undefined;
  if (operator === 'add') return right;
  return operator === 'subtract' ? negate(right) : undefined;
}

/** Where an argument is involved, a floating store is taken to leave an integer alone. */
function mayReach(address: Expression): (store: Store) => boolean {
  return ({ address: to, value }) => {
    if (blockAt(to)?.isUnaliased) return false;
    const { base, terms, constant } = sumOf(to);
    if (address.kind !== 'address' || !base) return value.type === 'integer';
    if (base !== address.of) return value.type === 'integer' && terms.length > 0;
    const distance = address.offset - constant;
    return terms.length > 0 || (distance >= 0 && distance < WORDS_OF[value.type]);
  };
}
