// Visits and rebuilds the intermediate form, for optimisers and code generators.
import type { Activation, Block, Call, Expression, Label, Statement } from './form.ts';

export type Node = Expression | Statement;

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'load':
      return [node.address];
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'compare':
      return [node.left, node.right];
    case 'choose':
      return [node.condition, node.ifTrue, node.ifFalse];
    case 'call':
      return [node.routine, ...node.addresses];
    case 'activate':
      return [...node.values, node.routine];
    case 'unwind':
      return [node.to, node.frame];
    case 'sequence':
      return [...node.before, node.value];
    case 'store':
      return [node.address, node.value];
    case 'repeat':
      return [node.times, ...node.body];
    case 'evaluate':
      return [node.value];
    case 'jump':
      return [node.to];
    case 'branch':
      return [node.condition];
    case 'switch':
      return [node.index];
    case 'return':
      return [node.value, node.to].filter((each) => each !== undefined);
    default:
      return [];
  }
}

/** Parents first. A visitor that gives `false` is not shown that node's children. */
export function walk(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) if (visit(node) !== false) walk(childrenOf(node), visit);
}

export function some(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => some(child, test));
}

export function isCall(node: Node): node is Activation | Call {
  return node.kind === 'call' || node.kind === 'activate';
}

/** Working it out may change what other expressions come to. */
export function hasEffects(value: Node): boolean {
  return some(value, (node) => (isCall(node) && !node.isPure) || node.kind === 'sequence');
}

const CHILD_FIELDS = [
  'address',
  'operand',
  'left',
  'right',
  'condition',
  'ifTrue',
  'ifFalse',
  'routine',
  'addresses',
  'values',
  'frame',
  'before',
  'value',
  'times',
  'body',
  'to',
  'index',
];

/** A copy, in which `change` has had the chance to replace each node, children first. */
export function rebuilt<Kind extends Node>(node: Kind, change: (node: Node) => Node): Kind {
  const children = new Set<unknown>(childrenOf(node));
  if (children.size === 0) return change(node) as Kind;
  const copy: Record<string, unknown> = { ...node };
  const inner = (each: unknown): unknown =>
    children.has(each) ? rebuilt(each as Node, change) : each;
  for (const field of CHILD_FIELDS) {
    const held = copy[field];
    if (held !== undefined) copy[field] = Array.isArray(held) ? held.map(inner) : inner(held);
  }
  return change(copy as unknown as Node) as Kind;
}

/** The block whose first word this is the address of. */
export function blockAt(address: Expression): Block | undefined {
  const isStart = address.kind === 'address' && address.offset === 0;
  return isStart && address.of.kind === 'block' ? address.of : undefined;
}

/** The block whose first word this loads. */
export function blockLoaded(node: Node): Block | undefined {
  return node.kind === 'load' ? blockAt(node.address) : undefined;
}

/** The labels that a statement names as its destinations. */
export function destinationsOf(node: Node): readonly Label[] {
  if (node.kind === 'branch') return [node.to];
  if (node.kind === 'switch') return node.labels;
  if (node.kind !== 'jump' || node.to.kind !== 'address') return [];
  return node.to.of.kind === 'label' ? [node.to.of] : [];
}
