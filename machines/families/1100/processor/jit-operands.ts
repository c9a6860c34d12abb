// Text for the jit that forms an instruction's address and finds its operand. The text leaves
// before it changes anything, and adds any time that it cannot foresee to `spent`.
import { type Code, code, NOTHING, type Value } from '../../../jit/code.ts';
import { QUARTER_WORDS } from './design.ts';
import { FIELDS, immediateOf } from './fields.ts';
import { Table } from './page-map.ts';
import { Bits, Step } from './plan.ts';
import type { Processor } from './processor.ts';
import { coreCell } from './storage.ts';
import { EXTENDED_IMMEDIATE } from './word.ts';

const { Half, Sign } = Bits;
/** The values of j that select quarters in place of a half and thirds, in quarter-word mode. */
const AMBIGUOUS_FIELDS = [4, 5, 6, 7];

export const halfSum = (first: Value, second: Code): Code =>
  code`(sum = ${first} - (${second} ^ ${Half}), (sum + (sum >> 18)) & ${Half})`;

/** The cells of a word's halves. */
export interface Word {
  readonly upper: Code;
  readonly lower: Code;
}

export function wordAt(cell: Value): Word {
  const next = typeof cell === 'number' ? cell + 1 : code`${cell} + 1`;
  return { upper: code`cells[${cell}]`, lower: code`cells[${next}]` };
}

/** A word of storage or of control memory, and whether it is the latter. */
interface Reference extends Word {
  readonly isRegister: boolean | Code;
}

export class OperandText {
  readonly premises: Code[] = [];
  readonly step: number;
  /** The time that is known beforehand. */
  time: number;
  /** False once it is found to be an instruction for the interpreter. */
  isTranslatable = true;
  /** Statements that form U and find the operand. */
  finding = NOTHING;
  readonly u: Value;
  private readonly x: number;

  /** `order` and `address` are the halves of the instruction at `origin`. */
  constructor(
    private readonly processor: Processor,
    private readonly origin: number,
    private readonly order: number,
    private readonly address: number,
    private readonly leave: Code,
  ) {
    this.step = processor.steps[order >> 4]!;
    this.time = this.step >> Step.TimeShift;
    this.x = order & 15;
    this.u = this.x === 0 && this.isImmediate ? address : this.formed();
  }

  get isImmediate(): boolean {
    return (this.step & Step.Immediate) !== 0;
  }

  get stepsIndex(): boolean {
    return this.x !== 0 && (this.address & Bits.H) !== 0;
  }

  get index(): Word {
    return wordAt(this.processor.registers + 2 * this.x);
  }

  /** To be done once it is sure that the instruction will be, and before the operand is read. */
  get stepping(): Code {
    const { upper, lower } = this.index;
    return this.stepsIndex ? code`${lower} = ${halfSum(upper, lower)};` : NOTHING;
  }

  /** U with `offset` added, as an address. */
  target(offset = 0): Value {
    const { addressMask } = this.processor.design;
    if (typeof this.u === 'number') return (this.u + offset) & addressMask;
    return offset ? code`((u + ${offset}) & ${addressMask})` : code`(u & ${addressMask})`;
  }

  /** The word at U or the one after it. A reference to the instruction's own bank takes longer. */
  word(table: Table, offset = 0, isCharged = true): Reference {
    const cell = offset ? code`nextCell` : code`cell`;
    return this.reference(this.target(offset), table, cell, isCharged);
  }

  /** Statements that put the operand under j into `upper` and `lower`. */
  readPart(): Code {
    if (this.isImmediate) return this.immediate();
    const { upper, lower, isRegister } = this.word(Table.Readable);
    const whole = code`upper = ${upper}; lower = ${lower};`;
    const [lowest, width, isSigned] = this.field();
    if (width === 36) return whole;
    let bits = lowest >= 18 ? code`(${upper} >> ${lowest - 18})` : code`(${lower} >> ${lowest})`;
    if (lowest < 18 && lowest + width > 18) bits = code`(${upper} << ${18 - lowest} | ${bits})`;
    const part = isSigned
      ? code`lower = ${bits} << ${32 - width} >> ${32 - width};
        upper = (lower >> 31) & ${Half}; lower &= ${Half};`
      : code`upper = 0; lower = ${bits} & ${2 ** width - 1};`;
    return either(isRegister, whole, part);
  }

  /** Statements that store `upper` and `lower` under j. */
  writePart(): Code {
    if (this.isImmediate) return NOTHING;
    const { upper, lower, isRegister } = this.word(Table.Writable);
    const whole = code`${upper} = upper; ${lower} = lower;`;
    const [lowest, width] = this.field();
    if (width === 36) return whole;
    const into = (half: Code, shift: number): Code => {
      const ones = 2 ** width - 1;
      const mask = (shift < 0 ? ones >> -shift : ones << shift) & Half;
      const bits = shift < 0 ? code`lower >> ${-shift}` : code`lower << ${shift}`;
      return code`${half} = (${half} & ${~mask}) | ((${bits}) & ${mask});`;
    };
    const part = code`${lowest < 18 ? into(lower, lowest) : NOTHING}
      ${lowest + width > 18 ? into(upper, lowest - 18) : NOTHING}`;
    return either(isRegister, whole, part);
  }

  private field(): (typeof FIELDS)[number] {
    const { state, fieldMode } = this.processor;
    const j = (this.order >> 8) & 15;
    if (AMBIGUOUS_FIELDS.includes(j))
      this.premises.push(
        code`(state.designators & ${QUARTER_WORDS}) === ${state.designators & QUARTER_WORDS}`,
      );
    return FIELDS[j + fieldMode]!;
  }

  private immediate(): Code {
    const isExtended = ((this.order >> 8) & 15) === EXTENDED_IMMEDIATE;
    if (typeof this.u !== 'number')
      return code`lower = u === ${Half} ? 0 : u;
        upper = ${isExtended ? code`lower >= ${Sign} ? ${Half} : 0` : 0};`;
    const value = immediateOf(this.u, isExtended);
    return code`upper = ${value < 0 ? Half : 0}; lower = ${value & Half};`;
  }

  /** One level of indirection is followed, if nothing is stepped on the way. */
  private formed(): Value {
    const { design, registers } = this.processor;
    const written = this.address & Bits.U;
    if (this.x !== 0) this.find(code`u = ${halfSum(written, this.index.lower)};`);
    if (!(this.address & Bits.I)) return this.x === 0 ? written : code`u`;
    if (this.stepsIndex) this.isTranslatable = false;
    const first = this.x === 0 ? written : code`(u & ${design.addressMask})`;
    const { upper, lower } = this.reference(first, Table.Readable, code`cell`, false);
    this.time += design.indirectTime;
    this.find(code`upper = ${upper} & 15; u = ${lower};
      if (u > ${Bits.U}) ${this.leave}
      if (upper !== 0) u = ${halfSum(code`u`, code`cells[${registers + 1} + 2 * upper]`)};`);
    return code`u`;
  }

  private reference(target: Value, table: Table, cell: Code, isCharged: boolean): Reference {
    const { design, registers, pages } = this.processor;
    const bankTime = isCharged ? design.sameBankTime : 0;
    if (typeof target !== 'number') return this.lookUp(target, table, cell, bankTime);
    if (target < Bits.Registers) {
      if (table === Table.Writable && design.mayStore(target) === false)
        this.isTranslatable = false;
      return { ...wordAt(registers + 2 * target), isRegister: true };
    }
    if (((target ^ this.origin) & Bits.Bank) === 0) this.time += bankTime;
    const page = table | (target >> 9);
    // A bank that lies at its own addresses is seldom switched.
    if (pages.tables[page] === coreCell(0)) {
      this.premises.push(code`pages[${page}] === ${coreCell(0)}`);
      return { ...wordAt(coreCell(target)), isRegister: false };
    }
    this.find(code`${cell} = pages[${page}] + ${2 * target}; if (${cell} < 0) ${this.leave}`);
    return { ...wordAt(cell), isRegister: false };
  }

  private lookUp(target: Code, table: Table, cell: Code, bankTime: number): Reference {
    const { design, registers } = this.processor;
    const isGuarded = table === Table.Writable && design.freeRegisters < Bits.Registers;
    const charge = code`if ((target & ${Bits.Bank}) === ${this.origin & Bits.Bank}) spent += ${bankTime};`;
    // The way to control memory does no arithmetic, so V8 need not have seen it taken.
    this.find(code`target = ${target};
      ${cell} = pages[${table} | (target >> 9)];
      if (target < ${Bits.Registers}) ${cell} = ${registers};
      ${bankTime ? code`else ${charge}` : NOTHING}
      ${cell} = (${cell} + (target << 1)) | 0;
      if (${cell} < 0) ${this.leave}
      ${isGuarded ? code`if ((target - ${design.freeRegisters}) >>> 0 < ${Bits.Registers - design.freeRegisters}) ${this.leave}` : NOTHING}`);
    return { ...wordAt(cell), isRegister: code`target < ${Bits.Registers}` };
  }

  private find(statements: Code): void {
    this.finding = code`${this.finding} ${statements}`;
  }
}

function either(condition: boolean | Code, whenSo: Code, otherwise: Code): Code {
  if (typeof condition === 'boolean') return condition ? whenSo : otherwise;
  return code`if (${condition}) { ${whenSo} } else { ${otherwise} }`;
}
