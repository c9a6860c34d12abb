// INSPECT, and the older EXAMINE.
import { fail } from '../../faults.ts';
import { addressOf, compare, integer, numberOf } from '../../intermediate/build.ts';
import type { Address } from '../../intermediate/form.ts';
import type { Code } from '../code.ts';
import {
  describe,
  describeText,
  type Field,
  lengthOf,
  needCharacters,
  needNumeric,
  type Operand,
  pinned,
  wordField,
} from '../fields.ts';
import { assign } from '../accumulator.ts';
import { chain } from '../formulas.ts';
import { textLiteral } from '../literals.ts';
import { digitsOf } from '../moving.ts';
import type { Program } from '../program.ts';
import { firstFieldOf, readField, readOperand, seesOperand } from '../references.ts';
import { INSPECTIONS, PHRASE } from '../runtime-calls.ts';

interface Phrase {
  readonly kind: string;
  readonly sought?: Operand | undefined;
  readonly by?: Operand | undefined;
  readonly before?: Operand | undefined;
  readonly after?: Operand | undefined;
}

/** The address of its descriptor, which is made ready now, for a table to hold. */
export function settled(code: Code, operand: Operand): Address {
  const address = describeText(code, operand.kind === 'field' ? digitsOf(code, operand) : operand);
  if (address.kind !== 'sequence') return address as Address;
  code.emit(...address.before);
  return address.value as Address;
}

export function readText(program: Program): Operand {
  return needCharacters(readOperand(program));
}

/** Gives the field that has each phrase's tally. A sign is taken off the subject meanwhile. */
function inspect(code: Code, subject: Field, phrases: readonly Phrase[]): Field[] {
  const table = code.table(
    phrases.flatMap(({ kind, sought, by, before, after }) => {
      const operands = [sought, by, before, after].map((each) => (each ? settled(code, each) : 0));
      return [INSPECTIONS.indexOf(kind), ...operands, 0, 0, 0];
    }),
  );
  const isPunched = ['leading', 'trailing'].includes(subject.shape.coding);
  const sign = isPunched && code.held(code.call('QBARE$', describe(code, subject)));
  const text = isPunched || subject.shape.scale < 0 ? subject : digitsOf(code, subject);
  code.perform('QINSP$', describe(code, text), addressOf(table), phrases.length);
  if (sign)
    code.when(compare('>', sign, integer(0)), () =>
      code.perform('QMARK$', describe(code, subject)),
    );
  return phrases.map((_, index) =>
    wordField(table, subject.at, PHRASE.words * index + PHRASE.tally),
  );
}

function readLimits(program: Program): Pick<Phrase, 'before' | 'after'> {
  const { cursor } = program;
  const limits: { before?: Operand; after?: Operand } = {};
  while (cursor.sees('BEFORE|AFTER')) {
    const side = cursor.take().text === 'BEFORE' ? 'before' : 'after';
    cursor.skip('INITIAL');
    limits[side] = readText(program);
  }
  return limits;
}

function checkSizes(sought: Operand | undefined, by: Operand): void {
  const [wanted, given] = [sought ? numberOf(lengthOf(sought)) : 1, numberOf(lengthOf(by))];
  const isFree =
    (by.kind !== 'field' && by.isRepeated) || wanted === undefined || given === undefined;
  if (!isFree && wanted !== given)
    fail(by.at, `this has ${given} characters, and what it replaces has ${wanted}`);
}

/** Whether the operand that comes next is a counter, which FOR follows. */
function seesCounter(program: Program): boolean {
  const { cursor, code } = program;
  const start = cursor.position;
  code.collect(() => readOperand(program));
  const isCounter = cursor.sees('FOR');
  cursor.position = start;
  return isCounter;
}

function readPhrases(program: Program, kinds: string, isReplacing: boolean): Phrase[] {
  const { cursor } = program;
  const readOne = (kind: string): Phrase => {
    const sought = kind === 'CHARACTERS' ? undefined : readText(program);
    const by = isReplacing ? (cursor.expect('BY'), readText(program)) : undefined;
    if (by) checkSizes(sought, by);
    return { kind, sought, by, ...readLimits(program) };
  };
  const hasMore = (): boolean =>
    !cursor.sees(kinds) && seesOperand(program) && (isReplacing || !seesCounter(program));
  const readKind = (): Phrase[] => {
    const kind = cursor.expect(kinds);
    return cursor.list(
      () => readOne(kind),
      () => kind !== 'CHARACTERS' && hasMore(),
    );
  };
  return cursor.list(readKind, () => cursor.sees(kinds)).flat();
}

function tally(program: Program, subject: Field): void {
  const { cursor, code } = program;
  const counted = cursor
    .list(
      () => {
        const field = pinned(code, needNumeric(readField(program)));
        cursor.expect('FOR');
        return readPhrases(program, 'CHARACTERS|ALL|LEADING', false).map((phrase) => ({
          field,
          phrase,
        }));
      },
      () => seesOperand(program),
    )
    .flat();
  const tallies = inspect(
    code,
    subject,
    counted.map(({ phrase }) => phrase),
  );
  counted.forEach(({ field }, index) =>
    assign(code, [{ field }], chain(field, ['+', tallies[index]!])),
  );
}

function convert(program: Program, subject: Field): void {
  const sought = readText(program);
  program.cursor.expect('TO');
  const given = readText(program);
  checkSizes(sought, given);
  const size = numberOf(lengthOf(sought)) ?? (sought as Field).shape.size;
  const isRepeated = given.kind !== 'field' && given.isRepeated;
  const by = isRepeated ? textLiteral(given.at, ''.padEnd(size, given.text)) : given;
  inspect(program.code, subject, [{ kind: 'CONVERTING', sought, by, ...readLimits(program) }]);
}

export function readInspect(program: Program): void {
  const { cursor, code } = program;
  const subject = pinned(code, needCharacters(readField(program)));
  const way = cursor.expect('TALLYING|REPLACING|CONVERTING');
  if (way === 'CONVERTING') return convert(program, subject);
  if (way === 'TALLYING') tally(program, subject);
  if (way === 'REPLACING' || cursor.accept('REPLACING'))
    inspect(code, subject, readPhrases(program, 'CHARACTERS|ALL|LEADING|FIRST', true));
}

export function readExamine(program: Program): void {
  const { cursor, code, items } = program;
  const subject = pinned(code, needCharacters(readField(program)));
  const isTallying = cursor.expect('TALLYING|REPLACING') === 'TALLYING';
  const isUntil = cursor.accept('UNTIL FIRST');
  const kind = isUntil
    ? 'CHARACTERS'
    : cursor.expect(isTallying ? 'ALL|LEADING' : 'ALL|LEADING|FIRST');
  const mark = readText(program);
  const by =
    !isTallying || cursor.accept('REPLACING')
      ? (cursor.expect('BY'), readText(program))
      : undefined;
  const [count] = inspect(code, subject, [
    isUntil ? { kind, by, before: mark } : { kind, by, sought: mark },
  ]);
  if (isTallying)
    assign(
      code,
      [{ field: needNumeric(firstFieldOf(items.named('TALLY')[0]!, subject.at)) }],
      count!,
    );
}
