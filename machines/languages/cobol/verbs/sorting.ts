// SORT, MERGE, RELEASE and RETURN, on the library's sort-merge. It keeps items with equal keys in
// their order, so a MERGE is a sort of its files one after another.
import { fail, type Spot } from '../../faults.ts';
import {
  addressOf,
  branch,
  compare,
  integer,
  jump,
  label,
  not,
  place,
} from '../../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD } from '../../intermediate/form.ts';
import { alphabetNamed, useAlphabet } from '../alphabets.ts';
import { closing, longestRecordOf, opening, reading, statusOf, writing } from '../files.ts';
import { type CobolFile, readName, tablesOf } from '../items.ts';
import { move } from '../moving.ts';
import { isBinary } from '../pictures.ts';
import { type Program, readFile } from '../program.ts';
import { seesField } from '../references.ts';
import { LONGEST_SORT_RECORD, MOST_SORT_KEYS, SORT_KEY_KINDS } from '../runtime-calls.ts';
import { readRange } from './performing.ts';
import { readPhrase, seesPhrase } from './phrases.ts';
import { readInto, readRecord, seesFile, transfer } from './transfers.ts';

function needSortFile(file: CobolFile, at: Spot): CobolFile {
  return file.described === 'SD'
    ? file
    : fail(at, `${file.name} is not a sort file; that has SD in place of FD`);
}

function readSortFile(program: Program): CobolFile {
  const at = program.cursor.next;
  return needSortFile(readFile(program), at);
}

function readKey({ cursor, code, items }: Program, file: CobolFile, sense: number): void {
  const name = readName(cursor);
  const item = items.find(name, file.records[0]);
  if (item.file !== file || !item.block || tablesOf(item).length > 0)
    fail(name[0], `a key must be in a record of ${file.name}, outside any table`);
  const { shape, offset } = item;
  const unit = isBinary(shape) ? CHARACTERS_IN_A_WORD : 1;
  const ofCharacters = shape.category === 'numeric' ? 'digits' : 'text';
  const kind = SORT_KEY_KINDS[isBinary(shape) ? 'words' : ofCharacters];
  code.perform('SORTK$', offset / unit + 1, shape.size / unit, sense * kind);
}

function readKeys(program: Program, file: CobolFile): void {
  const { cursor } = program;
  let count = 0;
  do {
    cursor.skip('ON');
    const sense = cursor.expect('ASCENDING|DESCENDING') === 'ASCENDING' ? 1 : -1;
    cursor.skip('KEY IS');
    do {
      if (++count > MOST_SORT_KEYS) fail(cursor.next, `a sort has at most ${MOST_SORT_KEYS} keys`);
      readKey(program, file, sense);
    } while (seesField(program) && !cursor.sees('SEQUENCE'));
  } while (cursor.sees('ON|ASCENDING|DESCENDING'));
}

function readFiles(program: Program): [Spot, CobolFile][] {
  const { cursor } = program;
  return cursor.list(
    () => [cursor.next, readFile(program)],
    () => seesFile(program),
  );
}

function takeFrom(program: Program, sorted: CobolFile, [at, file]: [Spot, CobolFile]): void {
  const { code } = program;
  const [again, done] = [label(), label()];
  transfer(program, file, opening(program, file, at, 'INPUT'));
  code.emit(place(again));
  code.emit(
    branch(compare('/=', statusOf(program, file, reading(program, file)), integer(0)), done),
  );
  move(program, longestRecordOf(file), longestRecordOf(sorted));
  code.perform('SORTP$', addressOf(sorted.area));
  code.emit(jump(again), place(done));
  transfer(program, file, closing(program, file));
}

function giveTo(program: Program, sorted: CobolFile, files: readonly [Spot, CobolFile][]): void {
  const { code } = program;
  const [again, done] = [label(), label()];
  for (const [at, file] of files) transfer(program, file, opening(program, file, at, 'OUTPUT'));
  code.emit(place(again), branch(not(code.call('SORTG$', addressOf(sorted.area))), done));
  for (const [, file] of files) {
    move(program, longestRecordOf(sorted), longestRecordOf(file));
    transfer(program, file, writing(program, file, longestRecordOf(file)));
  }
  code.emit(jump(again), place(done));
  for (const [, file] of files) transfer(program, file, closing(program, file));
}

function performProcedure(program: Program, side: string, otherwise: string): void {
  const { cursor } = program;
  if (!cursor.accept(`${side} PROCEDURE`)) cursor.refuse(`${otherwise} or ${side} PROCEDURE`);
  cursor.skip('IS');
  readRange(program)();
}

export function readSort(program: Program): void {
  const { cursor, code } = program;
  const [at, file] = [cursor.next, readSortFile(program)];
  if (longestRecordOf(file).shape.size > LONGEST_SORT_RECORD)
    fail(at, `a record to be sorted has at most ${LONGEST_SORT_RECORD} characters`);
  const keys = code.collect(() => readKeys(program, file));
  cursor.skip('WITH DUPLICATES IN ORDER COLLATING');
  const isOwnOrder = cursor.accept('SEQUENCE IS') ?? cursor.accept('SEQUENCE');
  if (isOwnOrder) useAlphabet(code, alphabetNamed(program, cursor.name('the name of an alphabet')));
  code.perform('SORTB$', file.area.words);
  if (isOwnOrder) useAlphabet(code, program.alphabet);
  for (const unit of file.units) code.perform('SORTT$', unit);
  code.emit(...keys);
  if (cursor.accept('USING')) for (const each of readFiles(program)) takeFrom(program, file, each);
  else performProcedure(program, 'INPUT', 'USING');
  if (cursor.accept('GIVING')) giveTo(program, file, readFiles(program));
  else performProcedure(program, 'OUTPUT', 'GIVING');
  code.perform('SORTE$');
}

export function readRelease(program: Program): void {
  const [file, { at }] = readRecord(program);
  program.code.perform('SORTP$', addressOf(needSortFile(file, at).area));
}

export function readReturn(program: Program): void {
  const { cursor, code } = program;
  const file = readSortFile(program);
  cursor.skip('RECORD');
  const [moveInto, { line }] = [readInto(program, file), code];
  if (!seesPhrase(cursor, 'END')) cursor.refuse('AT END');
  code.when(
    not(code.call('SORTG$', addressOf(file.area))),
    () => readPhrase(program, 'END'),
    () => {
      code.mark(line);
      moveInto();
      readPhrase(program, 'END', true);
    },
  );
}
