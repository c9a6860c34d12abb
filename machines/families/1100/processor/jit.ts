// Instructions as text for the jit: the interpreter's own, a few jumps, EX, and calls of the
// `Calculation`s.
import { type Code, code, join, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { type Calculation, Outcome } from './calculation.ts';
import { halfSum, OperandText, type Word, wordAt } from './jit-operands.ts';
import { Table } from './page-map.ts';
import { Action, Bits, Step } from './plan.ts';
import type { Processor } from './processor.ts';

const { Half, Sign } = Bits;
/** Of the table that an indexed EX chooses from: one for each sixth of a word. */
const MOST_EXECUTED = 6;
/** Of the words between a call and the instruction that it returns to. */
const MOST_ARGUMENTS = 12;

const OPERAND: Word = { upper: code`upper`, lower: code`lower` };
const isZero = ({ upper, lower }: Word): Code =>
  code`${upper} === ${lower} && ((${upper} + 1) & ${Half}) < 2`;
const isNegative = ({ upper }: Word): Code => code`${upper} >= ${Sign}`;
const copy = (to: Word, from: Word): Code =>
  code`${to.upper} = ${from.upper}; ${to.lower} = ${from.lower};`;

/** An instruction in hand. `a` is the cell of its register. */
interface Instruction {
  readonly operand: OperandText;
  readonly a: number;
  readonly next: number;
  readonly leave: Code;
  readonly skipTime: number;
  /** Ends it. The operand must have been found, so that its time is known. */
  goTo(target: Value, extraTime?: number): Code;
  skip(): Code;
}

function signChange(step: number): Code {
  const negation = step & Step.Negate ? Half : 0;
  if (!(step & Step.Magnitude))
    return negation ? code`upper ^= ${Half}; lower ^= ${Half};` : NOTHING;
  return code`sum = (-(upper >> 17) & ${Half}) ^ ${negation}; upper ^= sum; lower ^= sum;`;
}

function addition(augend: Word, to: Word): Code {
  return code`lower = (${augend.lower} - (lower ^ ${Half})) | 0;
    u = ${augend.upper};
    sum = (u - (upper ^ ${Half}) + (lower >> 18)) | 0;
    state.carry = ~(sum >> 18) & 1;
    lower = ((lower & ${Half}) + (sum >> 18)) | 0;
    sum = (sum + (lower >> 18)) & ${Half};
    ${to.upper} = sum; ${to.lower} = lower & ${Half};
    state.overflow = ((u ^ sum) & (upper ^ sum)) >> 17;`;
}

/** What an action does once its operand is in `upper` and `lower`. */
function withOperand(action: Action, { operand, a, skip }: Instruction): Code {
  const [register, after] = [wordAt(a), wordAt(a + 2)];
  const { upper, lower } = register;
  const isVariant = (operand.step & Step.Variant) !== 0;
  const logical = (operator: Code): Code =>
    code`${after.upper} = ${upper} ${operator} upper; ${after.lower} = ${lower} ${operator} lower;`;
  const skipIf = (condition: Code): Code =>
    code`if (${isVariant ? code`!` : NOTHING}(${condition})) ${skip()}`;
  switch (action) {
    case Action.Load:
      return copy(register, OPERAND);
    case Action.LoadModifier:
      return code`${lower} = lower;`;
    case Action.LoadIncrement:
      return code`${upper} = lower;`;
    case Action.Add:
      return addition(register, isVariant ? after : register);
    case Action.Or:
      return logical(code`|`);
    case Action.Xor:
      return logical(code`^`);
    case Action.And:
      return logical(code`&`);
    case Action.TestZero:
      return skipIf(isZero(OPERAND));
    case Action.TestNegative:
      return skipIf(isNegative(OPERAND));
    case Action.TestEqual:
      return skipIf(code`((upper ^ ${upper}) | (lower ^ ${lower})) === 0`);
    default:
      return skipIf(
        code`(upper ^ ${Sign}) - (${upper} ^ ${Sign}) - ((${lower} - lower) >> 31) > 0`,
      );
  }
}

function jumping(action: Action, { operand, a, next, skipTime, goTo }: Instruction): Code {
  const register = wordAt(a);
  const { upper, lower } = register;
  const jumpIf = (condition: Code): Code =>
    code`if (${operand.step & Step.Variant ? code`!` : NOTHING}(${condition}))
      ${goTo(operand.target(), skipTime)}`;
  switch (action) {
    case Action.JumpZero:
      return jumpIf(isZero(register));
    case Action.JumpNegative:
      return jumpIf(isNegative(register));
    case Action.JumpLowBit:
      return jumpIf(code`(${lower} & 1) === 1`);
    case Action.JumpModifier:
      return code`lower = ${lower}; ${lower} = ${halfSum(code`lower`, upper)};
        ${jumpIf(code`lower > 0 && lower < ${Sign}`)}`;
    case Action.JumpDecrement:
      // From +0 the borrow comes round, giving -1 and not -0.
      return code`${copy(OPERAND, register)}
        sum = upper + ((lower - 1) >> 18);
        ${upper} = sum & ${Half}; ${lower} = (lower - 1 + (sum >> 18)) & ${Half};
        if (sum >>> 0 < ${Sign} && upper < ${Sign}) ${goTo(operand.target())}
        ${goTo(next, skipTime)}`;
    case Action.LinkAndJump:
      return code`${lower} = ${next}; ${goTo(operand.target())}`;
    default:
      return goTo(operand.target());
  }
}

function common(action: Action, instruction: Instruction): Code {
  const { operand, a } = instruction;
  const { step } = operand;
  if (action > Action.Store) return jumping(action, instruction);
  if (action < Action.Store)
    return code`${operand.readPart()} ${signChange(step)} ${withOperand(action, instruction)}`;
  const taking = step & Step.Variant ? code`upper = lower = 0;` : copy(OPERAND, wordAt(a));
  return code`${taking} ${signChange(step)} ${operand.writePart()}`;
}

/** A fault is left to the interpreter, with the index register put back. */
function calling(
  calculation: Calculation,
  place: number,
  { operand, a, leave, skip }: Instruction,
): Code {
  const halvesAt = (offset: number): Code => {
    const { upper, lower } = operand.word(Table.Readable, offset);
    return code`${upper}, ${lower}`;
  };
  const reading = calculation.operand === 'part' ? operand.readPart() : NOTHING;
  const halves = {
    part: () => code`upper, lower`,
    whole: () => halvesAt(0),
    double: () => code`${halvesAt(0)}, ${halvesAt(1)}`,
    count: () => code`${operand.u} & ${Bits.Count}`,
  }[calculation.operand]();
  const call = code`functions[${place}](cells, ${a}, ${halves})`;
  if (calculation.isTest) return code`${reading} if (${call} === ${Outcome.Skip}) ${skip()}`;
  if (!calculation.cleared) return code`${reading} ${call};`;
  const undoing = operand.stepsIndex ? code`${operand.index.lower} = modifier;` : NOTHING;
  return code`${reading} if (${call} !== ${Outcome.Done}) { ${undoing} ${leave} }`;
}

const jumpOn =
  (condition: Code) =>
  ({ operand, goTo }: Instruction): Code =>
    code`if (${condition}) ${goTo(operand.target())}`;

const OTHERS: Readonly<Record<string, (instruction: Instruction) => Code>> = {
  NOP: () => NOTHING,
  JO: jumpOn(code`state.overflow === 1`),
  JNO: jumpOn(code`state.overflow === 0`),
  JC: jumpOn(code`state.carry === 1`),
  JNC: jumpOn(code`state.carry === 0`),
  SLJ: ({ operand, next, goTo }) =>
    code`${operand.word(Table.Writable, 0, false).lower} = ${next}; ${goTo(operand.target(1))}`,
  DS: ({ operand, a }) => code`${copy(OPERAND, wordAt(a + 2))}
    ${copy(operand.word(Table.Writable, 0, false), wordAt(a))}
    ${copy(operand.word(Table.Writable, 1, false), OPERAND)}`,
};

/** Not for use while stores are watched or overflow is trapped. */
export function jitRulesOf(processor: Processor): JitRules {
  const { state, cells, design, registers } = processor;
  const { addressMask, skipTime, repertoire, calculations } = design;
  const listed = Object.values(calculations);
  const functions = Object.freeze(listed.map(({ calculate }) => calculate));
  const pages = processor.pages.tables;
  const cellOf = (table: Table, address: number): number =>
    pages[table | (address >> 9)]! + 2 * address;

  /** Each word that the EX may name is translated in its place, and checked when it is chosen. */
  function executing({ operand, next, leave }: Instruction, address: number, exits: Exits): Code {
    const jump: Exits['jump'] = (target, time, from) =>
      exits.jump(target, code`${time} + ${operand.time}`, from);
    const choices: Code[] = [];
    const count = typeof operand.u === 'number' ? 1 : MOST_EXECUTED;
    for (let offset = 0; offset < count; offset++) {
      const remote = ((address & Bits.U) + offset) & addressMask;
      const found = translate(remote, { ...exits, jump }, next);
      if (!found) break;
      operand.premises.push(...found.premises!);
      choices.push(code`case ${remote}: if (!(${found.isUnchanged})) ${leave} ${found.statements}`);
    }
    if (choices.length === 0 || operand.stepsIndex || address & Bits.I)
      operand.isTranslatable = false;
    return code`switch (${operand.target()}) { ${join(choices)} } ${leave}`;
  }

  /** A call's argument words are no instructions, so the way on past them must be pointed out. */
  function returnAfter(next: number): number {
    let address = next;
    while (
      address < next + MOST_ARGUMENTS &&
      cells[cellOf(Table.Fetchable, address & addressMask)]! >> 12 === 0
    )
      address++;
    return address & addressMask;
  }

  /** `resumption` is given for a word that an EX names, and is the address after the EX. */
  function translate(
    origin: number,
    exits: Exits,
    resumption?: number,
  ): TranslatedInstruction | undefined {
    const table = resumption === undefined ? Table.Fetchable : Table.Readable;
    const at = cellOf(table, origin);
    if (at < 0) return undefined;
    const [order, address] = [cells[at]!, cells[at + 1]!];
    const mnemonic = repertoire.decode(order)?.mnemonic ?? '';
    const { leave } = exits;
    const operand = new OperandText(processor, origin, order, address, leave);
    const action: Action = operand.step & Step.ActionMask;
    const next = resumption ?? (origin + 1) & addressMask;
    const goTo: Instruction['goTo'] = (target, extraTime = 0) =>
      exits.jump(target, code`spent + ${operand.time + extraTime}`, origin);
    const skip = (): Code => goTo((next + 1) & addressMask, skipTime);
    const a = registers + 2 * ((operand.step >> Step.RegisterShift) & 0o177);
    const instruction = { operand, a, next, leave, skipTime, goTo, skip };

    const calculation = calculations[mnemonic];
    let effect: Code | undefined;
    if (action !== Action.Other) effect = common(action, instruction);
    else if (calculation) effect = calling(calculation, listed.indexOf(calculation), instruction);
    else if (mnemonic !== 'EX') effect = OTHERS[mnemonic]?.(instruction);
    else if (resumption === undefined) effect = executing(instruction, address, exits);
    if (!effect || !operand.isTranslatable) return undefined;
    if (action === Action.LinkAndJump) exits.expect(returnAfter(next));

    const goesOn = action !== Action.Jump && action < Action.JumpDecrement && mnemonic !== 'SLJ';
    const statements = code`spent = 0; ${operand.finding}
      ${operand.stepsIndex ? code`modifier = ${operand.index.lower}; ${operand.stepping}` : NOTHING}
      ${effect}
      ${goesOn ? goTo(next) : NOTHING}`;
    const page = table | (origin >> 9);
    return {
      premises: [code`pages[${page}] === ${pages[page]!}`, ...operand.premises],
      isUnchanged: code`cells[${at}] === ${order} && cells[${at + 1}] === ${address}`,
      statements,
    };
  }

  return {
    family: code`1100`,
    scope: { state, cells, pages, functions },
    names: code`state, cells, pages, functions`,
    opening: code`let u = 0, target = 0, cell = 0, nextCell = 0, upper = 0, lower = 0;
      let sum = 0, modifier = 0, spent = 0;`,
    closing: code`state.p = at; state.origin = last;`,
    translate,
  };
}
