// The drivers, called from SLEUTH II on both models.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { textOfCard } from '../../../processor/fieldata.ts';
import { boot, get, linesOn, stacked } from '../../../testing/bench.ts';

const read = (path) => readFileSync(new URL(`${path}.asm`, import.meta.url), 'utf8');
const call = (name, ...words) =>
  [` LMJ X11,${name}`, ...words.map((word) => ` + ${word}`), ' + 0'].join('\n');
const print = (text, characters, advance = 1) =>
  call('ULINE$', text, `(${characters})`, `(${advance})`);
const tape = (unit, action, words = 3) =>
  ` LA,U A0,${words}\n SA A0,N\n${call('UTAPE$', `(${unit})`, `(${action})`, 'B', 'N', 'S')}`;
const DIGITS = '1234567890'.repeat(15);

describe.each([
  ['1107', ' J MEXIT$', 'drum', 'typewriter', 'typewriter', 126],
  ['1100-60', ' ER EXIT$', 'disk', 'display', 'console', 132],
])('the drivers of the %s', (id, exit, drum, display, terminal, breakAt) => {
  function benchOf(drivers, statements, data = '') {
    const main = [
      ' AXR$\n$(1),GO NOP',
      ...statements,
      call('UDONE$'),
      exit,
      "$(0),T 'HELLO THERE'\nB RES 14\nN + 0\nS + 0",
      `L${DIGITS.replace(/.{30}/g, " '$&'\n")} END GO\n`,
    ];
    const parts = ['line', ...drivers.map((name) => `${id}/${name}`)].map(read);
    return stacked(id, main.join('\n') + parts.join(''), data);
  }
  function run(bench) {
    expect(boot(bench).state).toBe('halted');
    return bench;
  }
  const registers = ({ machine }, ...names) => names.map((name) => Number(get(machine, name)));

  it('print the characters asked for, at the spacing asked for', () => {
    const { strikes } = run(
      benchOf(
        ['printer'],
        [
          print('T', 11, -1),
          print('T', 3, 2),
          print('T', 6, 0),
          print('T', 0),
          print('T', 7, -1),
          print('L', 150),
        ],
      ),
    );
    expect(strikes.map(({ line, text }) => [line - strikes[0].line, text])).toEqual([
      [0, 'HELLO THERE'],
      [2, 'HEL'],
      [2, 'HELLO'],
      [3, ''],
      [66, 'HELLO T'],
      [67, DIGITS.slice(0, breakAt)],
      [68, DIGITS.slice(breakAt)],
    ]);
    expect(strikes[0].line).toBeLessThan(6);
  });

  const copy = (...more) => [
    `NEXT${call('UCARD$', 'B', 'S')}`,
    ' TZ S\n J OUT',
    print('B', 80),
    ...more,
    ' J NEXT\nOUT NOP',
  ];

  it('copy cards until they end, and do not wait when there are none', () => {
    const drivers = ['printer', 'reader', 'punch'];
    const cards = ['FIRST', DIGITS.slice(0, 80)];
    const bench = run(benchOf(drivers, copy(call('UPUNC$', 'B')), cards.join('\n')));
    expect(bench.lines).toEqual(cards);
    expect(bench.punched.map((card) => textOfCard(card).trim()).filter(Boolean)).toEqual(cards);
    expect(run(benchOf(drivers, copy())).lines).toEqual([]);
  });

  it('converse at the terminal', () => {
    const bench = benchOf([`terminal/${display}`, 'terminal/keyboard'], [print('T', 5), ...copy()]);
    bench.machine.units[terminal].keyboard.type('ONE TWO\nAB\bC\n@EOF\n');
    const lines = linesOn(run(bench).machine, terminal).filter((line) => !/^\d\d:/.test(line));
    expect(lines).toEqual([
      'HELLO',
      'ONE TWO',
      'ONE TWO',
      expect.stringMatching(/^A.*C$/),
      'AC',
      '@EOF',
    ]);
  });

  it('write a tape, and read it both ways', () => {
    const fill = ' LA A0,T\n SA A0,B\n LA A0,T+1\n SA A0,B+1';
    const bench = run(
      benchOf(
        ['printer', 'tape'],
        [
          fill,
          tape(2, 1, 2),
          tape(2, 0),
          tape(2, 2),
          tape(2, 5),
          ' SZ B\n SZ B+1',
          tape(2, 3),
          ' LA A6,N',
          print('B', 12),
          tape(2, 3),
          ' LA A7,S',
          tape(2, 4),
          tape(2, 4),
          print('B', 12),
          tape(2, 4),
          ' LA A8,S',
        ],
      ),
    );
    expect(bench.lines).toEqual(['HELLO THERE', 'THERE HELLO']);
    expect(registers(bench, 'A6', 'A7', 'A8')).toEqual([2, 1, 2]);
    expect(bench.machine.units.tape2.length).toBe(2);
  });

  it('tell a missing reel from a missing write ring', () => {
    const asked = [tape(1, 0), tape(3, 0), tape(3, 1), tape(9, 0)];
    const bench = benchOf(
      ['printer', 'tape'],
      asked.map((each, index) => `${each}\n LA A${6 + index},S`),
    );
    bench.machine.units.tape1.clear();
    bench.machine.controls.set('tape3-ring', 0);
    expect(registers(run(bench), 'A6', 'A7', 'A8', 'A9')).toEqual([3, 0, 4, 3]);
  });

  it(`write and read the last words of the ${drum}`, () => {
    const bench = benchOf(
      ['printer', drum],
      [
        call('UDSIZ$'),
        ' ANA,U A0,2\n SA A0,N',
        call('UDPUT$', 'N', 'T', '(2)'),
        call('UDGET$', 'N', 'B', '(2)'),
        call('UDGET$', 'N', 'B+2', '(1)'),
        print('B', 18),
      ],
    );
    expect(run(bench).lines).toEqual(['HELLO THERE HELLO']);
  });
});
