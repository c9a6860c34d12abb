// IF and EVALUATE.
import { fail } from '../../faults.ts';
import {
  both,
  branch,
  choose,
  either,
  FALSE,
  jump,
  label,
  not,
  place,
  TRUE,
} from '../../intermediate/build.ts';
import type { Expression } from '../../intermediate/form.ts';
import { isWithin, joined } from '../comparing.ts';
import { readCondition, seesTest } from '../conditions.ts';
import type { Formula } from '../formulas.ts';
import type { Program } from '../program.ts';
import { readFormula } from '../references.ts';
import { VERBS } from '../words.ts';

export function readIf(program: Program): void {
  const { cursor, code } = program;
  const condition = readCondition(program);
  cursor.skip('THEN');
  const [otherwise, done] = [label(), label()];
  code.emit(branch(not(condition), otherwise));
  if (!cursor.sees('ELSE|OTHERWISE')) program.statements();
  if (!cursor.accept('ELSE|OTHERWISE')) return code.emit(place(otherwise));
  code.emit(jump(done), place(otherwise));
  program.statements();
  code.emit(place(done));
}

export function readNextSentence({ cursor, code, exits }: Program): void {
  cursor.expect('SENTENCE');
  code.emit(jump(exits.sentence!));
}

type Subject = { readonly truth: Expression } | { readonly value: Formula };

function readTruth(program: Program): Expression {
  const word = program.cursor.accept('TRUE|FALSE');
  if (!word) return readCondition(program);
  return word === 'TRUE' ? TRUE : FALSE;
}

function readSubject(program: Program): Subject {
  const { cursor } = program;
  for (let ahead = 0; !cursor.sees('ALSO|WHEN|.', ahead); ahead++) {
    const { kind, text } = cursor.peek(ahead);
    if (kind === 'end' || (kind === 'word' && VERBS.has(text))) break;
    if (cursor.sees('TRUE|FALSE', ahead) || seesTest(program, ahead))
      return { truth: program.code.held(readTruth(program)) };
  }
  return { value: readFormula(program) };
}

function readObject(program: Program, subject: Subject): Expression {
  const { cursor, code } = program;
  if (cursor.accept('ANY')) return TRUE;
  if ('truth' in subject) {
    const object = readTruth(program);
    if (subject.truth.kind === 'integer') return choose(subject.truth, object, not(object));
    return choose(object, subject.truth, not(subject.truth));
  }
  const negations = +cursor.sees('NOT');
  if (seesTest(program, negations)) return readCondition(program, subject.value);
  cursor.skip('NOT');
  const first = readFormula(program);
  const matches = isWithin(
    code,
    subject.value,
    first,
    cursor.accept('THRU|THROUGH') ? readFormula(program) : undefined,
  );
  return negations > 0 ? not(matches) : matches;
}

function readWhen(program: Program, subjects: readonly Subject[]): Expression {
  const { cursor } = program;
  cursor.expect('WHEN');
  const matches = subjects.map((subject, index) => {
    if (index > 0) cursor.expect('ALSO');
    return readObject(program, subject);
  });
  if (cursor.sees('ALSO')) fail(cursor.next, 'this WHEN has more parts than its EVALUATE');
  return joined(both, matches);
}

export function readEvaluate(program: Program): void {
  const { cursor, code } = program;
  const subjects = cursor.list(
    () => readSubject(program),
    () => cursor.accept('ALSO'),
  );
  const done = label();
  const seesCase = (): boolean => cursor.sees('WHEN') && !cursor.sees('OTHER', 1);
  if (!cursor.sees('WHEN')) cursor.refuse('WHEN');
  while (seesCase()) {
    code.mark(cursor.next.line);
    const matches = joined(
      either,
      cursor.list(() => readWhen(program, subjects), seesCase),
    );
    if (cursor.sees('WHEN OTHER')) break;
    code.when(matches, () => {
      if (!cursor.sees('END-EVALUATE')) program.statements();
      code.emit(jump(done));
    });
  }
  if (cursor.accept('WHEN OTHER') && !cursor.sees('END-EVALUATE')) program.statements();
  code.emit(place(done));
}
