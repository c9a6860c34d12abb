// Reads the DATA DIVISION into trees of items.
import { fail } from '../faults.ts';
import { readClause, readFileClause } from './clauses.ts';
import { type Cursor, isName } from './cursor.ts';
import { endEntry, seesDivision } from './environment.ts';
import {
  type CobolFile,
  type Item,
  lineageOf,
  type Name,
  newFile,
  newItem,
  readName,
} from './items.ts';
import { readLiteral, readRanges, seesLiteral } from './literals.ts';
import { type Program, readFile } from './program.ts';
import type { Token } from './tokens.ts';
import { absenceOf } from './words.ts';

const [RENAMING, ALONE, CONDITION, DEEPEST] = [66, 77, 88, 49];

export interface Renaming {
  readonly item: Item;
  readonly first: Name;
  readonly last: Name | undefined;
}

export interface Data {
  readonly records: Item[];
  readonly renamings: Renaming[];
}

/** As it does when the period before it has been left out. */
function seesEntry(cursor: Cursor): boolean {
  const isLevel =
    cursor.seesCount && cursor.peek(1).kind === 'word' && !cursor.sees('THRU|THROUGH', 1);
  const isHeading = cursor.sees('FD|SD') || cursor.sees('SECTION', 1);
  return seesDivision(cursor) || (cursor.next.beginsLine && (isLevel || isHeading));
}

class Reader {
  readonly data: Data = { records: [], renamings: [] };
  private file: CobolFile | undefined;
  private last: Item | undefined;

  constructor(private readonly program: Program) {}

  entry(): void {
    const { program } = this;
    const { cursor } = program;
    if (cursor.sees('SECTION', 1)) {
      [this.file, this.last] = [undefined, undefined];
      cursor.expect('FILE|WORKING-STORAGE|CONSTANT');
      cursor.take();
    } else if (cursor.sees('FD|SD')) this.fileEntry(cursor.take().text as 'FD' | 'SD');
    else if (cursor.seesCount) this.itemEntry(cursor.take());
    else cursor.refuse('a level number');
    endEntry(program);
  }

  private get hasClause(): boolean {
    return !this.program.cursor.sees('.') && !seesEntry(this.program.cursor);
  }

  private fileEntry(kind: 'FD' | 'SD'): void {
    const { cursor } = this.program;
    // Should the name be wrong, the records belong to a file that cannot be used.
    [this.file, this.last] = [newFile(cursor.next, false), undefined];
    const file = (this.file = readFile(this.program));
    if (file.described) fail(cursor.peek(-1), `${file.name} has been described already`);
    file.described = kind;
    while (this.hasClause) readFileClause(cursor, file);
  }

  private parentFor(number: Token, level: number): Item | undefined {
    if (level === 1 || level === ALONE) return undefined;
    if (level === 0 || (level > DEEPEST && level !== RENAMING && level !== CONDITION))
      fail(number, `a level number is 01 to 49, 66, 77 or 88`);
    const lineage = this.last ? lineageOf(this.last) : [];
    const above = level === CONDITION ? this.last : lineage.find((each) => each.level < level);
    const parent = level === RENAMING ? lineage.at(-1) : above;
    if (parent) return parent;
    // What follows is taken to be within a record that cannot be used.
    this.last = { ...newItem(number, '', 1), isFaulty: true };
    fail(number, `an item of level ${number.text} must be within one of level 01`);
  }

  private itemEntry(number: Token): void {
    const { program, data } = this;
    const { cursor, items } = program;
    const [level, at] = [Number(number.text), cursor.next];
    const isUnnamed =
      cursor.accept('FILLER') ??
      (!isName(at) &&
        (cursor.peek(1).kind === 'picture' || !cursor.sees('PIC|PICTURE|VALUE|.', 1)));
    const parent = this.parentFor(number, level);
    const item = items.add(
      newItem(isUnnamed ? number : at, isUnnamed ? '' : at.text, level, parent, this.file),
    );
    item.isFaulty = true;
    const siblings = parent ? parent.children : data.records;
    if (level !== CONDITION && level !== RENAMING) {
      siblings.push(item);
      if (!parent) this.file?.records.push(item);
      this.last = item;
    }
    if (!isUnnamed && !cursor.sees('.')) cursor.name('a data name');
    if (level === CONDITION) this.conditionEntry(item);
    else if (level === RENAMING) {
      cursor.expect('RENAMES');
      const first = readName(cursor);
      const last = cursor.accept('THRU|THROUGH') ? readName(cursor) : undefined;
      data.renamings.push({ item, first, last });
    } else while (this.hasClause) readClause(program, item, siblings.slice(-100, -1));
    item.isFaulty = false;
  }

  private conditionEntry(item: Item): void {
    const { cursor } = this.program;
    cursor.expect('VALUE|VALUES');
    cursor.skip('IS|ARE');
    item.ranges = readRanges(cursor, () => seesLiteral(cursor) && this.hasClause);
    cursor.skip('WHEN SET TO');
    if (!cursor.accept('FALSE')) return;
    cursor.skip('IS');
    item.falseValue = readLiteral(cursor);
  }
}

export function readData(program: Program): Data {
  const { cursor, faults, items } = program;
  const reader = new Reader(program);
  while (!seesDivision(cursor) && !faults.isHopeless) {
    const start = cursor.position;
    const isAbsent = cursor.sees('SECTION', 1) && absenceOf(cursor.next.text);
    if (cursor.accept('.') || faults.guard(() => reader.entry())) continue;
    cursor.position = Math.max(start + 1, cursor.position);
    if (isAbsent) cursor.position = start + 2;
    cursor.skipUntil(() =>
      isAbsent ? cursor.sees('SECTION|DIVISION', 1) : cursor.sees('.') || seesEntry(cursor),
    );
    for (const { text } of cursor.tokens.slice(start, cursor.position))
      if (items.named(text).length === 0) items.excuse(text);
  }
  return reader.data;
}
