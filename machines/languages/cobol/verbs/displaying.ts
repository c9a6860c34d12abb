// DISPLAY, which prints, and ACCEPT, which reads cards or the calendar.
import { fail } from '../../faults.ts';
import { describe, type Field, type Operand, temporary, textDescriptor } from '../fields.ts';
import { storeAccumulator } from '../accumulator.ts';
import { storeWord } from '../word-arithmetic.ts';
import { textLiteral } from '../literals.ts';
import { move } from '../moving.ts';
import { numberShape, shapeOfPicture } from '../pictures.ts';
import type { Program } from '../program.ts';
import { asReceiver, readField, readOperand, seesOperand } from '../references.ts';

/** In the order that QWHEN$ numbers them, each with its digits. */
const CALENDAR = new Map([
  ['DATE', 6],
  ['DAY', 5],
  ['DAY-OF-WEEK', 1],
  ['TIME', 8],
]);
const DEVICES = 'PRINTER|CARD-READER|CONSOLE|SYSIN|SYSOUT|SYSERR';

/** Whatever the name, the printer and the cards are used. */
function readDevice({ cursor, specialNames }: Program): void {
  if (specialNames.get(cursor.next.text)?.kind === 'device') cursor.take();
  else if (!cursor.accept(DEVICES))
    cursor.refuse('the name of a unit, such as PRINTER or CARD-READER,');
}

/** A number is shown with its sign in front, and its point. */
function shown(program: Program, operand: Operand): Operand {
  const { code, marks, cursor } = program;
  if (operand.kind !== 'field')
    return textLiteral(
      operand.at,
      operand.kind === 'number' ? operand.text.replace('.', marks.point) : operand.text,
    );
  const { category, coding, digits, scale } = operand.shape;
  if (category !== 'numeric' || (coding === 'unsigned' && scale === 0)) return operand;
  const sign = coding.startsWith('unsigned') ? '' : '+';
  const fraction = scale > 0 ? marks.point + '9'.repeat(scale) : '';
  const text = `${sign}${'9'.repeat(Math.max(0, digits - scale))}${fraction}`;
  const edited = temporary(
    code,
    operand.at,
    shapeOfPicture({ ...cursor.next, text }, marks, false),
  );
  move(program, operand, edited);
  return edited;
}

export function readDisplay(program: Program): void {
  const { cursor, code } = program;
  do code.perform('QSHOW$', describe(code, shown(program, readOperand(program))));
  while (seesOperand(program));
  if (cursor.accept('UPON')) readDevice(program);
  if (cursor.sees('AT|LINE') && !cursor.sees('END|END-OF-PAGE|EOP', 1))
    fail(cursor.next, 'DISPLAY at a place on a screen is not supported');
  const staysOnLine = cursor.accept('WITH NO ADVANCING') ?? cursor.accept('NO ADVANCING');
  code.perform(staysOnLine ? 'QWAIT$' : 'QLINE$');
}

function acceptFromCalendar(program: Program, target: Field): void {
  const { cursor, code } = program;
  const { text } = cursor.take();
  if (cursor.next.text.startsWith('YYYY'))
    fail(cursor.next, 'years of four digits are not supported: the calendar has two');
  const digits = temporary(code, target.at, numberShape(CALENDAR.get(text)!, 0, 'unsigned'));
  storeWord(code, digits, code.call('QWHEN$', [...CALENDAR.keys()].indexOf(text) + 1));
  move(program, digits, target);
}

export function readAccept(program: Program): void {
  const { cursor, code, marks } = program;
  const field = asReceiver(program, readField(program));
  if (cursor.accept('FROM')) {
    if (CALENDAR.has(cursor.next.text)) return acceptFromCalendar(program, field);
    readDevice(program);
  }
  if (field.shape.category !== 'numeric') return code.perform('QTAKE$', describe(code, field));
  code.perform('QASK$', describe(code, field), textDescriptor(code, marks.point));
  storeAccumulator(code, { field });
}
