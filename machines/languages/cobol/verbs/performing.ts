// PERFORM, GO TO, ALTER, EXIT and STOP.
import { fail } from '../../faults.ts';
import { addressOf, branch, jump, label, place, store, FALSE } from '../../intermediate/build.ts';
import type { Expression } from '../../intermediate/form.ts';
import { readCondition } from '../conditions.ts';
import { describeText, type Field, needNumeric, textDescriptor } from '../fields.ts';
import { assign } from '../accumulator.ts';
import { chain, type Formula } from '../formulas.ts';
import { numberLiteral, readLiteral, seesLiteral } from '../literals.ts';
import { isLabel, type Paragraph } from '../paragraphs.ts';
import type { Program } from '../program.ts';
import { numeric, readField, readFormula, readWhole } from '../references.ts';

const MOST_VARIED = 7;

interface Loop {
  readonly until: Expression;
  readonly varied?: { readonly field: Field; readonly from: Formula; readonly by: Formula };
}

export function performRange({ code, paragraphs }: Program, first: Paragraph, last = first): void {
  code.perform('QPERF$', addressOf(first.start), addressOf(paragraphs.endOf(last)));
}

/** Reads a paragraph or a range of them, and gives what performs it. */
export function readRange(program: Program): () => void {
  const { cursor, paragraphs } = program;
  const first = paragraphs.read(cursor);
  const last = cursor.accept('THRU|THROUGH') ? paragraphs.read(cursor) : first;
  return () => performRange(program, first, last);
}

function readVarying(program: Program): Loop {
  const { cursor } = program;
  const field = needNumeric(readField(program));
  cursor.expect('FROM');
  const from = numeric(readFormula(program));
  const by = cursor.accept('BY') ? numeric(readFormula(program)) : numberLiteral(field.at, '1');
  cursor.expect('UNTIL');
  return { varied: { field, from, by }, until: readCondition(program) };
}

/** An inner variable starts again after the outer one has moved on. */
function loop(
  program: Program,
  loops: readonly Loop[],
  isTestAfter: boolean,
  body: () => void,
): void {
  const { code } = program;
  const { line } = code;
  const start = ({ varied }: Loop): void => varied && assign(code, [varied], varied.from);
  const nest = ([outer, ...inner]: readonly Loop[]): void => {
    if (!outer) return body();
    const [again, done, { varied, until }] = [label(), label(), outer];
    code.emit(place(again));
    if (!isTestAfter) code.emit(branch(until, done));
    nest(inner);
    code.mark(line);
    if (isTestAfter) code.emit(branch(until, done));
    if (varied) assign(code, [varied], chain(varied.field, ['+', varied.by]));
    inner.forEach(start);
    code.emit(jump(again), place(done));
  };
  loops.forEach(start);
  nest(loops);
}

/** Whether a count and TIMES come next. */
function seesTimes({ cursor, items }: Program): boolean {
  return (
    cursor.sees('TIMES', 1) ||
    (items.named(cursor.next.text).length > 0 && cursor.next.kind === 'word')
  );
}

function inLine(program: Program): void {
  const { cursor, code, exits } = program;
  const { line } = code;
  if (!cursor.sees('END-PERFORM')) program.statements();
  if (!cursor.accept('END-PERFORM')) cursor.refuse(`END-PERFORM, for the PERFORM on line ${line},`);
  code.emit(place(exits.cycle!));
}

export function readPerform(program: Program): void {
  const { cursor, code, exits, paragraphs } = program;
  const { next } = cursor;
  const isNamed =
    isLabel(next) &&
    (paragraphs.has(next.text)
      ? !cursor.sees('TIMES', 1)
      : !seesTimes(program) && !cursor.sees('FOREVER'));
  const body = isNamed ? readRange(program) : () => inLine(program);
  const outer = { ...exits };
  if (!isNamed) Object.assign(exits, { loop: label(), cycle: label() });
  const { loop: done } = exits;
  const hasTest = cursor.accept('WITH TEST') ?? cursor.accept('TEST');
  const isTestAfter = hasTest !== undefined && cursor.expect('BEFORE|AFTER') === 'AFTER';
  if (cursor.accept('UNTIL')) loop(program, [{ until: readCondition(program) }], isTestAfter, body);
  else if (cursor.accept('VARYING')) {
    const loops = cursor.list(
      () => readVarying(program),
      () => cursor.accept('AFTER'),
    );
    if (loops.length > MOST_VARIED) fail(next, `a PERFORM can vary at most ${MOST_VARIED} items`);
    loop(program, loops, isTestAfter, body);
  } else if (hasTest) cursor.refuse('UNTIL or VARYING');
  else if (cursor.accept('FOREVER')) loop(program, [{ until: FALSE }], false, body);
  else if (cursor.next.kind === 'number' || seesTimes(program)) {
    const times = readWhole(program);
    cursor.expect('TIMES');
    code.repeat(times, body);
  } else body();
  if (!isNamed) code.emit(place(done!));
  Object.assign(exits, { loop: outer.loop, cycle: outer.cycle });
}

export function readGo(program: Program): void {
  const { cursor, code, paragraphs } = program;
  const isFirst = cursor.peek(-3) === paragraphs.current?.at;
  cursor.skip('TO');
  const targets: Paragraph[] = [];
  while (
    isLabel(cursor.next) &&
    (targets.length === 0 || !cursor.next.beginsLine || paragraphs.has(cursor.next.text))
  )
    targets.push(paragraphs.read(cursor));
  const labels = targets.map(({ start }) => start);
  if (targets.length > 1 || (targets.length > 0 && cursor.sees('DEPENDING'))) {
    cursor.expect('DEPENDING');
    cursor.skip('ON');
    return code.emit({ kind: 'switch', index: readWhole(program), labels });
  }
  if (isFirst) paragraphs.current!.isAlterable = true;
  if (labels[0]) return code.emit(jump(labels[0]));
  if (!isFirst) cursor.refuse('the name of a paragraph');
  code.perform('FAULT$', textDescriptor(code, 'THIS GO TO HAS NOT BEEN ALTERED'));
}

export function readAlter({ cursor, code, paragraphs }: Program): void {
  do {
    const word = paragraphs.alter(cursor.next, paragraphs.read(cursor));
    cursor.expect('TO');
    cursor.accept('PROCEED TO');
    code.emit(store(word, addressOf(paragraphs.read(cursor).start)));
  } while (isLabel(cursor.next));
}

/** EXIT PROGRAM does nothing in a main program. */
export function readExit({ cursor, code, exits, paragraphs }: Program): void {
  const at = cursor.next;
  if (cursor.accept('PARAGRAPH')) code.emit(jump(exits.paragraph!));
  else if (cursor.accept('SECTION')) {
    const { current } = paragraphs;
    const section = current?.last ? current : current?.section;
    code.emit(jump(paragraphs.endOf(section ?? fail(at, 'this is not within a section'))));
  } else if (cursor.sees('PERFORM') && !at.beginsLine) {
    cursor.take();
    const to = cursor.accept('CYCLE') ? exits.cycle : exits.loop;
    code.emit(jump(to ?? fail(at, 'this is not between a PERFORM and its END-PERFORM')));
  } else cursor.skip('PROGRAM');
}

export function readStop({ cursor, code }: Program): void {
  if (cursor.accept('RUN')) return code.perform('STOP$');
  if (!seesLiteral(cursor)) cursor.refuse('RUN');
  code.perform('QSHOW$', describeText(code, readLiteral(cursor)));
  code.perform('QLINE$');
}
