// The period's linkage: LMJ X11, a word for each argument, and a walk-back word.
import { block, label } from '../../../../languages/intermediate/build.ts';
import type {
  Block,
  Call,
  Expression,
  Label,
  Statement,
} from '../../../../languages/intermediate/form.ts';
import { IMMEDIATE } from '../../processor/word.ts';
import { A0, at, type Code, LOWER_HALF, type Operand, X11 } from './code.ts';
import type { Generator } from './generator.ts';

export class Calls {
  /** Where the procedure will go back to. */
  readonly returnCell: Block;
  /** The procedure's name, in its descriptor. */
  readonly name = label();
  readonly entries = new Map<string, Label>();
  private readonly code: Code;

  constructor(private readonly generator: Generator) {
    this.code = generator.code;
    this.returnCell = block('', 1, generator.procedure.line);
  }

  /** An address that is known only now is stored into its argument word. */
  call({ routine, addresses }: Pick<Call, 'routine' | 'addresses'>): void {
    const { code } = this;
    const words = label();
    const count = this.countFor(routine) ?? addresses.length;
    const given = addresses
      .slice(0, count)
      .map((address, index) => this.argument(address, at(words, index)));
    code.emit('LMJ', X11, this.generator.operands.locate(routine, 1, A0));
    code.place(words);
    for (let index = 0; index < count; index++) code.word(0, given[index] ?? code.temporary());
    code.word(code.line, at(this.name));
  }

  enter({ name, parameters }: Statement & { kind: 'entry' }): void {
    const { code } = this;
    this.entries.set(name, code.place(label(name)));
    const keep = (operand: Operand, cell: Block): void => {
      code.emit('LA', A0, { ...operand, x: X11, j: IMMEDIATE });
      code.emit('SA', A0, at(cell));
    };
    keep({ offset: parameters.length + 1 }, this.returnCell);
    parameters.forEach((cell, offset) => keep({ offset, isIndirect: true }, cell));
    code.items.push({ kind: 'save', line: code.line });
  }

  leave({ value, to }: Statement & { kind: 'return' }): void {
    const { code } = this;
    const { values } = this.generator;
    const destination = to ? values.putAway(to, A0) : at(this.returnCell);
    if (value) values.into(value, A0);
    code.items.push({ kind: 'restore', line: code.line });
    code.emit('J', 0, { ...destination, isIndirect: true });
  }

  /** A routine returns past as many words as it expects, so a known one is given just so many. */
  private countFor(routine: Expression): number | undefined {
    if (routine.kind !== 'address' || routine.of.kind !== 'external') return undefined;
    return this.generator.options.parameterCounts.get(routine.of.name);
  }

  private argument(address: Expression, word: Operand): Operand {
    const { values, operands } = this.generator;
    if (address.kind === 'sequence') {
      for (const statement of address.before) this.generator.statement(statement);
      return this.argument(address.value, word);
    }
    const fixed = address.kind === 'address' ? operands.of(address, A0) : undefined;
    if (fixed?.j === IMMEDIATE) return at(fixed.base, fixed.offset);
    this.code.emit('SA', values.anywhere(address, A0), { ...word, j: LOWER_HALF });
    return { offset: 0 };
  }
}
