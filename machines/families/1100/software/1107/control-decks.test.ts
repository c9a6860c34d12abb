import { expect, test } from 'vitest';
import { MILLISECOND } from '../../../../core/scheduler.ts';
import { Bench } from '../../../../testing/bench.ts';
import { boot, cards, MODELS } from '../../testing/bench.ts';
import { fortran, saying } from '../../testing/runs.ts';
import { readElements } from '../linker/element-cards.ts';

const MODEL = MODELS['1107'];
const HELLO = [
  'F FORM 12,6,18',
  '$(1),GO LMJ 11,PRINT$',
  ' F 1,1,TEXT',
  ' J MEXIT$',
  "TEXT 'HELLO '",
  ' END GO',
];

function stacked(lines, options) {
  const { cards: deck, notes } = MODEL.withLoader(cards(lines.join('\n')));
  return Object.assign(new Bench('1107', options).stack(deck), { notes });
}

function run(lines, options) {
  const bench = stacked(lines, options);
  const status = boot(bench);
  const printed = bench.lines
    .map((line) => line.trim())
    .filter((line) => !/^(END |@|$)/.test(line));
  return { bench, status, printed };
}

test('only a deck with something to translate is taken for control cards', () => {
  const formOf = (text) => MODEL.programForm(cards(text));
  expect(['@PL ASM A\n END', '@RUN X\n@FOR,I A', '@ RUN X\nDATA'].map(formOf)).toEqual([
    'runs',
    'runs',
    undefined,
  ]);
});

test("the guide's corrections make a new source and a new element, in the smallest storage", () => {
  const { printed, status } = run(
    [
      '@N ASM OLD',
      ...HELLO,
      '@ XQT',
      '@NWC ASM OLD,NEW,THIRD',
      '- 3',
      ' LMJ 11,PRINT$',
      ' F 1,1,TEXT',
      '-5,5',
      "TEXT 'AGAIN '",
      '',
      '@ XQT THIRD',
      '@N ASM NEW',
      '@ XQT NEW',
      '@ XQT OLD',
    ].filter(Boolean),
    { storage: '16K' },
  );
  expect(printed).toEqual([
    'HELLO',
    '- 3',
    'LMJ 11,PRINT$',
    'F 1,1,TEXT',
    '-5,5',
    "TEXT 'AGAIN '",

    '2 CARDS INSERTED AFTER LINE 3',
    '1 CARD DELETED FROM LINE 5',
    '1 CARD INSERTED AFTER LINE 5',
    ...Array(4).fill('AGAIN'),
    'HELLO',
  ]);
  expect(status.haltCode).toBe(0o313);
});

test.each([
  ['@ ASM A', 2],
  ['@I ASM A', 1],
])('after %s the listing is spaced by %i', (card, spacing) => {
  const lines = run([card, ...HELLO]).bench.strikes.filter(({ text }) => /LMJ| F 1/.test(text));
  expect(lines[1].line - lines[0].line).toBe(spacing);
});

test('P punches the element, and with Q a program that loads', () => {
  const { punched } = run(['@NP ASM A', ...HELLO]).bench;
  expect(readElements(punched).elements).toHaveLength(1);
  const absolute = run(['@NPQ ASM A', ...HELLO]).bench.punched;
  const bench = new Bench('1107').stack(MODEL.withLoader(absolute).cards);
  expect([boot(bench).haltCode, bench.lines]).toEqual([0o313, ['HELLO']]);
});

test('a program gets its own data, whether it leaves some or wants more', () => {
  const summing = fortran('N = 0\nDO 1 I = 1, 2\nREAD (5, *, END=2) K\n1 N = N + K\n2 PRINT *, N');
  const { printed } = run([
    '@RUN A\n@FTN,I M',
    summing,
    '@XQT\n1\n2\n4\n@XQT\n@XQT\n8\n@EOF\n16\n@FIN',
  ]);
  expect(printed).toEqual(['3', '0', '8']);
});

test.each([
  ['@FTN,I M\n      X = (\n      END\n@XQT', '@FTN LINE 1'],
  [`@FTN,I M\n${fortran('READ *, X')}\n@XQT`, 'THERE IS NO DATA'],
  ['@ASM,IN M\n$(1),GO +0\n END GO\n@XQT', 'Illegal function'],
])('after %j only that run is passed over, and the job ends in error', (lines, reason) => {
  const then = (word) => [`@FTN,I ${word}`, saying(word), '@XQT'];
  const bench = stacked(['@RUN A', lines, ...then('LOST'), '@RUN B', ...then('NEXT')]);
  // A snapshot between any two moves must lose nothing.
  bench.pace = () => (bench.station.restore(bench.station.snapshot()), 5000 * MILLISECOND);
  expect(boot(bench)).toMatchObject({ state: 'fault', reason: expect.stringContaining(reason) });
  expect(bench.lines.filter((line) => /^(LOST|NEXT)/.test(line))).toEqual(['NEXT']);
});

test('what cannot be done ahead of time is said', () => {
  expect(stacked(['@N ASM A', ...HELLO, '@PMD']).notes).toEqual([
    '@PMD prints nothing on the 1107',
  ]);
});
