// Turns a procedure of the intermediate form into instructions.
import { isConstant, label } from '../../../../languages/intermediate/build.ts';
import {
  type Block,
  type Expression,
  type Procedure,
  type Statement,
  type Store,
  WORDS_OF,
} from '../../../../languages/intermediate/form.ts';
import { ProcedureFacts } from '../../../../languages/intermediate/loop-facts.ts';
import { blockAt, blockLoaded, some } from '../../../../languages/intermediate/walk.ts';
import { Calls } from './calls.ts';
import { A0, at, Code, immediate, register } from './code.ts';
import { Conditions } from './conditions.ts';
import { wordsOfConstant } from './constants.ts';
import { Frames } from './frames.ts';
import { Loops } from './loops.ts';
import { Operands } from './operands.ts';
import { Values } from './values.ts';

export interface GeneratorOptions {
  /** The instructions that came with the 1108: double words, and shifts to the left. */
  readonly hasDoubles: boolean;
  readonly isOptimised: boolean;
  /** Of the entries that are compiled along with this procedure. */
  readonly parameterCounts: ReadonlyMap<string, number>;
}

export class Generator {
  readonly code: Code;
  readonly hasDoubles: boolean;
  readonly facts: ProcedureFacts;
  /** The variables that are in registers just now. */
  readonly homes = new Map<Block, number>();
  /** The caller's registers, which the procedure must give back as they were. */
  readonly borrowed = new Set<number>();
  readonly operands = new Operands(this);
  readonly values: Values;
  readonly conditions: Conditions;
  readonly loops: Loops;
  readonly calls: Calls;
  readonly frames: Frames;

  /** Procedures of one element share their `literals`. */
  constructor(
    readonly procedure: Procedure,
    readonly options: GeneratorOptions,
    literals: Map<string, Block>,
  ) {
    this.code = new Code(literals, procedure.frame?.words);
    this.values = new Values(this);
    this.conditions = new Conditions(this);
    this.loops = new Loops(this);
    this.frames = new Frames(this);
    this.hasDoubles = options.hasDoubles;
    this.facts = new ProcedureFacts(procedure);
    this.calls = new Calls(this);
    this.code.line = procedure.line;
  }

  generate(): void {
    const { isMain, frame, body } = this.procedure;
    if (isMain) this.code.callHelper('START$');
    if (frame) this.frames.surround(frame, body);
    else this.statements(body);
  }

  statements(statements: readonly Statement[]): void {
    const taken = this.code.temporariesTaken;
    for (const statement of statements) {
      this.statement(statement);
      this.code.temporariesTaken = taken;
    }
  }

  statement(statement: Statement): void {
    const { code } = this;
    switch (statement.kind) {
      case 'line':
        return void (code.line = statement.line);
      case 'store':
        return this.store(statement);
      case 'repeat':
        return this.loops.repeat(statement);
      case 'evaluate':
        return void this.values.anywhere(statement.value, A0);
      case 'place':
        return void code.place(statement.label);
      case 'jump':
        return code.emit('J', 0, this.operands.locate(statement.to, 1, A0));
      case 'branch':
        return this.conditions.jumpIf(statement.condition, true, statement.to, A0);
      case 'switch':
        return this.switch(statement);
      case 'entry':
        return this.calls.enter(statement);
      case 'return':
        return (this.procedure.frame ? this.frames : this.calls).leave(statement);
      case 'unwind':
        return this.frames.unwind(statement);
    }
  }

  private store({ address, value }: Store): void {
    const { code, values, operands } = this;
    const [variable, words] = [blockAt(address), WORDS_OF[value.type]];
    const home = variable && this.homes.get(variable);
    if (home !== undefined) return this.assign(variable!, home, value);
    if (isConstant(value) && words === 1 && wordsOfConstant(value)[0] === 0)
      return code.emit('SZ', 0, operands.locate(address, 1, A0));
    if (!values.isHeavy(address)) {
      const source = values.anywhere(value, A0);
      return values.store(value.type, source, operands.locate(address, words, A0 + 2));
    }
    const destination = values.putAway(address, A0);
    values.store(value.type, values.anywhere(value, A0), { ...destination, isIndirect: true });
  }

  private assign(variable: Block, home: number, value: Expression): void {
    const { code, values, operands } = this;
    if (this.accumulates(variable, value)) this.accumulate(home, value);
    else if (operands.isStored(value)) code.emit('LA', home, operands.of(value, A0));
    else code.emit('LA', home, register(values.anywhere(value, A0)));
  }

  /** As in S = S + A * B - C, which can be worked in the variable's own register. */
  private accumulates(variable: Block, value: Expression): boolean {
    if (value.kind !== 'binary') return blockLoaded(value) === variable;
    const isSimple = ['add', 'subtract', 'multiply'].includes(value.operator);
    const isApart = !some(value.right, (node) => node.kind === 'address' && node.of === variable);
    return isSimple && isApart && this.accumulates(variable, value.left);
  }

  private accumulate(home: number, value: Expression): void {
    if (value.kind !== 'binary') return;
    this.accumulate(home, value.left);
    this.values.apply(value, home, this.operands.of(value.right, A0));
  }

  private switch({ index, labels }: Statement & { kind: 'switch' }): void {
    const { code } = this;
    const [table, done] = [label(), label()];
    this.values.into(index, A0);
    code.emit('TG', A0, immediate(1), true);
    code.emit('TG', A0, immediate(labels.length + 1), true);
    code.emit('J', 0, at(done), true);
    code.place(table);
    code.emit('J', 0, { ...at(table), x: A0 }, true);
    for (const each of labels) code.emit('J', 0, at(each), true);
    code.place(done);
  }
}
