// OPEN, CLOSE, READ, WRITE and REWRITE.
import { abandon, fail } from '../../faults.ts';
import {
  addressOf,
  binary,
  compare,
  integer,
  jump,
  label,
  load,
  place,
} from '../../intermediate/build.ts';
import type { Expression } from '../../intermediate/form.ts';
import { describe, type Field } from '../fields.ts';
import {
  closing,
  isTolerant,
  longestRecordOf,
  needMode,
  opening,
  reading,
  statusOf,
  wordOf,
  writing,
} from '../files.ts';
import type { CobolFile } from '../items.ts';
import { move } from '../moving.ts';
import { type Program, readFile } from '../program.ts';
import {
  asReceiver,
  fieldOf,
  readField,
  readOperand,
  readWhole,
  seesField,
} from '../references.ts';
import { AT_END_STATUS, FILE_MODES } from '../runtime-calls.ts';
import { performRange } from './performing.ts';
import { readOutcomes, readPhrase, seesEitherPhrase, seesPhrase } from './phrases.ts';

const OPEN_MODES = 'INPUT|OUTPUT|I-O|EXTEND';
const END_OF_PAGE = 'END-OF-PAGE|EOP';
const NEW_PAGE = integer(-1);

/** Performs the USE procedure that applies. */
function performUse(program: Program, file: CobolFile): void {
  const { code, uses } = program;
  const own = uses.get(file.name);
  if (own) return performRange(program, own);
  for (const [number, mode] of FILE_MODES.entries()) {
    const isAsked = compare('=', load('integer', wordOf(file, 'asked')), integer(number));
    if (uses.has(mode)) code.when(isAsked, () => performRange(program, uses.get(mode)!));
  }
}

/** Makes a call that has no phrase for its failure. */
export function transfer(program: Program, file: CobolFile, call: Expression): void {
  const { code, uses } = program;
  if (!isTolerant(program, file)) return code.emit({ kind: 'evaluate', value: call });
  const status = statusOf(program, file, call);
  if (uses.size > 0)
    code.when(compare('>=', status, integer(AT_END_STATUS)), () => performUse(program, file));
}

export function readOpen(program: Program): void {
  const { cursor } = program;
  do {
    const mode = cursor.expect(OPEN_MODES);
    do {
      const [at, file] = [cursor.next, readFile(program)];
      if (cursor.sees('REVERSED')) fail(cursor.next, 'reading a file REVERSED is not supported');
      cursor.skip('WITH NO REWIND');
      transfer(program, file, opening(program, file, at, mode));
    } while (seesFile(program));
  } while (cursor.sees(OPEN_MODES));
}

export function seesFile(program: Program): boolean {
  return program.files.has(program.cursor.next.text) || seesField(program);
}

export function readClose(program: Program): void {
  const { cursor } = program;
  do {
    const file = readFile(program);
    if (cursor.sees('REEL|UNIT')) fail(cursor.next, 'a file of several reels is not supported');
    cursor.skip('WITH NO REWIND');
    transfer(program, file, closing(program, file, cursor.accept('LOCK')));
  } while (seesFile(program));
}

/** Reads any INTO, and gives what makes its move. */
export function readInto(program: Program, file: CobolFile): () => void {
  const target = program.cursor.accept('INTO')
    ? asReceiver(program, readField(program))
    : undefined;
  const [record, other] = file.records;
  return () =>
    target &&
    move(program, other ? longestRecordOf(file) : fieldOf(program, record!, target.at, []), target);
}

export function readRead(program: Program): void {
  const { cursor, code } = program;
  const [at, file] = [cursor.next, readFile(program)];
  needMode(file, at, 'INPUT', 'read');
  if (!cursor.sees('NEXT SENTENCE')) cursor.skip('NEXT RECORD');
  const moveInto = readInto(program, file);
  if (cursor.sees('KEY|INVALID')) fail(cursor.next, 'only a sequential READ is supported');
  const [status, done] = [statusOf(program, file, reading(program, file)), label()];
  code.when(compare('/=', status, integer(0)), () => {
    if (seesPhrase(cursor, 'END'))
      code.when(compare('=', status, integer(AT_END_STATUS)), () => {
        readPhrase(program, 'END');
        code.emit(jump(done));
      });
    else code.perform('QENDS$', addressOf(file.block));
    code.mark(at.line);
    performUse(program, file);
    code.emit(jump(done));
  });
  moveInto();
  readPhrase(program, 'END', true);
  code.emit(place(done));
}

/** Reads a record's name, and makes the move of any FROM. */
export function readRecord(program: Program): [CobolFile, Field] {
  const record = readField(program);
  const { file, parent } = record.item ?? {};
  if (!file || parent)
    fail(
      record.at,
      `${record.name} is not a record of a file; one of level 01 under an FD is needed`,
    );
  if (file.isFaulty) abandon();
  if (program.cursor.accept('FROM'))
    move(program, readOperand(program), asReceiver(program, record));
  return [file, record];
}

/** Any special name is taken for the top of the page, but CSP, which is no advance at all. */
function readAdvance(program: Program): Expression {
  const { cursor, specialNames } = program;
  cursor.skip('ADVANCING');
  const named = specialNames.get(cursor.next.text);
  if (named?.kind === 'device' || cursor.sees('PAGE')) {
    cursor.take();
    return named?.kind === 'device' && named.device === 'CSP' ? integer(0) : NEW_PAGE;
  }
  const lines = binary('greatest', readWhole(program), integer(0));
  cursor.skip('LINE|LINES');
  return lines;
}

export function readWrite(program: Program): void {
  const { cursor } = program;
  const [file, record] = readRecord(program);
  needMode(file, record.at, 'OUTPUT', 'written');
  const side = cursor.accept('BEFORE|AFTER');
  const lines = side ? readAdvance(program) : integer(1);
  const advances = side === 'BEFORE' ? [integer(0), lines] : [lines, integer(0)];
  transfer(program, file, writing(program, file, record, ...advances));
  if (seesEitherPhrase(cursor, END_OF_PAGE) && !file.linage)
    fail(cursor.next, `END-OF-PAGE needs a LINAGE clause in the FD of ${file.name}`);
  readOutcomes(program, END_OF_PAGE, load('integer', wordOf(file, 'pageEnd')));
}

export function readRewrite(program: Program): void {
  const { code } = program;
  const [file, record] = readRecord(program);
  needMode(file, record.at, 'I-O', 'rewritten');
  transfer(program, file, code.call('QTREW$', addressOf(file.block), describe(code, record)));
}
