// Statements and sentences, and going on after a mistake in one.
import { abandon, fail } from '../faults.ts';
import { label, place } from '../intermediate/build.ts';
import { nearest } from '../spelling.ts';
import { type Cursor, described, isName } from './cursor.ts';
import type { Program } from './program.ts';
import {
  readAdd,
  readCompute,
  readDivide,
  readMultiply,
  readSubtract,
} from './verbs/arithmetic.ts';
import { readCall } from './verbs/calling.ts';
import { readEvaluate, readIf, readNextSentence } from './verbs/choosing.ts';
import { readAccept, readDisplay } from './verbs/displaying.ts';
import { readExamine, readInspect } from './verbs/inspecting.ts';
import { readInitialize, readMove, readSet } from './verbs/moves.ts';
import { readAlter, readExit, readGo, readPerform, readStop } from './verbs/performing.ts';
import { readSearch } from './verbs/searching.ts';
import { readRelease, readReturn, readSort } from './verbs/sorting.ts';
import { readString, readUnstring } from './verbs/stringing.ts';
import { readClose, readOpen, readRead, readRewrite, readWrite } from './verbs/transfers.ts';
import { absenceOf, isReserved, VERBS } from './words.ts';

const READERS: Readonly<Record<string, (program: Program) => void>> = {
  ACCEPT: readAccept,
  ADD: readAdd,
  ALTER: readAlter,
  CALL: readCall,
  CLOSE: readClose,
  COMPUTE: readCompute,
  CONTINUE: () => {},
  DISPLAY: readDisplay,
  DIVIDE: readDivide,
  EVALUATE: readEvaluate,
  EXAMINE: readExamine,
  EXIT: readExit,
  GO: readGo,
  GOBACK: ({ code }) => code.perform('STOP$'),
  IF: readIf,
  INITIALIZE: readInitialize,
  INSPECT: readInspect,
  MERGE: readSort,
  MOVE: readMove,
  MULTIPLY: readMultiply,
  NEXT: readNextSentence,
  OPEN: readOpen,
  PERFORM: readPerform,
  READ: readRead,
  RELEASE: readRelease,
  RETURN: readReturn,
  REWRITE: readRewrite,
  SEARCH: readSearch,
  SET: readSet,
  SORT: readSort,
  STOP: readStop,
  STRING: readString,
  SUBTRACT: readSubtract,
  UNSTRING: readUnstring,
  WRITE: readWrite,
};

function seesVerb({ next }: Cursor): boolean {
  return next.kind === 'word' && VERBS.has(next.text);
}

function refuseStatement({ next }: Cursor): never {
  const { kind, text } = next;
  if (kind === 'faulty') abandon();
  if (kind !== 'word') fail(next, `a statement should come here, and not ${described(next)}`);
  const opener = text === 'ELSE' ? 'IF' : /^END-(?!OF)(.+)/.exec(text)?.[1];
  if (opener) fail(next, `this ${text} has no ${opener}; has a period ended that already?`);
  if (isReserved(text)) fail(next, `${text} does not belong here`);
  const meant = nearest(text, VERBS);
  fail(
    next,
    absenceOf(text) ?? `${text} is not a COBOL verb${meant ? `; is it meant to be ${meant}?` : ''}`,
  );
}

function readStatement(program: Program): void {
  const { cursor, code } = program;
  if (!seesVerb(cursor)) refuseStatement(cursor);
  const { text, line } = cursor.take();
  code.mark(line);
  READERS[text]!(program);
  if (text !== 'PERFORM') cursor.accept(`END-${text}`);
}

/** A word that is not reserved can only be meant to begin another. */
export function readStatements(program: Program): void {
  const { cursor } = program;
  cursor.nested(() => {
    do readStatement(program);
    while (seesVerb(cursor) || isName(cursor.next) || cursor.next.kind === 'faulty');
  });
}

/** After a mistake, what stands between the sentence's other statements is passed over. */
export function readSentence(program: Program): void {
  const { cursor, code, faults, exits } = program;
  const end = (exits.sentence = label());
  const isAtEnd = (): boolean => cursor.sees('.') || cursor.isAtEnd;
  let isDamaged = false;
  while (!isAtEnd() && !faults.isHopeless) {
    const start = cursor.position;
    // Any loop that this is within has been lost with the mistake.
    if (isDamaged) Object.assign(exits, { loop: end, cycle: end });
    if (!faults.guard(() => readStatement(program))) {
      isDamaged = true;
      cursor.position = Math.max(cursor.position, start + 1);
    }
    if (isDamaged)
      cursor.skipUntil(() => isAtEnd() || (seesVerb(cursor) && cursor.next.beginsLine));
  }
  cursor.take();
  Object.assign(exits, { loop: undefined, cycle: undefined });
  code.emit(place(end));
}
