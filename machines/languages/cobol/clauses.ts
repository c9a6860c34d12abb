// The clauses of a data description, and of a file's.
import { fail } from '../faults.ts';
import { type Cursor, isName } from './cursor.ts';
import { type Amount, type CobolFile, type Item, newItem, type Occurs, readName } from './items.ts';
import { numberLiteral, readLiteral, seesLiteral } from './literals.ts';
import type { Program } from './program.ts';
import { absenceOf } from './words.ts';

const BINARY_USAGES =
  'BINARY|COMP|COMPUTATIONAL|COMP-3|COMPUTATIONAL-3|COMP-4|COMPUTATIONAL-4|COMP-5|COMPUTATIONAL-5|PACKED-DECIMAL';
const MOST_OCCURRENCES = 400_000;

function seesName(cursor: Cursor): boolean {
  return isName(cursor.next) && !absenceOf(cursor.next.text);
}

function readOccurs({ cursor, items }: Program): Occurs {
  const at = cursor.next;
  const first = cursor.count();
  const [least, most] = cursor.accept('TO') ? [first, cursor.count()] : [1, first];
  if (most < Math.max(1, least))
    fail(at, 'a table must have room for at least one element, and for its least number');
  if (most > MOST_OCCURRENCES) fail(at, 'this table is too large for storage');
  cursor.skip('TIMES');
  const dependingOn = cursor.accept('DEPENDING')
    ? (cursor.skip('ON'), readName(cursor))
    : undefined;
  const occurs: Occurs = { least, most, dependingOn, keys: [], indexes: [] };
  while (cursor.sees('ASCENDING|DESCENDING|INDEXED')) {
    const word = cursor.take().text;
    cursor.skip('KEY IS BY');
    for (const name of cursor.list(
      () => readName(cursor),
      () => seesName(cursor),
    ))
      if (word !== 'INDEXED') occurs.keys.push({ name, isDescending: word === 'DESCENDING' });
      else occurs.indexes.push(items.add({ ...newItem(name[0], name[0].text, 0), usage: 'index' }));
  }
  return occurs;
}

function readUsage(cursor: Cursor): NonNullable<Item['usage']> {
  if (cursor.accept(BINARY_USAGES)) return 'binary';
  if (cursor.accept('INDEX')) return 'index';
  return cursor.accept('DISPLAY') ? 'display' : cursor.refuse('DISPLAY, COMPUTATIONAL or INDEX');
}

/** `earlier` are the items of its level that it might redefine. */
export function readClause(program: Program, item: Item, earlier: readonly Item[]): void {
  const { cursor } = program;
  cursor.skip('IS');
  const at = cursor.next;
  const once = (had: unknown): void => {
    cursor.skip('IS|ARE');
    if (had) fail(at, `this item has a ${at.text} clause already`);
  };
  if (cursor.accept('PIC|PICTURE')) {
    once(item.picture);
    item.picture = cursor.next.kind === 'picture' ? cursor.take() : cursor.refuse('a picture');
  } else if (cursor.accept('VALUE|VALUES')) {
    once(item.value);
    item.value = readLiteral(cursor);
  } else if (cursor.accept('USAGE') ?? cursor.sees(`${BINARY_USAGES}|INDEX|DISPLAY`)) {
    once(item.usage);
    item.usage = readUsage(cursor);
  } else if (cursor.accept('OCCURS')) {
    once(item.occurs);
    item.occurs = readOccurs(program);
  } else if (cursor.accept('SIGN') ?? cursor.sees('LEADING|TRAILING')) {
    once(item.sign);
    const isLeading = cursor.expect('LEADING|TRAILING') === 'LEADING';
    item.sign = { isLeading, isSeparate: cursor.accept('SEPARATE') !== undefined };
    cursor.skip('CHARACTER');
  } else if (cursor.accept('REDEFINES')) {
    const name = cursor.name('the name of an item');
    const found = earlier.findLast((each) => each.name === name.text);
    if (!found) fail(name, `${name.text} is not an earlier item of the same level`);
    item.redefines = found.redefines ?? found;
  } else if (cursor.accept('JUST|JUSTIFIED')) {
    cursor.skip('RIGHT');
    item.isJustified = true;
  } else if (cursor.accept('BLANK')) {
    cursor.skip('WHEN');
    cursor.expect('ZERO|ZEROS|ZEROES');
    item.isBlankWhenZero = true;
  } else if (cursor.accept('SYNC|SYNCHRONIZED')) cursor.skip('LEFT|RIGHT');
  else cursor.refuse('a clause, such as PICTURE, or a period');
}

function readAmount(cursor: Cursor): Amount {
  return cursor.seesCount ? numberLiteral(cursor.next, cursor.take().text) : readName(cursor);
}

function readLinage(cursor: Cursor): NonNullable<CobolFile['linage']> {
  cursor.skip('IS');
  const linage: CobolFile['linage'] = { body: readAmount(cursor) };
  for (;;) {
    cursor.skip('LINES WITH LINES AT');
    const part = cursor.accept('FOOTING|TOP|BOTTOM');
    if (!part) return linage;
    cursor.skip('AT');
    linage[part.toLowerCase() as keyof typeof linage] = readAmount(cursor);
  }
}

/** All but LINAGE are only comments, since the records say all that is needed. */
export function readFileClause(cursor: Cursor, file: CobolFile): void {
  const skipOperands = (): void => {
    while (
      seesName(cursor) ||
      seesLiteral(cursor) ||
      cursor.sees('IS|ARE|IN|TO|FROM|SIZE|VARYING|CHARACTERS|RECORDS')
    )
      cursor.take();
  };
  cursor.skip('IS');
  if (cursor.accept('LINAGE')) file.linage = readLinage(cursor);
  else if (
    cursor.accept('LABEL|DATA RECORD|RECORDS') ??
    cursor.accept('VALUE OF') ??
    cursor.accept('BLOCK|RECORD|RECORDING')
  )
    skipOperands();
  else if (cursor.sees('DEPENDING'))
    fail(
      cursor.next,
      'RECORD VARYING DEPENDING ON is not supported: describe a record of each size',
    );
  else cursor.refuse('a clause, such as LABEL RECORDS, or a period');
}
