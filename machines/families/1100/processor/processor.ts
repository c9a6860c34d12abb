// A processor's state, and the steps that its less common instructions are made of.
import { bits, COUNT, FLAG } from '../../../basics/shape.ts';
import { insist, stateOf } from '../../../core/state.ts';
import type { Jit } from '../../../jit/jit.ts';
import { FIRST_CORE_CELL, SPARE_CELL, type Storage } from './storage.ts';
import {
  EXTENDED_IMMEDIATE,
  HALF_BITS,
  HALF_MASK,
  halfSum,
  INCREMENT_BIT,
  INDIRECT_BIT,
  lowerOf,
  REGISTER_COUNT,
  U_MASK,
  upperOf,
  wordOf,
} from './word.ts';
import {
  ARITHMETIC_INTERRUPTS,
  type ArithmeticFault,
  type Design,
  FAULT_FLAGS,
  QUARTER_WORDS,
  type Trap,
  TRAP_ON_OVERFLOW,
} from './design.ts';
import { immediateOf, QUARTER_MODE, readField, writeField } from './fields.ts';
import { BANK_BIT, cellIn, PageMap } from './page-map.ts';
import { type Calculation, Outcome } from './calculation.ts';
import { Bits, Step } from './plan.ts';
import { CODE_COUNT } from './repertoire.ts';

/** By mnemonic: every instruction that is neither the interpreter's own nor a `Calculation`. */
export type Operations = Readonly<Record<string, (processor: Processor) => void>>;

/** Real hardware would follow a circle of indirect words, or of EX, for ever. */
export const LONGEST_CHAIN = 4096;

const FAULTS: Readonly<Partial<Record<Outcome, ArithmeticFault>>> = {
  [Outcome.Underflow]: 'characteristic underflow',
  [Outcome.Overflow]: 'characteristic overflow',
  [Outcome.DivideOverflow]: 'divide overflow',
};

/** These go with an activity when it leaves a processor. */
export const DESIGNATORS = {
  carry: bits(1),
  overflow: bits(1),
  /** The 1100/60's nine user designators, and its FAULT_FLAGS. */
  designators: bits(9),
  faultFlags: bits(3),
};

const STATE_FIELDS = {
  p: bits(HALF_BITS),
  /** Where the latest instruction came from. */
  origin: bits(HALF_BITS),
  ...DESIGNATORS,
  /** A repeat has been set aside for a moment, with P backed up to it. */
  isRepeating: FLAG,
  instructionCount: COUNT,
};

export class Processor {
  readonly state = stateOf(STATE_FIELDS, ({ p, origin }) =>
    insist(Math.max(p, origin) <= this.design.addressMask, 'an address has too many bits'),
  );
  readonly pages = new PageMap();
  readonly cells: Int32Array;
  readonly steps: Int32Array;
  /** The cell of control memory word 0. */
  readonly registers: number;
  /** Made when it first runs. */
  jit: Jit | undefined;

  // These last for one slice.
  budget = 0;
  countLeft = 0;
  elapsed = 0;
  /** When `elapsed` reaches this, a repeat must let other things happen. */
  horizon = Infinity;
  mustPause = false;
  trap: Trap | null = null;
  /** The address of a reference that the interpreter could not make, or that was refused. */
  target = 0;
  /** The address that an EX has named. */
  remote = -1;

  // The instruction in hand: its halves, its register's address, and U once it is formed.
  code = 0;
  address = 0;
  a = 0;
  private formed = -1;
  // oxlint-disable-next-line no-new-array
  private readonly byCode = new Array<Operations[string] | undefined>(CODE_COUNT);

  constructor(
    readonly design: Design,
    readonly storage: Storage,
    private readonly operations: Operations,
    readonly number = 0,
  ) {
    this.cells = storage.cells;
    this.steps = design.plan();
    this.registers = 2 * REGISTER_COUNT * number;
  }

  get fieldMode(): number {
    return this.state.designators & QUARTER_WORDS ? QUARTER_MODE : 0;
  }

  get trapsOverflow(): boolean {
    return (this.state.designators & TRAP_ON_OVERFLOW) !== 0;
  }

  /** The effective address, of 18 bits. Forming it may step an index register, once. */
  get u(): number {
    if (this.formed < 0) this.formed = this.formAddress(this.code, this.address);
    return this.formed;
  }

  get isImmediate(): boolean {
    return (this.steps[this.code >> 4]! & Step.Immediate) !== 0;
  }

  /** The index of the partial word in FIELDS. */
  get field(): number {
    return ((this.code >> 8) & 15) + this.fieldMode;
  }

  begin(budget: number, count: number): void {
    this.budget = budget;
    this.countLeft = count;
    this.elapsed = 0;
    this.trap = null;
    this.mustPause = false;
  }

  takeUp(cell: number): void {
    this.code = this.cells[cell]!;
    this.address = this.cells[cell + 1]!;
    this.a = (this.steps[this.code >> 4]! >> Step.RegisterShift) & 0o177;
    this.formed = -1;
  }

  perform(): void {
    (this.byCode[this.code >> 4] ??= this.operationOf(this.code))(this);
  }

  /** Indexes, steps and follows indirect words, at every level. */
  formAddress(code: number, address: number): number {
    if ((code & 15) === 0 && this.steps[code >> 4]! & Step.Immediate) return address;
    for (let level = 0; level < LONGEST_CHAIN; level++) {
      const u = this.indexed(code & 15, address);
      if (!(address & INDIRECT_BIT)) return u;
      const cell = this.cellToRead(u);
      code = this.cells[cell]!;
      address = this.cells[cell + 1]!;
      this.elapsed += this.design.indirectTime;
    }
    this.raise('endless chain');
    return 0;
  }

  indexed(x: number, address: number): number {
    if (x === 0) return address & U_MASK;
    const u = halfSum(address & U_MASK, this.cells[this.registers + 2 * x + 1]!);
    if (address & INCREMENT_BIT) this.stepIndex(x);
    return u;
  }

  stepIndex(x: number): void {
    const cell = this.registers + 2 * x;
    this.cells[cell + 1] = halfSum(this.cells[cell + 1]!, this.cells[cell]!);
  }

  cellToRead(u: number): number {
    const target = u & this.design.addressMask;
    if (target < REGISTER_COUNT) return this.registers + 2 * target;
    const cell = cellIn(this.pages.readable, target);
    return cell < 0 ? this.refuse('read', target) : cell;
  }

  cellToWrite(u: number): number {
    const target = u & this.design.addressMask;
    const isRegister = target < REGISTER_COUNT;
    const rule = this.design.mayStore(target);
    const table = rule === true ? this.pages.readable : this.pages.writable;
    const cell = isRegister ? this.registers + 2 * target : cellIn(table, target);
    if (rule === false || cell < 0) return this.refuse('write', target);
    const { watch } = this.storage;
    if (watch.isArmed) watch.note(isRegister ? target : (cell - FIRST_CORE_CELL) / 2);
    return cell;
  }

  /** The operand at `u` under j. A control memory word is always taken whole. */
  partAt(u: number): number {
    const { field, isImmediate } = this;
    const cell = isImmediate ? SPARE_CELL : this.cellToRead(u);
    if (!isImmediate && (field % QUARTER_MODE === 0 || cell < SPARE_CELL))
      return this.storage.get(cell);
    const part = isImmediate
      ? immediateOf(u, field % QUARTER_MODE === EXTENDED_IMMEDIATE)
      : readField(this.cells, cell, field);
    return wordOf(part < 0 ? HALF_MASK : 0, part & HALF_MASK);
  }

  storePartAt(u: number, word: number): void {
    if (this.isImmediate) return;
    const cell = this.cellToWrite(u);
    if (this.field % QUARTER_MODE === 0 || cell < SPARE_CELL) this.storage.set(cell, word);
    else writeField(this.cells, cell, this.field, lowerOf(word));
  }

  /** The operand of an instruction whose j selects a partial word. */
  part(): number {
    if (!this.isImmediate) this.chargeForBank();
    return this.partAt(this.u);
  }

  /** The operand of an instruction whose j is part of its code. */
  whole(offset = 0): number {
    return this.storage.get(this.operandCell(offset));
  }

  storeWhole(word: number, offset = 0): void {
    this.storage.set(this.cellToWrite(this.u + offset), word);
  }

  register(address: number): number {
    return this.storage.get(this.registers + 2 * address);
  }

  setRegister(address: number, word: number): void {
    this.storage.set(this.registers + 2 * address, word);
  }

  /** U is formed, and so x stepped, whether or not it jumps. */
  jumpIf(condition: boolean, time = 0): void {
    const target = this.u & this.design.addressMask;
    if (!condition) return;
    this.state.p = target;
    this.elapsed += time;
  }

  skipIf(condition: boolean): void {
    if (!condition) return;
    this.state.p = (this.state.p + 1) & this.design.addressMask;
    this.elapsed += this.design.skipTime;
  }

  /** Makes the instruction in hand the next one too. */
  backUp(): void {
    this.state.p = (this.state.p - 1) & this.design.addressMask;
    this.mustPause = true;
  }

  raise(trap: Trap): void {
    this.trap ??= trap;
    this.mustPause = true;
  }

  refuse(trap: Trap, address: number): number {
    if (!this.trap) this.target = address;
    this.raise(trap);
    this.storage.set(SPARE_CELL, 0);
    return SPARE_CELL;
  }

  /** The result's registers become zero, unless an interrupt is to find them as they were. */
  fail(fault: ArithmeticFault, first: number, count: number): void {
    const { state, design } = this;
    const interrupts = design.alwaysInterrupts || state.designators & ARITHMETIC_INTERRUPTS;
    if (interrupts) this.raise(fault);
    if (!design.alwaysInterrupts) state.faultFlags |= FAULT_FLAGS[fault];
    if (interrupts && fault !== 'characteristic underflow') return;
    for (let offset = 0; offset < count; offset++) this.setRegister(first + offset, 0);
  }

  private operationOf(code: number): Operations[string] {
    const instruction = this.design.repertoire.decode(code);
    if (!instruction) return () => this.raise('illegal function');
    const calculation = this.design.calculations[instruction.mnemonic];
    return calculation ? () => this.calculate(calculation) : this.operations[instruction.mnemonic]!;
  }

  private calculate(calculation: Calculation): void {
    const outcome = this.outcomeOf(calculation);
    if (outcome <= Outcome.Skip) return this.skipIf(outcome === Outcome.Skip);
    const [first, count] = calculation.cleared!;
    this.fail(FAULTS[outcome]!, this.a + first, count);
  }

  private outcomeOf({ operand, calculate }: Calculation): Outcome {
    const { cells } = this;
    const a = this.registers + 2 * this.a;
    if (operand === 'count') return calculate(cells, a, this.u & Bits.Count, 0, 0, 0);
    if (operand === 'part' && this.code & Bits.J) {
      const part = this.part();
      return calculate(cells, a, upperOf(part) | 0, lowerOf(part), 0, 0);
    }
    const cell = this.operandCell();
    const next = operand === 'double' ? this.operandCell(1) : cell;
    return calculate(cells, a, cells[cell]!, cells[cell + 1]!, cells[next]!, cells[next + 1]!);
  }

  private operandCell(offset = 0): number {
    this.chargeForBank();
    return this.cellToRead(this.u + offset);
  }

  private chargeForBank(): void {
    const target = this.u & this.design.addressMask;
    if (target >= REGISTER_COUNT && !((target ^ this.state.origin) & BANK_BIT))
      this.elapsed += this.design.sameBankTime;
  }
}
