import { describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../../core/scheduler.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { bench } from '../testing/bench.ts';

const ONES = 'HHHHHHHHHH';
const textIn = (machine, unit) =>
  machine.machine.units[unit].output.contents().cards.map((card) => interpret(card).trim());
const deck = (summary, lines) => ['1', ...summary, '7', ...lines, '9', 'END||JMP|RUN1N'];

describe('the reader', () => {
  test.each([
    [
      'ss80',
      '0',
      71,
      { 1087: '0000000000', 1091: '5000000000', 1095: '0000000000', 1108: ONES, 1104: ONES },
      203,
    ],
    [
      'ss80',
      '1',
      71,
      { 1013: 'BBBBBBBBBB', 1097: '2BBBBBBBBB', 1111: '0000000000', 1006: ONES },
      215,
    ],
    [
      'ss90',
      '0',
      90,
      { 1181: '0000000002', 1186: '0000000002', 1001: '0000000000', 1011: ONES },
      203,
    ],
    ['ss90-tape', '1', 46, { 1101: '2BBBBBBBBB', 1106: '0000000000' }, 207],
  ])(
    '%s, with d = %s, puts a 2 in column %d in its interlace',
    (model, translate, column, words, wordTimes) => {
      const machine = bench(model)
        .hopper(['2'.padStart(column)])
        .put({ 1002: 77, 201: '72 0000 0300', 300: `96 100${translate} 0400` });
      machine.time(201, 400);
      const [, { working }] = machine.machine.drumMeter.latencies();
      expect([machine.get(...Object.keys(words), 1002), working]).toEqual([
        [...Object.values(words), '0000000077'],
        wordTimes,
      ]);
    },
  );

  test('reads 450 cards a minute when kept a card ahead, and sorts them at the second station', () => {
    const program = {
      200: '72 0200 0210',
      210: '72 0210 0220',
      220: '96 1000 0230',
      230: '47 0200 0210',
      221: '96 1000 0240',
      240: '96 1000 0250',
      250: '47 0100 0260',
      260: '96 1000 0270',
      270: '67 0001 0270',
    };
    const direct = bench('ss80')
      .hopper(Array.from({ length: 45 }, (_, index) => `CARD ${index}`))
      .put(program)
      .do('go 200');
    expect(direct.machine.now / SECOND).toBeCloseTo((47 * 60) / 450, 1);
    expect([textIn(direct, 'reader-2').length, textIn(direct, 'reader-1')]).toEqual([
      44,
      ['CARD 44'],
    ]);
  });

  test('a feed goes to m while one is asked for, and to c+1 when the hopper is empty', () => {
    const machine = bench().hopper(['A', 'B', 'C']);
    expect([1, 2, 3].map(() => machine.execute('72 0400 0300'))).toEqual([300, 300, 400]);
    expect([machine.get('ra'), bench().execute('72 0400 0300')]).toEqual([['7204000300'], 301]);
  });

  test('a buffer that is not unloaded in time stops the computer', () => {
    const machine = bench().hopper(['A']).put({ 200: '72 0000 0300', 300: '00 0300 0000' });
    expect(() => machine.do('go 200')).toThrow('another card before its buffer has been unloaded');
  });

  test('unloading with no card fed is the end of the input', () => {
    const machine = bench().put({ 200: '96 1000 0300' }).do('go 200');
    expect(machine.machine.status()).toMatchObject({ state: 'waiting', needsInput: true });
  });

  test('single steps through the loader do not overrun it', () => {
    const machine = bench()
      .load(deck([], ['RUN1N||STP|7|RUN1N']))
      .do('break 4021', 'boot', 'nobreak');
    machine.do(...Array(150).fill('step'), 'go', 'expect halt 7');
    expect(machine.machine.units.reader.input.length).toBe(0);
  });
});

describe('the read-punch unit', () => {
  test.each([
    ['ss80', 2, { punch: 1102, first: 1113, second: 1018 }],
    ['ss90-tape', 3, { punch: 1003, first: 1001, second: 1011 }],
  ])(
    '%s reads a card, punches it two cycles on, and reads it again two after that',
    (model, feeds, at) => {
      const machine = bench(model)
        .hopper(['1', '2', '3'], 'punch')
        .do(...Array(feeds - 2).fill('press punch-feed'));
      const seen = [0, 1, 2, 3, 4, 5].map((cycle) => {
        const blanks = Object.fromEntries(
          Array.from({ length: 10 }, (_, word) => [
            at.punch + word * (feeds === 2 ? 12 : 20),
            'BBBBBBBBBB',
          ]).filter(([address]) => address < 1200),
        );
        machine.put({
          ...blanks,
          [at.punch]: cycle === 2 ? 'B9BBBBBBBB' : 'BBBBBBBBBB',
          300: '81 1001 0400',
          400: '46 1001 0500',
          500: cycle === 5 ? '57 0000 0600' : '00 0600 0000',
        });
        machine.time(300, 600);
        return machine
          .settle()
          .get(at.first, at.second)
          .map((word) => word.slice(0, 2))
          .join(' ');
      });
      expect(seen).toEqual(['1B HH', '2B HH', '3B HH', 'BB HH', 'BB 19', 'BB 2B']);
      expect(machine.machine.now / SECOND).toBeCloseTo(0.4 * (4 + feeds), 0);
      machine.do('press punch-run-out');
      expect([textIn(machine, 'punch').filter(Boolean), textIn(machine, 'punch-1')]).toEqual([
        ['19', '3'],
        ['2'],
      ]);
    },
  );

  test('holes with no card to take them stop the computer, and a punched card inside is not lost', () => {
    const program = { 1003: 2, 200: '81 1000 0300', 300: '67 0000 0300' };
    expect(() => bench('ss90').put(program).do('go 200')).toThrow('no card to punch');
    const machine = bench('ss90')
      .put(program)
      .do(...Array(3).fill('press punch-feed'), 'go 200', 'detach punch');
    expect(machine.setAside.map(({ cards }) => interpret(cards[0]).trimEnd())).toEqual([
      '1'.padStart(10),
    ]);
  });
});

describe('the printer', () => {
  test.each([
    ['ss80', 'A3', 53],
    ['ss90', 'H9', 79],
    ['ss90', '49', 49],
  ])('%s advances %s as %d lines', (model, field, lines) => {
    const machine = bench(model).put({ 300: `16 00${field} 0400`, 400: '11 1002 0500' });
    const before = machine.machine.units.printer.view().line;
    machine.time(300, 500);
    expect(machine.settle().strikes[0].line - before).toBe(lines + 2);
  });

  test('prints 130 zeros from a cleared band, about 600 lines a minute, and loses rA and rX', () => {
    const machine = bench('ss80').put({ ra: 5, rx: 6, 200: '11 1001 0200' });
    machine.machine.jump(200);
    machine.machine.start();
    machine.machine.run(6 * SECOND + 50 * MILLISECOND);
    machine.machine.stop();
    expect([machine.lines[0], machine.get('ra', 'rx')]).toEqual([
      '0'.repeat(130),
      Array(2).fill('0000000000'),
    ]);
    expect(machine.lines.length).toBeCloseTo(60, -1);
  });

  test('takes 7.5 ms more for each further line that it advances', () => {
    const printedAt = (lines) => {
      const machine = bench('ss80');
      machine.execute(`11 10${lines} 0300`);
      return machine.settle().machine.now / MILLISECOND;
    };
    expect(printedAt('41') - printedAt('21')).toBeCloseTo(20 * 7.5, 0);
  });

  test("prints each 6-bit character as the 80's manual gives it", () => {
    const machine = bench('ss80').put({
      1000: 'AB0CFGH9AB',
      1005: '0000000011',
      1081: 'CH19AB012A',
      1086: '1111223333',
    });
    machine.execute('11 1001 0300');
    expect(machine.settle().lines[0].slice(0, 20)).toBe("- 0)(;'9.:&#AI$*+/S,");
  });
});

test.each([
  ['printer', '11 1049 0200', 'printer-paper'],
  ['punch', '81 1000 0200', 'punch-empty'],
])('a runaway %s runs out, lights its lamp and goes to c+1', (_unit, word, lamp) => {
  const { halts, machine } = bench('ss90').put({ 200: word, 201: '67 0009 0000' }).do('go 200');
  expect([halts, machine.lamps()[lamp]]).toEqual([[9], 1]);
});

describe('tape', () => {
  const chain = (...instructions) =>
    Object.fromEntries(
      instructions.map((word, index) => [300 + 10 * index, `${word} 0${310 + 10 * index}`]),
    );

  test.each([
    ['USS', '0', 1100, ['-123ABC4567', '0000000000', '0000000099']],
    ['XS-3', '5', 720, ['123ABC4567', '0123012301', '0000000000']],
  ])('a block in %s mode comes back, forward and backward', (_name, mode, frames, words) => {
    const program = chain(
      'C6 1000',
      `H2 01${mode}0`,
      `G2 01${mode}5`,
      'F6 1200',
      'F2 0100',
      `G2 01${mode}1`,
      'F6 1400',
    );
    const machine = bench().put({ ...program, 1000: '-123ABC4567', 1001: '0123012301', 1198: 99 });
    expect(machine.time(300, 370)).toBeGreaterThan(35_350);
    expect([machine.get(1200, 1201, 1398), machine.get(1400, 1401, 1598)]).toEqual([words, words]);
    expect(machine.machine.units.tape1.output.contents().blocks[0].data.length).toBe(frames);
  });

  test.each([
    ['blank tape', 'G2 0100', []],
    ['a unit that is not there', 'H2 0900', []],
    ['no write ring', 'H2 0100', ['set tape1-ring off']],
    ['no reel', 'G2 0200', ['detach tape2']],
  ])('%s goes to c+1', (_name, instruction, commands) => {
    expect(
      bench()
        .do(...commands)
        .execute(`${instruction} 0300`),
    ).toBe(301);
  });

  test('the tests go to c while a block moves, and an interlocked rewind unloads', () => {
    const machine = bench('ss90-tape', { tapes: '10' });
    machine.put(chain('H2 0000', 'C2 0400', 'C7 0400', 'F2 0020'));
    expect(machine.time(300, 340)).toBeGreaterThan(35_350);
    expect(machine.settle().machine.units.tape10.view()).toMatchObject({
      isLoaded: false,
      blockCount: 1,
    });
  });
});
