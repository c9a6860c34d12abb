// The PROCEDURE DIVISION: its headings, its DECLARATIVES and the order of its code.
import { fail } from '../faults.ts';
import { label, perform, place } from '../intermediate/build.ts';
import type { Statement } from '../intermediate/form.ts';
import { AREA_B } from './cards.ts';
import { Cursor, isName } from './cursor.ts';
import { isLabel, type Paragraph } from './paragraphs.ts';
import { type Program, readFile } from './program.ts';
import { readSentence } from './statements.ts';
import type { Token } from './tokens.ts';
import { absenceOf } from './words.ts';

const BEFORE_A_NAME = 'PERFORM|TO|GO|THRU|THROUGH|IS|PROCEDURE|OF|IN';

/**
 * Finds every heading, by its token. One in area A whose sentence before has no period is given
 * one, so that the paragraph is not lost.
 */
function findHeadings({
  cursor,
  faults,
  items,
  files,
  paragraphs,
}: Program): Map<Token, Paragraph> {
  const headings = new Map<Token, Paragraph>();
  const scout = Object.assign(new Cursor(cursor.tokens), { position: cursor.position });
  const tokens = cursor.tokens.slice(0, cursor.position);
  for (; !scout.isAtEnd; tokens.push(scout.take())) {
    const [before, name] = [scout.peek(-1), scout.next];
    if (!isLabel(name)) continue;
    const isInAreaA = name.beginsLine && name.column < AREA_B && isName(name);
    const isOwn =
      items.named(name.text).length === 0 && !files.has(name.text) && !absenceOf(name.text);
    const isClosed = scout.sees('.|SECTION', 1);
    if (!scout.sees('.', -1)) {
      if (!isClosed || !isInAreaA || !isOwn || scout.sees(`${BEFORE_A_NAME}|PROGRAM`, -1)) continue;
      faults.warn(before, `a period is missing here, before the heading ${name.text}`);
      tokens.push({ ...before, kind: 'sign', text: '.' });
    } else if (!isClosed && !(isInAreaA && isOwn && scout.peek(1).beginsLine)) continue;
    headings.set(name, paragraphs.add(name, scout.sees('SECTION', 1)));
  }
  cursor.tokens = [...tokens, scout.next];
  return headings;
}

function readUse(program: Program, section: Paragraph | undefined): void {
  const { cursor, uses } = program;
  const at = cursor.take();
  if (!section?.last) fail(at, 'USE comes just after the heading of a section in the DECLARATIVES');
  if (!cursor.sees('AFTER')) fail(cursor.next, 'only USE AFTER ERROR PROCEDURE is supported');
  cursor.skip('AFTER STANDARD');
  cursor.expect('ERROR|EXCEPTION');
  cursor.skip('PROCEDURE ON');
  do uses.set(cursor.accept('INPUT|OUTPUT|I-O|EXTEND') ?? readFile(program).name, section);
  while (isName(cursor.next));
  cursor.expect('.');
}

/** Gives the code, which begins after the DECLARATIVES. */
export function readProcedures(program: Program): Statement[] {
  const { cursor, code, faults, paragraphs, exits } = program;
  const headings = findHeadings(program);
  const isAtEnd = (): boolean =>
    cursor.isAtEnd || faults.isHopeless || cursor.sees('END PROGRAM') || cursor.sees('DIVISION', 1);
  let first = 0;
  const readBody = (): void => {
    const end = (exits.paragraph = label());
    while (!isAtEnd() && !headings.has(cursor.next)) {
      if (cursor.accept('DECLARATIVES')) continue;
      if (cursor.accept('END DECLARATIVES')) first = (paragraphs.current?.index ?? -1) + 1;
      else if (!cursor.sees('USE')) readSentence(program);
      else if (!faults.guard(() => readUse(program, paragraphs.current)))
        cursor.skipUntil(() => cursor.sees('.'));
    }
    code.emit(place(end));
  };
  const opening = code.collect(readBody);
  while (!isAtEnd()) {
    const paragraph = (paragraphs.current = headings.get(cursor.take())!);
    if (cursor.accept('SECTION') && cursor.seesCount) cursor.take();
    if (!cursor.accept('.'))
      faults.error(paragraph.at, `a period is missing after ${paragraph.at.text}`);
    paragraph.body = code.collect(readBody);
  }
  if (!faults.hasErrors) paragraphs.checkAlterations(faults);
  const stop = perform('STOP$', []);
  const declaratives = first > 0 ? [...paragraphs.statements(0, first), stop] : [];
  return [...opening, ...paragraphs.statements(first, Infinity), stop, ...declaratives];
}
