// Gives each item its shape and its place. A binary item, and any group with one, begins a word.
import { fail } from '../faults.ts';
import { block } from '../intermediate/build.ts';
import { type Block, CHARACTERS_IN_A_WORD } from '../intermediate/form.ts';
import type { Data, Renaming } from './data-division.ts';
import { wordsFor } from './fields.ts';
import { type Item, lineageOf, tablesOf } from './items.ts';
import {
  isBinary,
  LONGEST_ITEM,
  numberShape,
  type Shape,
  shapeOfPicture,
  textShape,
  WORD_SHAPE,
} from './pictures.ts';
import type { Program } from './program.ts';
import type { Coding } from './runtime-calls.ts';

const MOST_SUBSCRIPTS = 7;

export function titleOf({ name }: Item): string {
  return name || 'this FILLER';
}

function inherited<Key extends 'usage' | 'sign'>(item: Item, key: Key): Item[Key] {
  return lineageOf(item).find((each) => each[key])?.[key];
}

function codingOf(item: Item, isSigned: boolean): Coding {
  if (inherited(item, 'usage') === 'binary') return isSigned ? 'binary' : 'unsigned-binary';
  const { isLeading, isSeparate } = inherited(item, 'sign') ?? {};
  if (!isSigned) return 'unsigned';
  return `${isSeparate ? 'separate-' : ''}${isLeading ? 'leading' : 'trailing'}` as const;
}

function elementaryShape({ marks }: Program, item: Item): Shape {
  const { at, picture, isJustified = false, isBlankWhenZero = false } = item;
  const usage = inherited(item, 'usage');
  if (usage === 'index') return picture ? fail(picture, 'an index has no PICTURE') : WORD_SHAPE;
  if (!picture) fail(at, `${titleOf(item)} has no PICTURE, and no items within it`);
  const shape = shapeOfPicture(picture, marks, isBlankWhenZero);
  const { category, digits, scale, coding } = shape;
  const isSigned = coding !== 'unsigned';
  if (item.sign && !isSigned) fail(picture, 'with a SIGN clause, a PICTURE must begin with S');
  if (isJustified && (category === 'numeric' || shape.steps))
    fail(picture, 'only an item of X or A can be JUSTIFIED');
  if (category === 'numeric') return numberShape(digits, scale, codingOf(item, isSigned));
  if (usage === 'binary')
    fail(picture, 'the PICTURE of a COMPUTATIONAL item has only 9, S, V and P');
  return { ...shape, isJustified };
}

export function hasBinary(item: Item): boolean {
  return isBinary(item.shape) || item.children.some(hasBinary);
}

function wholeSize({ shape, occurs }: Item): number {
  return shape.size * (occurs?.most ?? 1);
}

function aligned(characters: number): number {
  return CHARACTERS_IN_A_WORD * wordsFor(characters);
}

/** The table within it whose length varies. */
export function varyingTableIn({ children }: Item): Item | undefined {
  const last = children.findLast(({ redefines }) => !redefines);
  return last?.occurs?.dependingOn ? last : last && varyingTableIn(last);
}

/** Sets the offsets of its children from its own start. */
function groupShape(item: Item): Shape {
  if (item.picture)
    fail(item.picture, `${titleOf(item)} has items within it, so it cannot have a PICTURE`);
  let [size, isVarying] = [0, false];
  for (const child of item.children) {
    const { at, redefines } = child;
    if (isVarying) fail(at, 'nothing in a record can follow a table with DEPENDING ON');
    child.offset = redefines?.offset ?? (hasBinary(child) ? aligned(size) : size);
    if (
      redefines &&
      hasBinary(child) &&
      !hasBinary(redefines) &&
      child.offset !== aligned(child.offset)
    )
      fail(
        at,
        `${titleOf(child)} is binary, so what it redefines must begin a word of six characters`,
      );
    size = Math.max(size, child.offset + wholeSize(child));
    isVarying = Boolean(child.occurs?.dependingOn ?? varyingTableIn(child));
  }
  if (isVarying && item.occurs) fail(item.at, 'a table with DEPENDING ON cannot be within another');
  return textShape(item.occurs && hasBinary(item) ? aligned(size) : size, 'group');
}

function measure(program: Program, item: Item): void {
  for (const child of item.children) measure(program, child);
  if (item.isFaulty) return;
  item.isFaulty = !program.faults.guard(() => {
    if (item.occurs && tablesOf(item).length > MOST_SUBSCRIPTS)
      fail(item.at, `tables may be only ${MOST_SUBSCRIPTS} deep`);
    item.shape = item.children.length > 0 ? groupShape(item) : elementaryShape(program, item);
    if (wholeSize(item) <= LONGEST_ITEM) return;
    item.shape = textShape(1);
    fail(item.at, `${titleOf(item)} is too large for storage`);
  });
}

function settle(item: Item, home: Block, start: number): void {
  item.block = home;
  item.offset += start;
  for (const child of item.children) settle(child, home, item.offset);
}

function layOutRecord(program: Program, record: Item): void {
  measure(program, record);
  const home =
    record.file?.area ?? record.redefines?.block ?? block(record.name, 0, record.at.line);
  home.words = Math.max(home.words, wordsFor(wholeSize(record)));
  settle(record, home, 0);
}

function layOutRenaming({ items }: Program, { item, first, last }: Renaming): void {
  const [from, to] = [first, last ?? first].map((name) => {
    const found = items.find(name, item.parent);
    if (!found.block || found.block !== item.parent!.block || tablesOf(found).length > 0)
      fail(name[0], 'RENAMES takes items of the record before it, outside any table');
    return found;
  }) as [Item, Item];
  const size = to.offset + to.shape.size - from.offset;
  if (size < 1) fail(item.at, `${to.name} comes before ${from.name}`);
  Object.assign(item, { block: from.block, offset: from.offset });
  item.shape = last ? textShape(size, 'group') : from.shape;
}

export function layOut(program: Program, { records, renamings }: Data): void {
  const { faults, items, files } = program;
  for (const record of records) layOutRecord(program, record);
  for (const index of items.all) if (index.level === 0) layOutRecord(program, index);
  for (const each of renamings)
    each.item.isFaulty = !faults.guard(() => layOutRenaming(program, each));
  for (const file of files.values()) {
    if (file.isFaulty || file.records.length > 0) continue;
    if (!faults.hasErrors)
      faults.error(file.at, `${file.name} needs an FD and a record in the FILE SECTION`);
    file.isFaulty = true;
  }
}
