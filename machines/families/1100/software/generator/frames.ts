// Procedures that have a frame on the stack. runtime/core/stack.asm gives them the stack.
//
// A call is LMJ X11, with the first value in A0 and any others already in their places in the new
// frame. It keeps X10, and may change every other register. walk-back.ts has the frame's first word.
import { isConstant, label } from '../../../../languages/intermediate/build.ts';
import {
  type Activation,
  type Frame,
  FRAME_TOP,
  FRAME_VALUES,
  type Statement,
} from '../../../../languages/intermediate/form.ts';
import { hasEffects } from '../../../../languages/intermediate/walk.ts';
import {
  A0,
  at,
  type Code,
  immediate,
  type Instruction,
  LOWER_HALF,
  register,
  UPPER_HALF,
  X10,
  X11,
} from './code.ts';
import type { Generator } from './generator.ts';

/** Has the next frame's address while its values are worked out. */
const X9 = 9;
const A1 = A0 + 1;

export class Frames {
  private readonly code: Code;
  private readonly exit = label();

  /** Of the body's last statement, but for labels that mark the procedure's end. */
  private readonly lastIndex: number;

  constructor(private readonly generator: Generator) {
    this.code = generator.code;
    this.lastIndex = generator.procedure.body.findLastIndex(({ kind }) => kind !== 'place');
  }

  /** The frame's size is known only after the body, which has temporaries in it. */
  surround({ start, words }: Frame, body: readonly Statement[]): void {
    const { code } = this;
    if (this.generator.procedure.isMain) code.callHelper('FRAME$');
    code.place(start);
    code.emit('LA', A1, { offset: FRAME_TOP, x: X10 });
    code.emit('SX', X10, { offset: 0, x: A1, j: UPPER_HALF });
    code.emit('SX', X11, { offset: 0, x: A1, j: LOWER_HALF });
    code.emit('SA', A0, { offset: FRAME_VALUES, x: A1 });
    code.emit('LX', X10, register(A1));
    const sizing = code.items.length;
    code.emit('AA', A1, immediate(0));
    code.emit('SA', A1, { offset: FRAME_TOP, x: X10 });
    code.emit('TG', A1, at({ kind: 'external', name: 'LIMIT$' }), true);
    code.callHelper('DEEP$');
    this.generator.statements(body.slice(0, this.lastIndex + 1));
    const operand = immediate(words + code.mostInFrame);
    code.items[sizing] = { ...(code.items[sizing] as Instruction), operand };
    code.place(this.exit);
    code.emit('LX', X11, { offset: 0, x: X10, j: LOWER_HALF });
    code.emit('LX', X10, { offset: 0, x: X10, j: UPPER_HALF });
    code.emit('J', 0, { offset: 0, x: X11 });
    this.generator.statements(body.slice(this.lastIndex + 1));
  }

  leave(statement: Statement & { kind: 'return' }): void {
    const { values, procedure } = this.generator;
    if (statement.value) values.into(statement.value, A0);
    if (statement !== procedure.body[this.lastIndex]) this.code.jump(this.exit);
  }

  /** Values wait in the caller's frame for as long as another activation might overwrite them. */
  activate({ routine, values: [first, ...others] }: Activation): void {
    const { code } = this;
    const { values, operands } = this.generator;
    const last = others.findLastIndex(hasEffects);
    const waiting = others.map((value, index) =>
      index <= last && !isConstant(value) ? values.putAway(value, A0) : undefined,
    );
    if (others.length > 0) code.emit('LX', X9, { offset: FRAME_TOP, x: X10 });
    others.forEach((value, index) => {
      const kept = waiting[index];
      const source = kept ? values.load(value.type, A0, kept) : values.anywhere(value, A0);
      code.emit('SA', source, { offset: FRAME_VALUES + 1 + index, x: X9 });
    });
    values.into(first!, A0);
    code.emit('LMJ', X11, operands.locate(routine, 1, A0 + 2));
  }

  unwind({ to, frame }: Statement & { kind: 'unwind' }): void {
    const { code } = this;
    const { values } = this.generator;
    code.emit('LX', X10, values.pair(to, frame, A0));
    code.emit('J', 0, { offset: 0, x: A0 });
  }
}
