import { describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../../../core/scheduler.ts';
import { toBytes } from '../../../../protocol/codec.ts';
import { Bench } from '../../../../testing/bench.ts';
import { unevenSpans } from '../../../../testing/spans.ts';
import { cards, linesOn } from '../../testing/bench.ts';
import { fortran, saying, sleuth, typeIn } from '../../testing/runs.ts';

function loggedIn(options) {
  const bench = new Bench('1100-60', options);
  typeIn(bench, '@run ada');
  return bench;
}

test('a newcomer is told how to log in, and what @HELP says to type works', () => {
  const bench = new Bench('1100-60');
  expect(bench.machine.units.terminal.view().recent.join()).toContain('TYPE @RUN');
  expect(typeIn(bench, 'hello').join()).toContain('TYPE @RUN');
  const example = typeIn(bench, '@run ada', '@help').filter((line) => line.startsWith('  '));
  const lines = example.map((line) => line.slice(2, 26).trimEnd());
  expect(typeIn(bench, ...lines).at(-1)).toBe('HELLO');
  expect(typeIn(bench, '@fin').at(-2)).toContain('LINES TYPED: 10');
  expect([bench.machine.status().reason, bench.lines]).toEqual(['End of job: 1 run finished.', []]);
});

test('a program talks to the terminal, and no mistake ends the run', () => {
  const bench = loggedIn();
  typeIn(
    bench,
    '@oops',
    '@xqt',
    'x'.repeat(81),
    '@ftn,i m',
    fortran('1 READ *, N\nPRINT *, 84 / N\nGO TO 1'),
  );
  expect(typeIn(bench, '@xqt', '2').at(-1).trim()).toBe('42');
  expect(typeIn(bench, '0').join()).toContain('AT LINE 2 OF MAIN');
  expect(typeIn(bench, '@pmd').at(-1)).toMatch(/N +INTEGER +0/);
  expect(typeIn(bench, '@run eve').at(-1)).toContain('LOGGED IN AS ADA');
});

test('@@X stops a program that would not end', () => {
  const bench = loggedIn();
  const { machine } = bench;
  typeIn(bench, '@asm,i m', ' AXR$\n$(1),GO J GO\n END GO');
  machine.units.terminal.type('@xqt\n');
  machine.run(SECOND);
  expect(machine.status().state).toBe('running');
  expect(typeIn(bench, '@@x')).toContain('ERROR: YOU HAVE STOPPED THE PROGRAM, AT 001000');
  expect(machine.status().awaitsTyping).toBe(true);
});

test.each([
  [['2', 'i x', 'top', 'i y'], 'Y ONE TWO X THREE'],
  [['l t', 'd', 'last', '', 'x', 'y', ''], 'ONE THREE X Y'],
  [['d 2,3', 'r x'], 'X'],
  [['next 2', 'c /t/tt/', 'n -1', 'd 1'], 'TTWO THREE'],
  [['c ;e;$&;all'], 'ON$& TWO THR$&$&'],
  [['9', 'l q', 'd', 'c /q/r/', 'zap', 'p 7,9'], 'ONE TWO THREE'],
  [['d !', 'omit'], 'ONE TWO THREE'],
])('after %j, @ED leaves %s', (commands, text) => {
  const bench = loggedIn();
  typeIn(bench, '@ed a', 'one', 'two', 'three', '', 'exit', '@ed a', ...commands, '@eof');
  const lines = typeIn(bench, '@prt,s a').slice(1);
  expect(lines.map((line) => line.slice(8)).join(' ')).toBe(text);
});

describe('beside a batch run', () => {
  const counting = (count) => sleuth(`LA A2,(${count}) | JGD A2,$`).replaceAll(' |', '\n');
  const summing = (last) =>
    fortran(
      `DO 1 I = 1, ${last}\n1 WRITE (8) I\nREWIND 8\nN = 0\nDO 2 I = 1, ${last}\nREAD (8) K\n2 N = N + K\nPRINT *, N`,
    );

  function together(options, mine, theirs) {
    const bench = loggedIn(options);
    typeIn(bench, ...mine);
    bench.stack(cards(`@RUN,N B\n${theirs}\n@XQT`)).begin(['press load']);
    while (bench.machine.instructionCount === 0) bench.station.advance(MILLISECOND);
    bench.machine.units.terminal.type('@xqt\n');
    return bench;
  }

  test.each([
    ['H2', 2],
    ['62-H2', 1],
  ])('on an %s, two programs take %i times as long as one', (model, times) => {
    const bench = together(
      { model },
      ['@asm,i m', counting(300_000), '@eof'],
      `@ASM,IN M\n${counting(300_000)}`,
    );
    const { machine } = bench;
    const start = machine.now;
    machine.run(100 * MILLISECOND);
    const counts = machine.system.seats.map(({ processor }) => processor.state.instructionCount);
    expect(counts.at(-1) / counts[0]).toBeGreaterThan(0.75);
    expect(counts.at(-1) / counts[0]).toBeLessThan(1.05);
    bench.finish();
    expect((machine.now - start) / (300_000 * 650)).toBeCloseTo(times, 0.7);
  });

  test('each has its own storage and scratch files, however the time is cut up or restored', () => {
    const [whole, cut] = [0, 1].map(() =>
      together({}, ['@ftn,i m', summing(300), '@eof'], `@FTN,I M\n${summing(400)}`),
    );
    cut.machine.run(30 * MILLISECOND);
    expect(cut.machine.status().reason).toBe('Running, for the reader and the terminal.');
    cut.station.restore(cut.station.snapshot());
    cut.pace = unevenSpans(3, 40 * MILLISECOND);
    const [one, other] = [whole, cut].map((bench) =>
      Buffer.from(toBytes(bench.finish().machine.snapshot())),
    );
    expect(one.equals(other)).toBe(true);
    const last = [whole.lines, linesOn(whole.machine, 'terminal')].map((lines) =>
      Number(lines.at(-1)),
    );
    expect(last).toEqual([80_200, 45_150]);
  });

  test('a deck that comes meanwhile is offered, and LOAD spares the text in hand', () => {
    const bench = loggedIn();
    typeIn(bench, '@ed a', 'kept');
    bench.stack(cards(`@RUN,N B\n@FTN,I M\n${saying('BATCH')}\n@XQT`));
    expect(bench.machine.status().remedy).toMatchObject([{ control: 'load' }]);
    expect(bench.do('boot').lines.at(-1)).toBe('BATCH');
    expect(typeIn(bench, '@prt,s a').at(-1)).toContain('KEPT');
  });
});
