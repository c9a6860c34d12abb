// The interpreter's commonest cases as text for the jit: whole words and immediate
// operands, without indirection.
import { type Code, code, NOTHING, truth, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { Table } from './page-map.ts';
import { Action, Bits, Step } from './plan.ts';
import type { Processor } from './processor.ts';

const { Half, Sign } = Bits;
const IS_ZERO = code`(upper === lower && (upper === 0 || upper === ${Half}))`;
const IS_NEGATIVE = code`(upper >= ${Sign})`;

const halfSum = (first: Value, second: Code): Code =>
  code`(sum = ${first} - (${second} ^ ${Half}), (sum + (sum >> 18)) & ${Half})`;

const logical = (operator: Code): Code =>
  code`cells[a + 2] = cells[a] ${operator} upper; cells[a + 3] = cells[a + 1] ${operator} lower;`;

/** `a` is the cell of the register, and `upper` and `lower` are the operand. */
const CALCULATIONS: Readonly<Partial<Record<Action, Code>>> = {
  [Action.Load]: code`cells[a] = upper; cells[a + 1] = lower;`,
  [Action.LoadModifier]: code`cells[a + 1] = lower;`,
  [Action.LoadIncrement]: code`cells[a] = lower;`,
  [Action.Or]: logical(code`|`),
  [Action.Xor]: logical(code`^`),
  [Action.And]: logical(code`&`),
  [Action.Add]: code`const augend = cells[a];
    const low = (cells[a + 1] - (lower ^ ${Half})) | 0;
    const high = (augend - (upper ^ ${Half}) + (low >> 18)) | 0;
    const lowSum = ((low & ${Half}) + (high >> 18)) | 0;
    const highSum = (high + (lowSum >> 18)) & ${Half};
    cells[isVariant ? a + 2 : a] = highSum;
    cells[isVariant ? a + 3 : a + 1] = lowSum & ${Half};
    state.carry = ~(high >> 18) & 1;
    state.overflow = (((augend ^ highSum) & (upper ^ highSum)) >> 17) & 1;`,
};

const SKIP_CONDITIONS: Readonly<Partial<Record<Action, Code>>> = {
  [Action.TestZero]: IS_ZERO,
  [Action.TestNegative]: IS_NEGATIVE,
  [Action.TestEqual]: code`(upper === cells[a] && lower === cells[a + 1])`,
  [Action.TestGreater]: code`(upper === cells[a] ? lower > cells[a + 1] : (upper ^ ${Sign}) > (cells[a] ^ ${Sign}))`,
};

const JUMP_CONDITIONS: Readonly<Partial<Record<Action, Code>>> = {
  [Action.JumpZero]: IS_ZERO,
  [Action.JumpNegative]: IS_NEGATIVE,
  [Action.JumpLowBit]: code`((lower & 1) === 1)`,
};

/** Finds the cell at `target`, and charges for one in the instruction's own bank. */
function reference(
  { design, registers }: Processor,
  origin: number,
  table: Table,
  leave: Code,
): Code {
  const highestRegister = table === Table.Writable ? design.freeRegisters : Bits.Registers;
  return code`let cell = ${registers} + 2 * target;
    if (target >= ${Bits.Registers}) {
      cell = (pages[${table} | (target >> 9)] + 2 * target) | 0;
      if (cell < 0) ${leave}
      if (((target ^ ${origin}) & ${Bits.Bank}) === 0) spent += ${design.sameBankTime};
    } else if (target >= ${highestRegister}) ${leave}`;
}

function signChange(step: number): Code {
  const negation = step & Step.Negate ? Half : 0;
  if (!(step & Step.Magnitude))
    return negation ? code`upper ^= ${Half}; lower ^= ${Half};` : NOTHING;
  return code`const complement = ${IS_NEGATIVE} ? ${negation ^ Half} : ${negation};
    upper ^= complement; lower ^= complement;`;
}

function jumping(action: Action, skipTime: number, toTarget: () => Code, next: number): Code {
  const condition = JUMP_CONDITIONS[action];
  if (condition)
    return code`if (${condition} !== isVariant) { spent += ${skipTime}; ${toTarget()} }`;
  switch (action) {
    case Action.JumpModifier:
      return code`cells[a + 1] = ${halfSum(code`lower`, code`upper`)};
        if (lower > 0 && lower < ${Sign}) { spent += ${skipTime}; ${toTarget()} }`;
    case Action.JumpDecrement:
      return code`if (lower === 0) cells[a] = (upper - 1) & ${Half};
        cells[a + 1] = (lower - ((upper | lower) === 0 ? 2 : 1)) & ${Half};
        if (upper < ${Sign} && (upper | lower) !== 0) ${toTarget()}
        spent += ${skipTime};`;
    case Action.LinkAndJump:
      return code`cells[a + 1] = ${next}; ${toTarget()}`;
    default:
      return toTarget();
  }
}

/** Not for use while stores are watched or overflow is trapped. */
export function jitRulesOf(processor: Processor): JitRules {
  const { state, cells, steps, design, registers } = processor;
  const { addressMask, skipTime } = design;
  const pages = processor.pages.tables;

  function translate(origin: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    const page = pages[origin >> 9]!;
    const at = page + 2 * origin;
    if (at < 0) return undefined;
    const [order = 0, address = 0] = cells.subarray(at);
    const step = steps[order >> 4]!;
    const action: Action = step & Step.ActionMask;
    const isImmediate = (step & Step.Immediate) !== 0;
    const isWhole = (order & Bits.J) === 0 || action > Action.Store;
    const isLiteral = isImmediate && (order & 15) === 0;
    const isTaken = isImmediate ? action !== Action.Store : isWhole;
    if (action === Action.Other || !isTaken || (address & Bits.I && !isLiteral)) return undefined;

    const x = order & 15 && registers + 2 * (order & 15);
    const u = isLiteral ? address : address & Bits.U;
    const next = (origin + 1) & addressMask;
    let [finding, operand] = [NOTHING, code`upper = cells[a], lower = cells[a + 1]`];
    if (isImmediate && action < Action.Store)
      operand = code`lower = u === ${Half} ? 0 : u, upper = ${order & 0o400} && lower >= ${Sign} ? ${Half} : 0`;
    else if (action <= Action.Store)
      finding = reference(
        processor,
        origin,
        action < Action.Store ? Table.Readable : Table.Writable,
        leave,
      );
    if (finding !== NOTHING && action < Action.Store)
      operand = code`upper = cells[cell], lower = cells[cell + 1]`;

    const skipCondition = SKIP_CONDITIONS[action];
    let effect = CALCULATIONS[action];
    if (action === Action.Store)
      effect = code`cells[cell] = isVariant ? 0 : upper; cells[cell + 1] = isVariant ? 0 : lower;`;
    else if (skipCondition)
      effect = code`if (${skipCondition} !== isVariant)
        ${jump((origin + 2) & addressMask, code`spent + ${skipTime}`)}`;
    effect ??= jumping(
      action,
      skipTime,
      () => jump(x ? code`target` : u & addressMask, code`spent`),
      next,
    );

    // The index is stepped only once it is sure that the instruction will be done here.
    const statements = code`let sum = 0, spent = ${step >> Step.TimeShift};
      const u = ${x ? halfSum(u, code`cells[${x + 1}]`) : u}, target = u & ${addressMask};
      const a = ${registers + 2 * ((step >> Step.RegisterShift) & 0o177)};
      const isVariant = ${truth((step & Step.Variant) !== 0)};
      ${finding}
      ${x && address & Bits.H ? code`cells[${x + 1}] = ${halfSum(code`cells[${x}]`, code`cells[${x + 1}]`)};` : NOTHING}
      let ${operand};
      ${signChange(step)}
      ${effect}
      ${jump(next, code`spent`)}`;
    const isUnchanged = code`pages[${origin >> 9}] === ${page} &&
      cells[${at}] === ${order} && cells[${at + 1}] === ${address}`;
    return { isUnchanged, statements };
  }

  return {
    family: code`1100`,
    scope: { state, cells, pages },
    names: code`state, cells, pages`,
    opening: NOTHING,
    closing: code`state.p = at; state.origin = last;`,
    translate,
  };
}
