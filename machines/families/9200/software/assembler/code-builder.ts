// Turns operands into the bytes of one statement, and notes which of them a linker must adjust.
import { PAGE } from '../../../../languages/assembly/9000/bases.ts';
import { hex } from '../../../../basics/words.ts';
import { OWN_ESID } from './object-deck.ts';
import type { OperandReader } from './operand-reader.ts';
import type { Statement } from './statement.ts';
import { absolute, isAbsolute, type Value } from './symbols.ts';
import type { UsingTable } from './using-table.ts';

/** An operand of the form S, S(L), D(B), D(,B) or D(L,B). */
export interface StorageOperand {
  readonly index: number;
  readonly address: Value;
  readonly base: number | undefined;
  readonly length: number;
}

/** What the parentheses after an address may hold. */
export type Parentheses = 'base' | 'comma and base' | 'length and base';

export class CodeBuilder {
  readonly statement: Statement;

  constructor(
    readonly reader: OperandReader,
    private readonly usings: UsingTable,
  ) {
    this.statement = reader.statement;
  }

  bytes(...bytes: number[]): void {
    this.statement.code.push(...bytes.map((byte) => byte & 0xff));
  }

  /** One or two bytes that may hold a relocatable or external value. */
  value(value: Value, size: number, index: number): void {
    const offset = this.statement.code.length;
    const { relocations } = this.statement;
    if (Math.abs(value.relocation) > 1) {
      this.statement.flag('R', index, 'the relocatable terms do not pair off');
    }
    if (size === 1 && isAbsolute(value) && value.value > 0xff && value.value < 0xff00) {
      this.statement.flag('T', index, `${value.value} does not fit one byte`);
    }
    for (const { esid, sign } of value.externals) relocations.push({ esid, sign, offset, size });
    if (value.relocation === 1 || value.relocation === -1) {
      relocations.push({ esid: OWN_ESID, sign: value.relocation, offset, size });
    }
    this.bytes(...[value.value >> 8, value.value].slice(2 - size));
  }

  expression(size: number): void {
    const { index } = this.reader;
    this.value(this.reader.expression(), size, index);
  }

  readStorageOperand(parentheses: Parentheses, longest = 0): StorageOperand {
    const { reader } = this;
    const { index } = reader;
    const address = reader.expression();
    let { length } = address;
    let base: number | undefined;
    let isLengthGiven = false;
    if (reader.accept('(')) {
      isLengthGiven = parentheses === 'length and base' && reader.next !== ',';
      if (isLengthGiven) length = reader.number('the length', 0, longest);
      if (parentheses === 'comma and base' && reader.next !== ',') {
        reader.refuse('a comma before the base register, as in 4(,9)');
      }
      if (parentheses === 'base' || reader.accept(','))
        base = reader.number('a base register', 0, 15);
      reader.expect(')');
    }
    if (parentheses === 'length and base' && !isLengthGiven && length > longest) {
      this.statement.flag('T', index, `the implied length, ${length}, is over ${longest}`);
    }
    return { index, address, base, length };
  }

  address({ index, address, base }: StorageOperand): void {
    if (base !== undefined) {
      if (!isAbsolute(address)) this.statement.flag('R', index, 'a displacement must be absolute');
      else if (address.value >= PAGE)
        this.statement.flag('E', index, 'a displacement is 0 to 4095');
      return this.value(absolute(base * PAGE + (address.value % PAGE)), 2, index);
    }
    const covered = address.relocation < 0 ? undefined : this.usings.cover(address);
    if (covered) return this.value(covered.isDirect ? address : absolute(covered.field), 2, index);
    const page = Math.floor(address.value / PAGE);
    const remedy = page < 8 && address.relocation > 0 ? `; put USING *,${page} above it` : '';
    this.statement.flag('C', index, `no USING covers address ${hex(address.value, 4)}${remedy}`);
    this.bytes(0, 0);
  }

  halfwordAddress(operand: StorageOperand): void {
    if (operand.address.value % 2 === 1) {
      this.statement.flag('H', operand.index, 'this operand must be at an even address');
    }
    this.address(operand);
  }
}
