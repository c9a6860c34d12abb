// The instruction cycle for the common instructions. It is one long function that calls little,
// so that P, the time and the operand stay in machine registers. It leaves all else to its caller.
import { FIELD_SHAPES, writeField } from './fields.ts';
import { Table } from './page-map.ts';
import { Action, Bits, Exit, Step } from './plan.ts';
import type { Processor } from './processor.ts';

/**
 * Executes the word at `state.origin`, with P as it stands, and goes on from P until `timeLeft` or
 * `countLeft` is spent. `formed` is that first word's U if it is indirect and has been followed.
 * It counts `visits` to each address, and stops before one that has had `threshold` of them.
 */
export function interpret(
  processor: Processor,
  formed: number,
  visits: Int32Array,
  threshold: number,
): Exit {
  const { state, cells, steps, design } = processor;
  const pages = processor.pages.tables;
  // While stores are watched, they all go by way of `cellToWrite`.
  const { isArmed } = processor.storage.watch;
  const writable = isArmed ? Table.Nowhere : Table.Writable;
  const shapes = FIELD_SHAPES;
  const fieldMode = processor.fieldMode | 0;
  const trapsOverflow = processor.trapsOverflow ? 1 : 0;
  const freeRegisters = isArmed ? 0 : design.freeRegisters | 0;
  const skipTime = design.skipTime | 0;
  const registers = processor.registers | 0;
  const addressMask = design.addressMask | 0;
  const sameBankTime = design.sameBankTime | 0;
  const indirectTime = design.indirectTime | 0;
  let source = state.origin | 0;
  let p = state.p | 0;
  let timeLeft = (processor.budget - processor.elapsed) | 0;
  let countLeft = processor.countLeft | 0;
  let exit = Exit.Spent;
  // Only a jump, and not an EX, changes the 1100/60's pair of banks.
  let at = (pages[Table.Readable | (source >> 9)]! + 2 * source) | 0;

  cycle: for (;;) {
    if (at < 0) {
      exit = Exit.Fetch;
      break;
    }
    const code = cells[at]!;
    const address = cells[at + 1]!;
    const step = steps[code >> 4]!;
    const action = step & Step.ActionMask;
    let u = address & Bits.U;
    if (action === Action.Other) {
      visits[source] = (visits[source]! + 1) | 0;
      exit = Exit.Other;
      break;
    }
    if ((code & 15) === 0 && step & Step.Immediate) u = address;
    else if (address & Bits.I) {
      // One level is followed here, if it is in core and nothing is stepped on the way.
      const modifier = code & 15 ? cells[registers + 2 * (code & 15) + 1]! ^ Bits.Half : 0;
      const first = (u - modifier + ((u - modifier) >> 18)) & addressMask;
      const cell = (pages[Table.Readable | (first >> 9)]! + 2 * first) | 0;
      const isPlain = cell >= 0 && first >= Bits.Registers && (address & Bits.H) === 0;
      if (formed >= 0) {
        u = formed | 0;
        formed = -1;
      } else if (isPlain && (cells[cell]! & 15) === 0 && cells[cell + 1]! <= Bits.U) {
        u = cells[cell + 1]!;
        timeLeft = (timeLeft - indirectTime) | 0;
      } else {
        exit = Exit.Indirect;
        break;
      }
    } else if (code & 15) {
      const x = registers + 2 * (code & 15);
      // These are `halfSum`, written out.
      const modifier = cells[x + 1]! ^ Bits.Half;
      u = (u - modifier + ((u - modifier) >> 18)) & Bits.Half;
      if (address & Bits.H)
        cells[x + 1] = (cells[x]! - modifier + ((cells[x]! - modifier) >> 18)) & Bits.Half;
    }
    timeLeft = (timeLeft - (step >> Step.TimeShift)) | 0;
    countLeft = (countLeft - 1) | 0;
    visits[source] = (visits[source]! + 1) | 0;
    const a = registers + ((step >> (Step.RegisterShift - 1)) & 0o376);
    const target = u & addressMask;
    const isOpposite = (step & Step.Variant) !== 0;
    let upper = 0;
    let lower = 0;

    if (action >= Action.Store) {
      upper = cells[a]!;
      lower = cells[a + 1]!;
    } else if (step & Step.Immediate) {
      lower = u === Bits.Half ? 0 : u;
      upper = code & 0o400 && lower >= Bits.Sign ? Bits.Half : 0;
    } else if (target < Bits.Registers) {
      upper = cells[registers + 2 * target]!;
      lower = cells[registers + 2 * target + 1]!;
    } else {
      const cell = (pages[Table.Readable | (target >> 9)]! + 2 * target) | 0;
      if (cell < 0) {
        processor.target = target;
        exit = Exit.Read;
        break;
      }
      if (((target ^ source) & Bits.Bank) === 0) timeLeft = (timeLeft - sameBankTime) | 0;
      upper = cells[cell]!;
      lower = cells[cell + 1]!;
      if (code & Bits.J) {
        const shape = shapes[((code >> 8) & 15) + fieldMode]!;
        const lowest = shape & 63;
        const spare = (shape >> 8) & 31;
        const top =
          (lowest >= 18 ? upper >> (lowest - 18) : ((upper << 18) | lower) >> lowest) << spare;
        upper = shape & top & (1 << 31) ? Bits.Half : 0;
        lower = (upper === 0 ? top >>> spare : top >> spare) & Bits.Half;
      }
    }
    if (step & (Step.Magnitude | Step.Negate)) {
      const isNegative = (step & Step.Magnitude) !== 0 && upper >= Bits.Sign;
      const complement = isNegative === ((step & Step.Negate) === 0) ? Bits.Half : 0;
      upper ^= complement;
      lower ^= complement;
    }

    // A test or conditional jump sets this to where it goes.
    let next = -1;
    switch (action) {
      case Action.Load:
        cells[a] = upper;
        cells[a + 1] = lower;
        break;
      case Action.LoadModifier:
        cells[a + 1] = lower;
        break;
      case Action.LoadIncrement:
        cells[a] = lower;
        break;
      case Action.Add: {
        const augend = cells[a]!;
        const low = (cells[a + 1]! - (lower ^ Bits.Half)) | 0;
        const high = (augend - (upper ^ Bits.Half) + (low >> 18)) | 0;
        const lowSum = ((low & Bits.Half) + (high >> 18)) | 0;
        const highSum = (high + (lowSum >> 18)) & Bits.Half;
        const sum = isOpposite ? a + 2 : a;
        const overflow = (((augend ^ highSum) & (upper ^ highSum)) >> 17) & 1;
        cells[sum] = highSum;
        cells[sum + 1] = lowSum & Bits.Half;
        state.carry = ~(high >> 18) & 1;
        state.overflow = overflow;
        if ((overflow & trapsOverflow) === 0) break;
        exit = Exit.Overflow;
        break cycle;
      }
      case Action.Or:
        cells[a + 2] = cells[a]! | upper;
        cells[a + 3] = cells[a + 1]! | lower;
        break;
      case Action.Xor:
        cells[a + 2] = cells[a]! ^ upper;
        cells[a + 3] = cells[a + 1]! ^ lower;
        break;
      case Action.And:
        cells[a + 2] = cells[a]! & upper;
        cells[a + 3] = cells[a + 1]! & lower;
        break;
      case Action.TestZero:
        if ((upper === lower && (upper === 0 || upper === Bits.Half)) !== isOpposite) next = p + 1;
        break;
      case Action.TestNegative:
        if (upper >= Bits.Sign !== isOpposite) next = p + 1;
        break;
      case Action.TestEqual:
        if ((upper === cells[a]! && lower === cells[a + 1]!) !== isOpposite) next = p + 1;
        break;
      case Action.TestGreater: {
        const order = (upper ^ Bits.Sign) - (cells[a]! ^ Bits.Sign);
        if ((order === 0 ? lower > cells[a + 1]! : order > 0) !== isOpposite) next = p + 1;
        break;
      }
      case Action.Store: {
        if (step & Step.Immediate) break;
        if (isOpposite) upper = lower = 0;
        let cell = registers + 2 * target;
        if (target >= Bits.Registers) {
          cell = (pages[writable | (target >> 9)]! + 2 * target) | 0;
          if (((target ^ source) & Bits.Bank) === 0) timeLeft = (timeLeft - sameBankTime) | 0;
        } else if (target >= freeRegisters) cell = -1;
        if (cell >= 0 && ((code & Bits.J) === 0 || target < Bits.Registers)) {
          cells[cell] = upper;
          cells[cell + 1] = lower;
          break;
        }
        if (cell >= 0) {
          writeField(cells, cell, ((code >> 8) & 15) + fieldMode, lower);
          break;
        }
        processor.target = target;
        exit = Exit.Store;
        break cycle;
      }
      case Action.Jump:
        p = target;
        break;
      case Action.JumpZero:
        if ((upper === lower && (upper === 0 || upper === Bits.Half)) !== isOpposite) next = u;
        break;
      case Action.JumpNegative:
        if (upper >= Bits.Sign !== isOpposite) next = u;
        break;
      case Action.JumpLowBit:
        if (((lower & 1) === 1) !== isOpposite) next = u;
        break;
      case Action.JumpModifier:
        if (lower > 0 && lower < Bits.Sign) next = u;
        lower -= upper ^ Bits.Half;
        cells[a + 1] = (lower + (lower >> 18)) & Bits.Half;
        break;
      case Action.JumpDecrement:
        if (upper < Bits.Sign && (upper | lower) !== 0) p = target;
        else next = p;
        // From +0 the borrow comes round, giving -1 and not -0.
        if (lower === 0) cells[a] = (upper - 1) & Bits.Half;
        cells[a + 1] = (lower - ((upper | lower) === 0 ? 2 : 1)) & Bits.Half;
        break;
      case Action.LinkAndJump:
        cells[a + 1] = p;
        p = target;
        break;
    }
    if (next >= 0) {
      p = next & addressMask;
      timeLeft = (timeLeft - skipTime) | 0;
    }
    if (timeLeft <= 0 || countLeft <= 0 || visits[p]! >= threshold) break;
    source = p;
    at = (pages[source >> 9]! + 2 * source) | 0;
    p = (p + 1) & addressMask;
  }
  state.p = p;
  state.origin = source;
  processor.elapsed = (processor.budget - timeLeft) | 0;
  processor.countLeft = countLeft;
  return exit;
}
