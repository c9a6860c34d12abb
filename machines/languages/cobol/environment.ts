// The IDENTIFICATION and ENVIRONMENT DIVISIONs.
import { fail } from '../faults.ts';
import { alphabetNamed, readAlphabet, readClass, withExtremes } from './alphabets.ts';
import { type Cursor, isName } from './cursor.ts';
import { type CobolFile, newFile, readName } from './items.ts';
import { readLiteral } from './literals.ts';
import { type Program, readFile } from './program.ts';
import type { Token } from './tokens.ts';
import { absenceOf } from './words.ts';

const DEVICES = new Map<string, CobolFile['device']>([
  ['CARD-READER', 'reader'],
  ['PRINTER', 'printer'],
  ['CARD-PUNCH', 'punch'],
]);
const PARAGRAPHS =
  'SOURCE-COMPUTER|OBJECT-COMPUTER|SPECIAL-NAMES|FILE-CONTROL|I-O-CONTROL|CONFIGURATION|INPUT-OUTPUT';
const FILE_CLAUSES = 'ORGANIZATION|ACCESS|STATUS|RESERVE|SEQUENTIAL|PADDING|PROCESSING';
const SWITCHES = 15;
const UNISERVOS = 99;

/** Takes the period that ends an entry. One that is left out at the end of a line spoils nothing. */
export function endEntry({ cursor, faults }: Program): void {
  if (cursor.accept('.')) return;
  if (!cursor.next.beginsLine) cursor.refuse('a period');
  const last = cursor.peek(-1);
  faults.error(last, `a period is missing after ${last.text.slice(0, 30).trim()}`);
}

export function seesDivision(cursor: Cursor): boolean {
  return cursor.isAtEnd || cursor.sees('DIVISION', 1);
}

/** Gives the program's name. */
export function readIdentification(program: Program): string {
  const { cursor, faults } = program;
  let name = '';
  faults.guard(() => {
    if (cursor.accept('IDENTIFICATION|ID DIVISION')) endEntry(program);
    else if (!cursor.sees('PROGRAM-ID')) cursor.refuse('IDENTIFICATION DIVISION');
    cursor.expect('PROGRAM-ID');
    cursor.skip('.');
    if (seesDivision(cursor) || cursor.sees('.')) cursor.refuse("the program's name");
    name = cursor.take().text;
    cursor.skip('IS INITIAL PROGRAM .');
    if (!seesDivision(cursor)) cursor.refuse('the heading of a division');
  });
  return name;
}

function readSwitch({ cursor, specialNames }: Program, number: number): void {
  if (number < 1 || number > SWITCHES) fail(cursor.peek(-1), `the switches are 1 to ${SWITCHES}`);
  if (cursor.accept('IS')) specialNames.set(cursor.name('a name').text, { kind: 'switch', number });
  while (cursor.sees('ON|OFF')) {
    const isOn = cursor.take().text === 'ON';
    cursor.skip('STATUS IS');
    specialNames.set(cursor.name('a condition name').text, { kind: 'status', number, isOn });
  }
}

function readSpecialName(program: Program): void {
  const { cursor, marks, specialNames } = program;
  if (cursor.accept('DECIMAL-POINT')) {
    cursor.skip('IS');
    cursor.expect('COMMA');
    marks.point = ',';
  } else if (cursor.accept('CURRENCY')) {
    cursor.skip('SIGN IS');
    const { text, at } = readLiteral(cursor);
    if (!/^[^\dABCDPRSVXZ *+,./;()"=-]$/.test(text))
      fail(at, 'a currency sign is one character that has no other meaning in a PICTURE');
    marks.currency = text;
  } else if (cursor.sees('CLASS|ALPHABET')) {
    const isClass = cursor.take().text === 'CLASS';
    const { text } = cursor.name('a name');
    cursor.skip('IS');
    specialNames.set(
      text,
      isClass
        ? { kind: 'class', ranges: readClass(cursor) }
        : { kind: 'alphabet', ranks: readAlphabet(cursor) },
    );
  } else {
    if (absenceOf(cursor.next.text)) cursor.refuse('');
    const { text: device } = cursor.name('a special name');
    const number = device === 'SWITCH' ? cursor.count() : /^SWITCH-(\d+)$/.exec(device)?.[1];
    if (number !== undefined) return readSwitch(program, Number(number));
    cursor.skip('IS');
    specialNames.set(cursor.name('a name').text, { kind: 'device', device });
  }
}

/** UNISERVO 3, UNISERVO-3, and for a sort several of them. */
function readUnits(cursor: Cursor): number[] {
  const units: number[] = [];
  for (;;) {
    const named = cursor.next.kind === 'word' && /^UNISERVOS?(?:-(\d+))?$/.exec(cursor.next.text);
    if (!named && !(units.length > 0 && cursor.seesCount)) return units;
    if (named) cursor.take();
    const unit = named && named[1] ? Number(named[1]) : cursor.count();
    if (unit < 1 || unit > UNISERVOS) fail(cursor.peek(-1), `there is no Uniservo ${unit}`);
    units.push(unit);
  }
}

function readFileClause(cursor: Cursor, file: CobolFile): void {
  if (cursor.accept('FILE STATUS') ?? cursor.accept('STATUS')) {
    cursor.skip('IS');
    file.status = readName(cursor);
  } else if (cursor.accept('RESERVE')) {
    if (!cursor.accept('NO')) cursor.count();
    cursor.skip('ALTERNATE AREA|AREAS');
  } else {
    if (!cursor.sees(`${FILE_CLAUSES}|LINE`)) cursor.refuse('a period');
    cursor.skip('ORGANIZATION|ACCESS|PROCESSING MODE IS LINE|RECORD');
    if (cursor.sees('INDEXED'))
      fail(cursor.next, absenceOf('RELATIVE')!.replace('RELATIVE', 'INDEXED'));
    cursor.expect('SEQUENTIAL');
  }
}

function readAssignment(cursor: Cursor, file: CobolFile): void {
  cursor.skip('TO');
  file.units = readUnits(cursor);
  if (file.units.length > 0) return void (file.device = 'tape');
  const isTitled = isName(cursor.next) || cursor.next.kind === 'text' || cursor.sees('DISPLAY');
  file.title = isTitled ? cursor.take().text : cursor.refuse('a unit, such as PRINTER,');
  file.device = DEVICES.get(file.title) ?? 'scratch';
}

function readSelect(program: Program): void {
  const { cursor, files } = program;
  const isOptional = cursor.accept('OPTIONAL') !== undefined;
  const at = cursor.name('the name of a file');
  if (files.has(at.text)) fail(at, `${at.text} has been selected already`);
  const file = newFile(at, isOptional);
  files.set(file.name, file);
  while (!cursor.sees('.|SELECT|I-O-CONTROL') && !seesDivision(cursor))
    if (cursor.accept('ASSIGN')) readAssignment(cursor, file);
    else readFileClause(cursor, file);
  if (file.title === '' && file.units.length === 0) cursor.refuse('ASSIGN TO');
  file.isFaulty = false;
  endEntry(program);
}

/** Only SAME RECORD AREA makes any difference. */
function readControl(program: Program): void {
  const { cursor, files } = program;
  if (!cursor.accept('SAME RECORD')) return void cursor.take();
  cursor.skip('AREA FOR');
  const sharing = cursor.list(
    () => readFile(program),
    () => files.has(cursor.next.text),
  );
  for (const file of sharing) file.area = sharing[0]!.area;
}

export function readEnvironment(program: Program): void {
  const { cursor, faults } = program;
  let paragraph = '';
  let sequence: Token | undefined;
  const readOn = (): void => {
    if (cursor.sees(PARAGRAPHS)) {
      paragraph = cursor.take().text;
      cursor.skip('SECTION');
      endEntry(program);
    } else if (cursor.accept('SELECT')) readSelect(program);
    else if (paragraph === 'SPECIAL-NAMES') readSpecialName(program);
    else if (paragraph === 'I-O-CONTROL') readControl(program);
    else if (cursor.accept('SEQUENCE IS') ?? cursor.accept('SEQUENCE'))
      sequence = cursor.name('the name of an alphabet');
    else if (paragraph.endsWith('COMPUTER') && !cursor.sees('REPOSITORY')) cursor.take();
    else cursor.refuse(paragraph === 'FILE-CONTROL' ? 'SELECT' : 'the name of a paragraph');
  };
  while (!seesDivision(cursor) && !faults.isHopeless) {
    if (cursor.accept('.') || faults.guard(readOn)) continue;
    cursor.skipUntil(() => cursor.sees('.') || seesDivision(cursor));
  }
  if (sequence && !faults.hasErrors)
    faults.guard(() => (program.alphabet = alphabetNamed(program, sequence!)));
  if (program.alphabet) cursor.tokens = withExtremes(cursor.tokens, program.alphabet);
}
