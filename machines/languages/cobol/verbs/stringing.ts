// STRING and UNSTRING.
import {
  add,
  addressOf,
  binary,
  branch,
  compare,
  either,
  integer,
  label,
  load,
  place,
  store,
  subtract,
  TRUE,
} from '../../intermediate/build.ts';
import type { Block, Expression } from '../../intermediate/form.ts';
import type { Code } from '../code.ts';
import {
  describe,
  describeText,
  type Field,
  lengthOf,
  needCharacters,
  needWhole,
  type Operand,
  partOf,
  pinned,
  wordField,
} from '../fields.ts';
import { assign } from '../accumulator.ts';
import { chain } from '../formulas.ts';
import { integerOf } from '../word-arithmetic.ts';
import { numberLiteral } from '../literals.ts';
import { move } from '../moving.ts';
import type { Program } from '../program.ts';
import { readField, seesField, seesOperand } from '../references.ts';
import { readText, settled } from './inspecting.ts';
import { readOutcomes } from './phrases.ts';

function readPointer(program: Program): Field | undefined {
  const { cursor, code } = program;
  const isThere = cursor.accept('WITH POINTER') ?? cursor.accept('POINTER');
  return isThere ? pinned(code, needWhole(readField(program))) : undefined;
}

/**
 * Does `work` with the pointer in a word, unless that is outside the field. It may leave by
 * `overflowIf`. Then come the OVERFLOW phrases.
 */
function withPointer(
  program: Program,
  { length, at }: Field,
  pointer: Field | undefined,
  work: (word: Block, overflowIf: (condition: Expression) => void) => void,
): void {
  const { code } = program;
  const [word, overflow, done] = [code.room(), code.room(), label()];
  const position = load('integer', word);
  const overflowIf = (condition: Expression): void => code.emit(branch(condition, done));
  code.emit(store(word, pointer ? integerOf(code, pointer) : integer(1)), store(overflow, TRUE));
  if (pointer)
    overflowIf(either(compare('<', position, integer(1)), compare('>', position, length)));
  work(word, overflowIf);
  code.emit(store(overflow, integer(0)), place(done));
  if (pointer) assign(code, [{ field: pointer }], wordField(word, at));
  readOutcomes(program, 'OVERFLOW', load('integer', overflow));
}

/** A piece and its delimiter, which is absent for SIZE. */
function readPieces(program: Program): [Operand, Operand | undefined][] {
  const { cursor } = program;
  const pieces = cursor.list(
    () => readText(program),
    () => seesOperand(program),
  );
  const isDelimited = cursor.accept('DELIMITED');
  cursor.skip('BY');
  const delimiter = isDelimited && !cursor.accept('SIZE') ? readText(program) : undefined;
  return pieces.map((piece) => [piece, delimiter]);
}

export function readString(program: Program): void {
  const { cursor, code } = program;
  const given = cursor
    .list(
      () => readPieces(program),
      () => seesOperand(program),
    )
    .flat();
  cursor.expect('INTO');
  const target = pinned(code, needCharacters(readField(program)));
  withPointer(program, target, readPointer(program), (word, overflowIf) => {
    for (const [piece, delimiter] of given) {
      const text = describeText(code, piece);
      const count = delimiter
        ? code.call('QUPTO$', text, describeText(code, delimiter))
        : lengthOf(piece);
      overflowIf(
        code.call('QSTRG$', describe(code, target), addressOf(word), text, code.pass(count)),
      );
    }
  });
}

interface Receiver {
  readonly field: Field;
  readonly delimiter: Field | undefined;
  readonly count: Field | undefined;
}

function readReceiver(program: Program): Receiver {
  const { cursor } = program;
  const readAfter = (word: string): Field | undefined =>
    cursor.accept(word) ? (cursor.skip('IN'), readField(program)) : undefined;
  const [field, delimiter, count] = [
    readField(program),
    readAfter('DELIMITER'),
    readAfter('COUNT'),
  ];
  return { field, delimiter, count: count && needWhole(count) };
}

/** Without delimiters, a receiver takes as many characters as it has. */
function takeBySize(
  code: Code,
  source: Field,
  word: Block,
  found: Block,
  { shape, length }: Field,
): void {
  const passed = subtract(load('integer', word), 1);
  const wanted = shape.category === 'numeric' ? integer(shape.digits) : length;
  const taken = code.held(binary('least', wanted, subtract(source.length, passed)));
  code.emit(
    store(found, passed),
    store(addressOf(found, 1), taken),
    store(word, add(load('integer', word), taken)),
  );
}

export function readUnstring(program: Program): void {
  const { cursor, code } = program;
  const source = pinned(code, needCharacters(readField(program)));
  const readDelimiter = () => {
    const isAll = cursor.accept('ALL') !== undefined;
    return [settled(code, readText(program)), +isAll];
  };
  const delimiters = cursor.accept('DELIMITED')
    ? (cursor.skip('BY'), cursor.list(readDelimiter, () => cursor.accept('OR')))
    : [];
  cursor.expect('INTO');
  const receivers = cursor.list(
    () => readReceiver(program),
    () => seesField(program),
  );
  const pointer = readPointer(program);
  const tally = cursor.accept('TALLYING')
    ? (cursor.skip('IN'), needWhole(readField(program)))
    : undefined;
  const [table, found] = [code.table(delimiters.flat()), code.room(3)];
  const [passed, length, delimiterLength] = [0, 1, 2].map((word) =>
    load('integer', addressOf(found, word)),
  ) as [Expression, Expression, Expression];
  withPointer(program, source, pointer, (word, overflowIf) => {
    const [position, exhausted] = [load('integer', word), label()];
    for (const { field, delimiter, count } of receivers) {
      code.emit(branch(compare('>', position, source.length), exhausted));
      if (delimiters.length === 0) takeBySize(code, source, word, found, field);
      else
        code.perform(
          'QUNST$',
          describe(code, source),
          addressOf(word),
          addressOf(table),
          delimiters.length,
          addressOf(found),
        );
      move(program, partOf(source, passed, length), field);
      if (delimiter) move(program, partOf(source, add(passed, length), delimiterLength), delimiter);
      if (count) assign(code, [{ field: count }], wordField(found, count.at, 1));
      if (tally)
        assign(code, [{ field: tally }], chain(tally, ['+', numberLiteral(tally.at, '1')]));
    }
    overflowIf(compare('<=', position, source.length));
    code.emit(place(exhausted));
  });
}
