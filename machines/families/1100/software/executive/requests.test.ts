import { expect, test } from 'vitest';
import { Bench } from '../../../../testing/bench.ts';
import { TARGET_1100_60 } from '../../processor/1100-60/design.ts';
import { textOfWords } from '../../processor/fieldata.ts';
import { get } from '../../testing/bench.ts';
import { batch, sleuth, typeIn } from '../../testing/runs.ts';

const run = (lines, before = '@LOG', after = '@XQT') =>
  batch([before, '@ASM,IN M', sleuth(lines), after]);
const registers = ({ machine }, ...names) => names.map((name) => get(machine, name));
/** Makes a request with A0 holding the words and address of a text. */
const withText = (request, text, each = 6) => {
  const words = Math.ceil(text.length / each);
  return `LA,U A0,$+4 | LXI,U A0,${words} | ER ${request} | J $+${words + 1} | '${text.padEnd(each * words)}'`;
};
const PRINT = "LA A0,(F 1,1,('X     ')) | ER PRINT$";

test('TWAIT$ lets time and other activities go on, and PCT$ counts only the processor', () => {
  const waiting = 'LA,U A0,OTHER | ER FORK$ |L LA,U A1,250 | ER TWAIT$ | TNZ CARD | J L';
  const lines = `ER TIME$ | LA A4,A0 | ${waiting} | ER TIME$ | ANA A0,A4 | SA A0,CARD+1 | LA A2,(30768) | JGD A2,$ | LA A0,(12,CARD+2) | ER PCT$ | ER EXIT$ |OTHER SP1 CARD`;
  const [time, used] = registers(run(lines), '40001', '40015');
  expect([time, used]).toEqual([250, 100]);
});

test('OPT$ gives the letters of @XQT, and SETC$ and COND$ share the condition word', () => {
  const done = run(
    'ER OPT$ | LA A4,A0 | LA,U A0,7 | ER SETC$ | ER COND$',
    '@SETC 5',
    '@XQT,AZ\n@TEST TE/7/T3\n@OOPS',
  );
  expect([...registers(done, 'A4', 'A0'), done.status.haltCode]).toEqual([2 ** 25 + 1, 0o50007, 0]);
});

test('CSF$ assigns or refuses, and FITEM$ tells what a name stands for', () => {
  const item = (name, register) =>
    `LA A0,('${name.padEnd(6)}') | SA A0,CARD | SFS CARD+1 | LA A0,(9,CARD) | ER FITEM$ | LA,S1 ${register},CARD+6`;
  const done = run(
    [
      withText('CSF$', '@ASG,A NONE'),
      'LA A4,A0',
      withText('CSF$', '@ASG,T Q*F.'),
      'LA A5,A0',
      item('NONE', 'A6'),
      item('9', 'A7'),
      item('F', 'A8'),
    ].join(' | '),
    '@USE 9,TAPE2',
  );
  expect(done.printed).toEqual([]);
  expect(registers(done, 'A4', 'A5', 'A6', 'A7', 'A8')).toEqual([2 ** 35, 0, 0, 0o14, 0o36]);
  expect(textOfWords(registers(done, '40002', '40004'))).toBe('F     Q     ');
  expect(run(withText('CSF$', '@XQT')).status.reason).toContain('CSF$ takes @ASG');
});

test('PRTCN$ and APRTCN$ set margins, lines and headings', () => {
  const heading = `ASCII | ${withText('APRTCN$', 'H,,7,TITLE', 4)} | FIELDATA`;
  const lines = [withText('PRTCN$', 'M,66,6,3.L,10'), PRINT, heading, PRINT].join(' | ');
  const struck = run(lines).bench.strikes.filter(({ text }) => /^[XT]/.test(text));
  expect(struck.map(({ line, text }) => [line % 66, text.replace(/ +/g, ' ')])).toEqual([
    [15, 'X'],
    [6, 'TITLE PAGE 7'],
    [8, 'X'],
  ]);
  expect(run(withText('PRTCN$', 'Q,1')).status.reason).toContain('not "Q,1"');
});

test('SNAP$ prints registers and storage, and gives A0 back', () => {
  const done = run("SP1 CARD+1 | LA,U A0,P | ER SNAP$ | J $+4 |P 'HERE  ' | +0200002,CARD | +9");
  expect(done.printed.map((line) => line.slice(0, 33))).toEqual([
    'SNAP HERE   AT 001002',
    'A0  000000000011 000000000000 000',
    'A8  000000000000 000000000000 000',
    '040000  000000000000 000000000001',
  ]);
});

test('TREAD$ prints a line in batch, and prompts at the terminal', () => {
  const lines =
    "LA,U A0,P | ER TREAD$ | LA A0,(F 1,1,CARD) | ER PRINT$ | J $+3 |P F 1,1,('NAME? ') | +0,CARD";
  expect(run(lines, '@LOG', '@XQT\nADA').printed).toEqual(['NAME?', 'ADA']);
  const source = sleuth(lines).replaceAll(' |', '\n');
  const shown = typeIn(new Bench('1100-60'), '@run a', '@asm,i m', source, '@xqt', 'ada');
  expect(shown.slice(-2)).toEqual(['NAME?>ADA', 'ADA']);
});

test('no routine of the library hides a request or a function', () => {
  const { constants, library } = TARGET_1100_60;
  expect([...constants.keys()].filter((name) => library.routine(name))).toEqual([]);
});
