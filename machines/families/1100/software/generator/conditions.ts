// Jumps on a condition. The machine's tests hold -0 to be less than +0, and a program must not.
import { isConstant, label, OPPOSITE } from '../../../../languages/intermediate/build.ts';
import type {
  Choice,
  Comparison,
  Expression,
  Label,
  Relation,
} from '../../../../languages/intermediate/form.ts';
import { hasEffects } from '../../../../languages/intermediate/walk.ts';
import { isNegative, magnitudeOf, WORD_SIGN } from '../../processor/word.ts';
import { A0, at, type Code, immediate, type Operand, register } from './code.ts';
import { wordsOfConstant } from './constants.ts';
import type { Generator } from './generator.ts';
import { helperOf } from './selection.ts';

const MIRRORED: Readonly<Record<Relation, Relation>> = {
  '<': '>',
  '<=': '>=',
  '=': '=',
  '/=': '/=',
  '>=': '<=',
  '>': '<',
};

/** Floating numbers are in the same order as the integers with their bits. */
function rankOf(value: Expression): number | undefined {
  if (!isConstant(value)) return undefined;
  const [word = 0] = wordsOfConstant(value);
  return isNegative(word) ? 0 - magnitudeOf(word) : word;
}

export class Conditions {
  private readonly code: Code;

  constructor(private readonly generator: Generator) {
    this.code = generator.code;
  }

  /** Works in the pair `a` and above. */
  jumpIf(condition: Expression, isWanted: boolean, to: Label, a: number): void {
    if (isConstant(condition)) {
      if ((wordsOfConstant(condition)[0]! % 2 === 1) === isWanted) this.code.jump(to);
    } else if (condition.kind === 'choose') this.jumpOnChoice(condition, isWanted, to, a);
    else if (condition.kind === 'compare') {
      const relation = isWanted ? condition.relation : OPPOSITE[condition.relation];
      this.compare({ ...condition, relation }, to, a);
    } else if (condition.kind === 'sequence') {
      for (const statement of condition.before) this.generator.statement(statement);
      this.jumpIf(condition.value, isWanted, to, a);
    } else
      this.code.emit(isWanted ? 'JB' : 'JNB', this.generator.values.anywhere(condition, a), at(to));
  }

  truthOf(condition: Expression, a: number): void {
    const [otherwise, done] = [label(), label()];
    this.jumpIf(condition, false, otherwise, a);
    this.code.emit('LA', a, immediate(1));
    this.code.jump(done);
    this.code.place(otherwise);
    this.code.emit('LA', a, immediate(0));
    this.code.place(done);
  }

  /** An arm that is a constant needs no code: the condition's jump goes where that arm would. */
  private jumpOnChoice(choice: Choice, isWanted: boolean, to: Label, a: number): void {
    const { condition, ifTrue, ifFalse } = choice;
    const done = label();
    const isFirstSettled = isConstant(ifTrue);
    const [settled, open] = isFirstSettled ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
    if (isConstant(settled)) {
      const isTaken = (wordsOfConstant(settled)[0]! % 2 === 1) === isWanted;
      this.jumpIf(condition, isFirstSettled, isTaken ? to : done, a);
    } else {
      const other = label();
      this.jumpIf(condition, true, other, a);
      this.jumpIf(ifFalse, isWanted, to, a);
      this.code.jump(done);
      this.code.place(other);
    }
    this.jumpIf(open, isWanted, to, a);
    this.code.place(done);
  }

  private compare(comparison: Comparison, to: Label, a: number): void {
    const { values, operands, hasDoubles } = this.generator;
    const { relation, left, right } = comparison;
    const helper = helperOf(comparison, hasDoubles);
    const mirrored = { ...comparison, relation: MIRRORED[relation], left: right, right: left };
    if (helper) {
      values.help(helper, left, right);
      return this.testSign(relation, A0, to, true);
    }
    if (left.type === 'double') return this.compareDoubles(comparison, to, a);
    if (left.type === 'complex') return this.compareComplex(comparison, to, a);
    if (isConstant(left) && !isConstant(right)) return this.compare(mirrored, to, a);
    const rank = rankOf(right);
    if (rank === 0) {
      const isSum = left.kind === 'binary' && left.type === 'real' && left.operator === 'subtract';
      // A variable's own register must keep a -0, which may be a word of ones.
      if (!isSum && ['<', '>='].includes(relation)) values.into(left, a);
      else return this.testSign(relation, values.anywhere(left, a), to, isSum);
      return this.testSign(relation, a, to, false);
    }
    const isAbove = relation === '>' || relation === '<=';
    if (rank !== undefined && rank !== -1 && rank + 1 < WORD_SIGN) {
      const bound = operands.ofConstant({
        kind: 'integer',
        type: 'integer',
        value: rank + +isAbove,
      });
      return this.test(relation, values.anywhere(left, a), bound, to);
    }
    if (isAbove && !hasEffects(comparison) && rank === undefined)
      return this.compare(mirrored, to, a);
    this.compareWords(relation, values.pair(left, right, a), to, a);
  }

  private compareWords(relation: Relation, operand: Operand, to: Label, a: number): void {
    const { code } = this;
    if (relation === '=' || relation === '/=') {
      code.emit('ANA', a, operand);
      this.testSign(relation, a, to, false);
    } else if (relation === '<' || relation === '>=') {
      code.emit('AA', a, immediate(0));
      this.test(relation, a, operand, to);
    } else {
      code.emit('LA', a + 1, operand);
      code.emit('AA', a + 1, immediate(0));
      this.test(MIRRORED[relation], a + 1, register(a), to);
    }
  }

  /** For ">" and "<=", the operand is one more than what the register is compared with. */
  private test(relation: Relation, a: number, operand: Operand, to: Label): void {
    const skips = { '<': 'TLE', '<=': 'TLE', '=': 'TNE', '/=': 'TE', '>=': 'TG', '>': 'TG' };
    this.code.emit(skips[relation], a, operand);
    this.code.jump(to);
  }

  /** Adding +0 turns -0 into +0, and changes nothing else. */
  private testSign(relation: Relation, a: number, to: Label, hasOneZero: boolean): void {
    const { code } = this;
    if (relation === '>' || relation === '<=') return this.test(relation, a, immediate(1), to);
    if ((relation === '<' || relation === '>=') && !hasOneZero) code.emit('AA', a, immediate(0));
    code.emit({ '=': 'JZ', '/=': 'JNZ', '<': 'JN', '>=': 'JP' }[relation], a, at(to));
  }

  /** As long integers, whose difference has the wrong sign just when it overflows. */
  private compareDoubles({ relation, left, right }: Comparison, to: Label, a: number): void {
    const { code } = this;
    const [signed, done] = [label(), label()];
    code.emit('DAN', a, this.generator.values.pair(left, right, a));
    code.emit('DJZ', a, at(['<=', '=', '>='].includes(relation) ? to : done));
    if (relation === '/=') code.jump(to);
    else if (relation !== '=') {
      code.emit('JNO', 0, at(signed));
      code.emit('LNA', a, register(a));
      code.place(signed);
      code.emit(relation.startsWith('<') ? 'JN' : 'JP', a, at(to));
    }
    code.place(done);
  }

  private compareComplex({ relation, left, right }: Comparison, to: Label, a: number): void {
    const { values, operands } = this.generator;
    const done = label();
    const halves = operands.halves(values.pair(left, right, a));
    for (const [word, half] of halves.entries()) this.code.emit('ANA', a + word, half);
    this.code.emit('JNZ', a, at(relation === '=' ? done : to));
    this.code.emit(relation === '=' ? 'JZ' : 'JNZ', a + 1, at(to));
    this.code.place(done);
  }
}
