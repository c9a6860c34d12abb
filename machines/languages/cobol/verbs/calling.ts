// CALL, of a routine in FORTRAN or SLEUTH II.
import { fail } from '../../faults.ts';
import {
  addressOf,
  addressOfCopy,
  call,
  floating,
  integer,
  perform,
  store,
} from '../../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD, type Expression, LARGEST_INTEGER } from '../../intermediate/form.ts';
import { ratioOf } from '../../intermediate/ratio.ts';
import {
  describedText,
  type Field,
  needWhole,
  type Operand,
  partOf,
  pinned,
  temporary,
  wordAddressOf,
  wordField,
  wordsFor,
} from '../fields.ts';
import { assign } from '../accumulator.ts';
import { hasBinary } from '../layout.ts';
import { move } from '../moving.ts';
import type { Program } from '../program.ts';
import { readField, readOperand, seesOperand } from '../references.ts';
import { DESCRIPTOR_WORDS } from '../runtime-calls.ts';

const ROUTINE_NAME = /^[A-Z][A-Z0-9$]{0,11}$/;

/**
 * Binary items are words that the routine reaches where they are. Characters are copied to where they
 * begin a word and have a descriptor, and `copyBack` is told how to bring them home.
 */
function argumentOf(
  program: Program,
  operand: Operand,
  copyBack?: (work: () => void) => void,
): Expression {
  const { code } = program;
  if (operand.kind === 'number') {
    const { value, scale, at } = operand;
    if (scale > 0)
      return addressOfCopy(floating('real', ratioOf(value, 10n ** BigInt(scale))), code.line);
    if (Math.abs(Number(value)) > LARGEST_INTEGER) fail(at, 'this number does not fit a word');
    return addressOfCopy(integer(Number(value)), code.line);
  }
  if (operand.kind === 'text')
    return addressOf(
      describedText(code, operand.text.length, operand.text).block,
      DESCRIPTOR_WORDS,
    );
  const field = pinned(code, operand);
  const isWords = field.item !== undefined && hasBinary(field.item);
  if (isWords && copyBack) return wordAddressOf(field);
  const { size } = field.shape;
  const characters = partOf(field, 0, field.length);
  const copy: Field = isWords
    ? temporary(code, field.at, characters.shape)
    : describedText(code, size);
  move(
    program,
    characters,
    isWords ? copy : partOf(copy, 0, integer(CHARACTERS_IN_A_WORD * wordsFor(size))),
  );
  copyBack?.(() => move(program, copy, characters));
  return wordAddressOf(copy);
}

export function readCall(program: Program): void {
  const { cursor, code } = program;
  const name =
    cursor.next.kind === 'text' ? cursor.take() : cursor.refuse("a routine's name in quotes");
  const routine = name.text.trim();
  if (!ROUTINE_NAME.test(routine))
    fail(name, 'a routine in FORTRAN or SLEUTH II has a name of up to 12 letters and digits');
  const [addresses, afterwards]: [Expression[], (() => void)[]] = [[], []];
  let isShared = true;
  if (cursor.accept('USING'))
    do {
      const way = cursor.accept('BY')
        ? cursor.expect('REFERENCE|CONTENT')
        : cursor.accept('REFERENCE|CONTENT');
      if (way) isShared = way === 'REFERENCE';
      addresses.push(
        argumentOf(
          program,
          readOperand(program),
          isShared ? (work) => afterwards.push(work) : undefined,
        ),
      );
    } while (
      cursor.sees('BY|REFERENCE|CONTENT') ||
      (seesOperand(program) && !cursor.sees('RETURNING'))
    );
  if (cursor.accept('RETURNING|GIVING')) {
    const [field, word] = [needWhole(readField(program)), code.room()];
    code.emit(store(word, call('integer', routine, addresses)));
    afterwards.push(() => assign(code, [{ field }], wordField(word, field.at)));
  } else code.emit(perform(routine, addresses));
  for (const work of afterwards) work();
  if (cursor.sees('ON EXCEPTION|OVERFLOW'))
    fail(cursor.next, 'this phrase of CALL is not supported: routines are linked before the run');
}
