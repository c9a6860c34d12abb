// The calls that work a file, and what follows from the status that each gives.
import { fail, type Spot } from '../faults.ts';
import { add, addressOf, integer, load, numberOf, store } from '../intermediate/build.ts';
import { type Address, CHARACTERS_IN_A_WORD, type Expression } from '../intermediate/form.ts';
import { describe, type Field, fieldIn, needWhole, temporary, textDescriptor } from './fields.ts';
import { integerOf, storeWord } from './word-arithmetic.ts';
import type { Amount, CobolFile } from './items.ts';
import { move } from './moving.ts';
import { numberShape, textShape } from './pictures.ts';
import type { Program } from './program.ts';
import { plainField } from './references.ts';
import { FILE_MODES, FILE_WORDS, type FileWord } from './runtime-calls.ts';

const UNITS = {
  reader: 'the card reader',
  printer: 'the printer',
  punch: 'the punch',
  tape: 'a tape',
  scratch: 'a scratch file',
};
const MODES: Readonly<Record<CobolFile['device'], readonly string[]>> = {
  reader: ['INPUT'],
  printer: ['OUTPUT', 'EXTEND'],
  punch: ['OUTPUT', 'EXTEND'],
  tape: ['INPUT', 'OUTPUT', 'EXTEND'],
  scratch: ['INPUT', 'OUTPUT', 'EXTEND', 'I-O'],
};

export function wordOf(file: CobolFile, word: FileWord): Address {
  return addressOf(file.block, FILE_WORDS.indexOf(word));
}

/** All of the words that its records lie in. */
export function areaOf(file: CobolFile): Field {
  return fieldIn(file.area, file.at, textShape(CHARACTERS_IN_A_WORD * file.area.words, 'group'));
}

export function longestRecordOf(file: CobolFile): Field {
  const size = file.records.reduce((most, { shape }) => Math.max(most, shape.size), 0);
  return fieldIn(file.area, file.at, textShape(size, 'group'));
}

export function needMode(file: CobolFile, at: Spot, mode: string, doing: string): void {
  if (file.described === 'SD')
    fail(at, `${file.name} is a sort file, so only SORT, RELEASE and RETURN can use it`);
  if (!MODES[file.device].includes(mode))
    fail(at, `${file.name} is ${UNITS[file.device]}, so it cannot be ${doing}`);
}

function isOnBlocks({ device }: CobolFile): boolean {
  return device === 'tape' || device === 'scratch';
}

function amountOf(program: Program, amount: Amount): Expression {
  return integerOf(
    program.code,
    'kind' in amount ? amount : needWhole(plainField(program, amount)),
  );
}

/** A page of LINAGE is a sheet of paper, and the first begins now. */
function startPages(program: Program, file: CobolFile): void {
  const { code } = program;
  const { body, footing, top } = file.linage!;
  const lines = amountOf(program, body);
  code.emit(
    store(wordOf(file, 'body'), lines),
    store(wordOf(file, 'footing'), footing ? amountOf(program, footing) : add(lines, 1)),
    store(wordOf(file, 'top'), top ? amountOf(program, top) : integer(0)),
  );
  if (file.device === 'printer') code.perform('QFEED$', addressOf(file.block), -1);
}

// Each of these gives the call whose result is the status.

export function opening(program: Program, file: CobolFile, at: Spot, mode: string): Expression {
  needMode(file, at, mode, `opened ${mode}`);
  file.modes.add(mode);
  if (file.linage) startPages(program, file);
  return program.code.call(
    isOnBlocks(file) ? 'QTOPN$' : 'QOPEN$',
    addressOf(file.block),
    FILE_MODES.indexOf(mode),
  );
}

export function closing({ code }: Program, file: CobolFile, mode = 'CLOSED'): Expression {
  return code.call(
    isOnBlocks(file) ? 'QTCLS$' : 'QSHUT$',
    addressOf(file.block),
    FILE_MODES.indexOf(mode),
  );
}

export function reading({ code }: Program, file: CobolFile): Expression {
  return code.call(isOnBlocks(file) ? 'QTGET$' : 'QCARD$', addressOf(file.block));
}

/** The printer advances so many lines before and after, where -1 is a page. */
export function writing(
  { code }: Program,
  file: CobolFile,
  record: Field,
  before: Expression = integer(1),
  after: Expression = integer(0),
): Expression {
  const given = [addressOf(file.block), describe(code, record)];
  if (file.device === 'printer')
    return code.call('QPRNT$', ...given, code.pass(before), code.pass(after));
  return code.call(isOnBlocks(file) ? 'QTPUT$' : 'QPNCH$', ...given);
}

export function isTolerant({ uses }: Program, file: CobolFile): boolean {
  return (
    file.status !== undefined || uses.has(file.name) || FILE_MODES.some((mode) => uses.has(mode))
  );
}

/** Makes the call and sets any FILE STATUS. Gives the status. */
export function statusOf(program: Program, file: CobolFile, call: Expression): Expression {
  const { code } = program;
  const word = code.share('status', () => code.room());
  const status = load('integer', word);
  code.emit(store(word, call));
  if (file.status) {
    const target = plainField(program, file.status);
    const digits = temporary(code, target.at, numberShape(2, 0, 'unsigned'));
    if (numberOf(target.length) !== 2) fail(target.at, 'a FILE STATUS has two characters');
    storeWord(code, digits, status);
    move(program, digits, target);
  }
  return status;
}

/** Gives the file's block its first values, and warns of a scratch file that can be of no use. */
export function finishFile(program: Program, file: CobolFile): void {
  const { code, faults, files } = program;
  const handle = code.share(file.device === 'scratch' ? `scratch ${file.title}` : file, () =>
    code.room(),
  );
  const words = [
    textDescriptor(code, file.name),
    describe(code, areaOf(file)) as Address,
    file.area.words,
    +isTolerant(program, file),
    file.units[0] ?? 0,
    addressOf(handle),
    +file.isOptional,
  ];
  file.block.initial.push(...code.table(words).initial);
  const modes = [...files.values()].flatMap(({ title, modes }) =>
    title === file.title ? [...modes] : [],
  );
  const [isRead, isWritten] = [
    ['INPUT', 'I-O'],
    ['OUTPUT', 'EXTEND'],
  ].map((ways) => ways.some((way) => modes.includes(way)));
  if (file.device !== 'scratch' || isRead === isWritten || (isRead && file.isOptional)) return;
  const [never, unit] = isRead ? ['written', 'CARD-READER'] : ['read', 'PRINTER'];
  faults.warn(
    file.at,
    `${file.name} is a scratch file that is never ${never}; is ASSIGN TO ${unit} meant?`,
  );
}
