// The units, worked through their channels, and the routines that work them.
import { describe, expect, test } from 'vitest';
import { MILLISECOND } from '../../../../core/scheduler.ts';
import { cardOf } from '../../../../media/cards/card.ts';
import { deckOf } from '../../../../media/medium.ts';
import { framesOfWords } from '../../../../media/tape/word-frames.ts';
import { Bench } from '../../../../testing/bench.ts';
import { textOfCard, textOfWords } from '../../processor/fieldata.ts';
import {
  boot,
  cards,
  create,
  get,
  keyIn,
  linesOn,
  put,
  runOut,
  stacked,
} from '../../testing/bench.ts';

/** Does one function, with a buffer of `words` at M, and gives the status word's code and detail. */
function operate(
  machine,
  channel,
  code,
  { detail = 0, words = 0, order = 0, isOutput = false, key } = {},
) {
  const buffer = `(${order}*/16+${words},${order === 2 ? `M+${words - 1}` : 'M'})`;
  const send = `LFC ${channel},(${key === undefined ? 1 : 2},F) | JFC ${channel},$`;
  const lines = isOutput
    ? `${send} | LOC ${channel},${buffer}`
    : `LIC ${channel},${buffer} | ${send}`;
  keyIn(
    '1107',
    ` SZ 0311 | ${lines} | AAIJ $+1 | W |F +${code}*/30+${detail} | +${key ?? 0} |$(2) RES ${0o200 + channel}-$ | HJ 0`,
    {},
    machine,
  );
  const status = get(runOut(machine), '311');
  return [Math.floor(status / 2 ** 30), status % 2 ** 24];
}
const fill = (machine, words) =>
  words.forEach((word, index) => put(machine, (0o2000 + index).toString(8), word));
const buffer = (machine, count) =>
  Array.from({ length: count }, (_, index) => get(machine, (0o2000 + index).toString(8)));

describe('drum', () => {
  const written = () => {
    const machine = create('1107');
    fill(machine, [11, 22, 33, 2 ** 36 - 1, 55]);
    operate(machine, 0, 0o02, { detail: 3072, words: 5, isOutput: true });
    fill(machine, [0, 0, 0, 0, 0]);
    return machine;
  };

  test('waits half a turn for its first word, and reads back', () => {
    const machine = written();
    expect(machine.now / MILLISECOND).toBeCloseTo(16.667 + 5 * 0.0165, 1);
    operate(machine, 0, 0o42, { detail: 3073, words: 2 });
    expect([buffer(machine, 3), get(machine, '40')]).toEqual([[22, 33, 0], 0o2002]);
  });

  test.each([
    [0o52, { detail: 3074, words: 5 }, [0o04, 3076], [33, 2 ** 36 - 1, 0]],
    [0o45, { detail: 3000, key: 55 }, [0o05, 3076], [0, 0, 0]],
    [0o55, { detail: 3000, key: 55 }, [0o04, 3076], [0, 0, 0]],
    [0o46, { detail: 3000, key: 22, words: 2 }, [0, 0], [22, 33, 0]],
    [0o45, { detail: 786_000, key: 22 }, [0o34, 0], [0, 0, 0]],
    [0o42, { detail: 786_432, words: 1 }, [0o54, 0], [0, 0, 0]],
    [0o07, {}, [0o50, 0], [0, 0, 0]],
    [0o33, {}, [0o40, 0], [0, 0, 0]],
  ])('function %i with %o', (code, how, status, words) => {
    const machine = written();
    expect([operate(machine, 0, code, how), buffer(machine, 3)]).toEqual([status, words]);
  });
});

describe.each([
  [1, 'tape2'],
  [2, 'tape6'],
])('tape on channel %i', (channel, unit) => {
  const written = () => {
    const machine = create('1107');
    const tape = (code, how = {}) => operate(machine, channel, code, { detail: 1, ...how });
    for (const words of [
      [0o010203040506, 2, 3],
      [7, 8],
    ]) {
      fill(machine, words);
      expect(tape(0o12, { words: words.length, isOutput: true })).toEqual([0o40, words.length]);
    }
    tape(0o13);
    return { machine, tape };
  };

  test('writes six frames a word, and reads both ways', () => {
    const { machine, tape } = written();
    const { blocks } = machine.units[unit].output.contents();
    expect([blocks.length, [...blocks[0].data.subarray(0, 6)], blocks[2]]).toEqual([
      3,
      [1, 2, 3, 4, 5, 6],
      'mark',
    ]);
    expect([tape(0o72)[0], tape(0o72, { words: 2 }), buffer(machine, 2)]).toEqual([
      0o34,
      [0o40, 2],
      [8, 7],
    ]);
    tape(0o72, { words: 3, order: 2 });
    expect([buffer(machine, 3), tape(0o72)[0]]).toEqual([[0o010203040506, 2, 3], 0o60]);
    tape(0o52, { words: 3, order: 1 });
    expect(get(machine, 'M')).toBe(3);
  });

  test('searches, and refuses what it cannot do', () => {
    const { machine, tape } = written();
    tape(0o30);
    expect([tape(0o56, { key: 7, words: 2 }), buffer(machine, 2)]).toEqual([
      [0o40, 2],
      [7, 8],
    ]);
    machine.controls.set(`${unit}-ring`, 0);
    expect([tape(0o13)[0], tape(0o31)[0], tape(0o52)[0], tape(0o52, { detail: 9 })[0]]).toEqual([
      0o74, 0o40, 0o74, 0o74,
    ]);
  });
});

test('cards are read and punched in Fieldata and in column binary', () => {
  const machine = create('1107');
  const odd = cardOf([0o7777, 1, 2, 3]);
  machine.units.reader.input.load(deckOf([...cards('AB'), odd, odd]));
  const card = (code, how) => operate(machine, 4, code, how)[0];
  expect([card(0o53), card(0o51, { words: 14 }), textOfWords(buffer(machine, 14))]).toEqual([
    0o40,
    0o40,
    'AB'.padEnd(84),
  ]);
  card(0o13, { words: 1, isOutput: true });
  expect([card(0o52), card(0o73), card(0o52, { words: 27 }), card(0o52)]).toEqual([
    0o70, 0o40, 0o40, 0o74,
  ]);
  expect(buffer(machine, 2)).toEqual([0o777700010002, 0o000300000000]);
  card(0o15);
  card(0o12, { words: 27, isOutput: true });
  const punched = (unit) => machine.units[unit].output.contents().cards;
  expect([punched('punch'), punched('punch-select').map(textOfCard)]).toEqual([
    [odd],
    ['AB'.padEnd(80)],
  ]);
});

test('paper tape goes by its own channel, or in place of the keyboard and printer', () => {
  const machine = create('1107');
  machine.units['paper-reader'].input.load({
    kind: 'paper-tape',
    frames: Uint8Array.of(255, 1, 2, 3),
  });
  operate(machine, 5, 0o52, { words: 2 });
  operate(machine, 5, 0o12, { words: 2, isOutput: true });
  for (const name of ['console-reader', 'console-punch']) machine.controls.set(name, 1);
  runOut(keyIn('1107', ' LIC 15,(2,M) | JIC 15,$ | LOC 15,(2,M) | JOC 15,$ | HJ 0', {}, machine));
  expect([...machine.units['paper-punch'].output.contents().frames]).toEqual([255, 1, 2, 3]);
  expect(operate(machine, 5, 0o52, { words: 1 })[0]).toBe(0o74);
});

test('the keyboard gives a character a word, and the printer types ten a second', () => {
  const machine = runOut(
    keyIn(
      '1107',
      ' LIC 15,(3,M) | JIC 15,$ | LOC 15,(5,M) | JOC 15,$ | HJ 0 | RES M+3-$ | +3 | +6',
    ),
  );
  expect(machine.status()).toMatchObject({ state: 'waiting', awaitsTyping: true });
  machine.units.typewriter.keyboard.type('o1\n');
  expect([buffer(runOut(machine), 3), linesOn(machine, 'typewriter')]).toEqual([
    [0o24, 0o61, 4],
    ['O1', 'O1'],
  ]);
  expect([machine.units.typewriter.view().current, Math.round(machine.now / MILLISECOND)]).toEqual([
    'A',
    900,
  ]);
});

describe('initial load', () => {
  const words = (channel) =>
    Array.from({ length: 160 }, (_, address) =>
      address === 0o220 + channel ? 0o742400000007 : address,
    );
  const frames = (channel) => framesOfWords(words(channel), 6);

  test.each([
    ['drum', { kind: 'reel', blocks: [{ data: frames(0) }] }],
    ['tape1', { kind: 'reel', blocks: [{ data: frames(1) }] }],
    ['tape5', { kind: 'reel', blocks: [{ data: frames(2) }] }],
    ['paper-reader', { kind: 'paper-tape', frames: frames(5) }],
  ])('from the %s fills core 0-237 and enters by the input monitor', (unit, medium) => {
    const bench = new Bench('1107');
    bench.machine.units[unit].input.load(medium, 'test');
    expect([
      boot(bench, unit).haltCode,
      get(bench.machine, '237'),
      get(bench.machine, '240'),
    ]).toEqual([7, 0o237, 0]);
  });

  test.each([
    ['', 'the card reader has run out of cards'],
    ['tape1', 'the first block is shorter than 160 words'],
  ])('lights its fault lamp', (unit, cause) => {
    const bench = new Bench('1107');
    expect([boot(bench, unit).reason, bench.machine.lamps()['load-fault']]).toEqual([
      `Initial load fault: ${cause}.`,
      1,
    ]);
  });
});

test('booting a deck of text says that it has no loader', () => {
  expect(boot(new Bench('1107').stack(cards('TEXT\n'.repeat(7)))).reason).toContain(
    'may lack its loader',
  );
});

describe('the card and print routines', () => {
  const program = (lines) => ` AXR$ |F FORM 12,6,18 |GO ${lines} |CARD RES 14 | END GO`;
  const COPY = 'LMJ 11,PRINT$ | F 1,14,CARD | J GO';

  test.each([
    ['J DONE | +CARD', 'an instruction'],
    ['+DONE | +CARD', 'an address'],
    ['+DONE,CARD', 'half a word'],
  ])('CREAD$ takes %s, with %s for its abnormal return', (parameters) => {
    const bench = stacked(
      '1107',
      program(`LMJ 11,CREAD$ | ${parameters} | ${COPY} |DONE HJ 1`),
      '@ RUN X\nONE\n@ EOF B\nTWO\n@ XQT',
    );
    expect([boot(bench).haltCode, bench.lines, get(bench.machine, 'A0')]).toEqual([1, ['ONE'], 7]);
    bench.do('go 100000');
    expect([bench.lines, get(bench.machine, 'A0')]).toEqual([['ONE', 'TWO'], 2 ** 36 - 2]);
    expect(bench.do('go 100000').lines).toHaveLength(2);
  });

  test('CREAD$+1 reads control cards, and an index register gets the image in place', () => {
    const source = program(
      'LMJ 11,CREAD$+1 | J MEXIT$ | +10 | SX,H2 X10,$+2 | LMJ 11,CPNCH$ | +1,0 | J GO',
    );
    const bench = stacked('1107', source, '@ RUN X\n@ XQT\nDATA CARD');
    expect([boot(bench).haltCode, bench.punched.map((card) => textOfCard(card).trim())]).toEqual([
      0o313,
      ['@ RUN', '@ XQT', 'DATA C'],
    ]);
  });

  test('they keep the registers', () => {
    const calls =
      'LMJ 11,CREAD$ | J MERR$ | +CARD | LMJ 11,PRINT$ | F 1,1,CARD | LMJ 11,CPNCH$ | +1,CARD | SLJ PRINT$+4 | LMJ 11,CPNCH$+2';
    const bench = stacked('1107', program(`NOP |I DO 27 , L,U I,I | ${calls} | HJ 1`), 'X');
    boot(bench);
    const numbers = Array.from({ length: 27 }, (_, index) => index + 1).filter(
      (each) => each !== 11,
    );
    expect(numbers.map((each) => get(bench.machine, each.toString(8)))).toEqual(numbers);
  });

  test('PRINT$, PLINE$ and PMARG$ keep to the margins, at 600 lines a minute', () => {
    const print = (spacing) => `LMJ 11,PRINT$ | F ${spacing},1,('A')`;
    const line = (number) => `LMJ 11,PLINE$ | +${number} | ${print(1)}`;
    const calls = [
      print(1),
      print(0),
      print(2),
      line(60),
      print(1),
      line(5),
      line(2),
      'LMJ 11,PMARG$ | +200,9,190',
      print(1),
      print(150),
    ];
    const bench = stacked('1107', program(`${calls.join(' | ')} | J MEXIT$`));
    boot(bench);
    expect(bench.strikes.filter(({ text }) => text).map((strike) => strike.line + 1)).toEqual([
      4, 4, 6, 63, 70, 74, 137, 142, 292,
    ]);
    const times = [10, 20].map((count) => {
      const each = stacked(
        '1107',
        program(`LA,U A5,${count} | ${print(1)} | JGD A5,$-2 | J MEXIT$`),
      );
      return boot(each) && each.machine.now;
    });
    expect((times[1] - times[0]) / 10 / MILLISECOND).toBeCloseTo(100, -0.5);
  });

  test('a card that is not Fieldata stops the job, and START goes on to the next', () => {
    const bench = stacked('1107', program(`LMJ 11,CREAD$ | J MEXIT$ | +CARD | ${COPY}`)).stack(
      [cardOf([0, 0o7777])],
      cards('GOOD'),
    );
    expect(boot(bench).reason).toBe(
      'Stopped because column 2 of the last card read is no Fieldata character.',
    );
    expect([
      bench.machine.lamps()['peripheral-fault'],
      bench.do('go', 'expect halt 313').lines,
    ]).toEqual([1, ['GOOD']]);
  });

  test('a runaway program runs out of paper', () => {
    const bench = stacked('1107', program('LMJ 11,PRINT$ | F 1,0,CARD | J GO'));
    bench.machine.units.printer.state.line = 3500 * 66 - 10;
    expect(boot(bench).reason).toBe('Stopped because the printer is out of paper.');
  });

  test('MERR$ is a fault', () => {
    expect(boot(stacked('1107', program('J MERR$'))).state).toBe('fault');
  });
});
