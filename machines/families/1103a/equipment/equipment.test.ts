import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLANK_CARD, cardOf } from '../../../media/cards/card.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { textCards } from '../../../testing/bench.ts';
import { imageOfText, textOfImage } from './print-image.ts';
import { Scientific } from '../testing/bench.ts';

/** "EF 40 0 4" stands for an External Function and the word that it sends. */
function run(source, bench = new Scientific(), values = {}) {
  const words = [];
  const program = source.replace(
    /EF (\d+ \d+ \d+)/g,
    (_, word) => `EF 0 ${(0o600 + words.push(` ${word}`) - 1).toString(8)}`,
  );
  return bench.put(`600;${words.join(';')}`).run(program, values);
}
const milliseconds = (bench) => bench.machine.now / 1e6;
const idle = (count) => ` RP ${count}D *+2; LT 0 Q`;

describe('paper tape', () => {
  const threaded = () => new Scientific().thread([1, 0o102, 0xff, 4, 5, 6, 7, 8, 9, 10, 11]);

  test('a free run reads seven levels at 200 frames a second, and one more after a stop', () => {
    const bench = run(' EF 10 2 0; RP 1,3 *+2; ER 0 200; EF 10 1 0; ER 0 203', threaded());
    expect([bench.numbers('200', 5), Math.round(milliseconds(bench)), bench.halts]).toEqual([
      [1, 0o102, 0o177, 4, 0],
      21,
      [0o57],
    ]);
  });

  test('a step takes 9 milliseconds', () => {
    const stepping = (count) =>
      milliseconds(run(Array(count).fill(' EF 10 3 0; ER 0 200').join(';'), threaded()));
    expect(stepping(3) - stepping(2)).toBeCloseTo(9);
  });

  test('a late ER is an IO fault of class 1', () => {
    const bench = run(` EF 10 2 0;${idle(2000)}`, threaded());
    expect([bench.reason, bench.machine.lamps()['fault-ioa-1']]).toEqual([
      expect.stringMatching(/^IO fault/),
      1,
    ]);
  });

  test('input over waiting output is of class 2', () => {
    expect(
      run(` EW 0 =1; EF 10 3 0;${idle(2000)}`, threaded()).machine.lamps()['fault-ioa-2'],
    ).toBe(1);
  });

  test('the reader waits for power, and for another tape', () => {
    const bench = run(' EF 10 3 0; ER 0 200', new Scientific().do('press paper-reader-stop'));
    expect([bench.reason, bench.do('press paper-reader-start').reason]).toEqual([
      'The tape reader is off.',
      'The tape reader has no more tape.',
    ]);
    expect(bench.thread([9]).do('go').number('200')).toBe(9n);
  });

  test('the punch makes 60 frames a second, with level 7 from j', () => {
    const bench = run(' PU 1, =177; PU 0 =177; RP 58D *+2; PU 3, =1');
    const { frames } = bench.machine.units['paper-punch'].output.contents();
    expect([[...frames].slice(0, 3), frames.length, Math.floor(milliseconds(bench) / 100)]).toEqual(
      [[0o177, 0o77, 0o101], 60, 10],
    );
  });
});

describe('the typewriter', () => {
  const typing = (text) =>
    new Scientific().put(`200 FLEX '${text}'`).run(` RP 1,${text.length}D *+2; PR 0 200`);

  test('shifts, tabs, returns, and overstrikes after a backspace', () => {
    expect(
      typing('<A>B<2-=+,.>#X@<|>$1').machine.units.typewriter.output.contents().strikes,
    ).toEqual([
      { line: 0, text: 'Ab²⁻·/()        x' },
      { line: 0, text: '                _' },
      { line: 1, text: '1' },
    ]);
  });

  test('has every letter and digit, at 105 milliseconds each', () => {
    const text = 'THE QUICK BROWN FOX JUMPS OVER A LAZY DOG 0123456789';
    const bench = typing(text);
    expect([bench.typed, Math.round(milliseconds(bench) / 105)]).toEqual([
      [text.toLowerCase()],
      text.length,
    ]);
  });
});

describe('the card unit', () => {
  const withCards = (cards) => new Scientific().stack(cards, [BLANK_CARD, BLANK_CARD]);
  const rows = (instruction, base) =>
    ` TP =11D 300; TV =${base} *+3; TV =${base}+1 *+3; TV =${base}+2 *+3; ${instruction} 0 0; ${instruction} 1, 0; ${instruction} 1, 0; RP 2,3 *+2; RA *-4 =3; IJ 300 *-5`;
  const bare = (count) => Array(count).fill(' EF 40 0 0').join(';');

  test('rows come nine first, field III first, with the lowest column highest', () => {
    const bench = run(
      ` EF 40 0 4; EF 40 0 5;${rows('ER', 1000)}`,
      withCards(textCards(`9${' '.repeat(70)}8&`)),
    );
    const found = bench
      .numbers('1000', 36)
      .map((_, index) => [index, bench.octal((0o1000 + index).toString(8))])
      .filter(([, word]) => word !== '0');
    expect(found).toEqual([
      [1, '400000000000'],
      [5, '1'],
      [33, '200'],
    ]);
  });

  test('any card is copied, in half a second a cycle', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(4095), { minLength: 80, maxLength: 80 }), (columns) => {
        const card = cardOf(columns);
        const bench = run(
          ` EF 40 0 14; EF 40 0 15;${rows('ER', 1000)}; EF 40 0 2;${rows('EW', 1000)};${bare(3)}`,
          withCards([card]),
        );
        const stacked = ['reader', 'punch'].map((unit) => bench.machine.units[unit].view().stacker);
        expect([bench.punched, stacked, Math.round(milliseconds(bench))]).toEqual([
          [card],
          [1, 1],
          3000,
        ]);
      }),
      { numRuns: 10 },
    );
  });

  test('a free run ends one cycle after its stop', () => {
    const bench = run(
      ` EF 40 0 4; EF 40 0 45;${rows('ER', 1000)};${rows('ER', 1100)}; EF 40 0 20;${rows('ER', 1200)}`,
      withCards(textCards('9\n 9\n  9\n   9')),
    );
    expect([
      ['1001', '1101', '1201'].map((where) => bench.octal(where)),
      Math.round(milliseconds(bench)),
      bench.halts,
    ]).toEqual([['400000000000', '200000000000', '100000000000'], 2000, [0o57]]);
  });

  test('each row can interrupt, and field III can be switched out', () => {
    const bench = withCards(textCards('9'))
      .do('set card-field-3-out on')
      .put('2 RJ 400 401;400 MJ 0 0; ER 1, Q; ER 1, Q; RA 300 =1; MJ 0 400');
    expect(run(' EF 40 0 4; EF 40 0 205; TP 300 A; TJ =12D *-1', bench).halts).toEqual([0o57]);
  });

  test.each([
    [' EF 40 0 1', 'no-card-in-reader'],
    [' EF 40 0 2', 'no-card-in-punch'],
    [' EF 40 0 4; EF 40 0 5', 'no-information'],
    [' EF 40 0 10; EF 40 0 10; EF 40 0 2', 'no-information'],
  ])('%s lights %s', (source, lamp) => {
    expect(run(source, withCards(textCards('1'))).machine.lamps()).toMatchObject({
      'fault-io': 1,
      [`fault-${lamp}`]: 1,
    });
  });

  test('even a punch job waits for a card in the read hopper', () => {
    const bench = run(' EF 40 0 10; EF 40 0 10; EF 40 0 0');
    expect([bench.reason, bench.do('blanks reader 1', 'go').halts]).toEqual([
      'The reader hopper is empty.',
      [0o57],
    ]);
  });
});

describe('the printer', () => {
  const LINE = ' RP 1,33D *+2; EW 1, 1000';

  test("its code is the manual's", () => {
    // Rows 9, 8, 7, 6 ... 0, 11, for wheels 1 to 6.
    const rows = [
      '001000',
      '010000',
      '100000',
      '001000',
      '000000',
      '000000',
      '000000',
      '000000',
      '000000',
      '010100',
      '100011',
    ];
    const image = rows.flatMap((bits) => [parseInt(bits, 2) * 2 ** 30, 0, 0]);
    expect(textOfImage(image).trimEnd()).toBe('AKZ0-.');
  });

  test('any line goes to an image and back', () => {
    const character = fc.constantFrom(...'0123456789ABCDEFGHJKLMNPQRSTUVWXYZ ');
    fc.assert(
      fc.property(
        fc.string({ unit: character, minLength: 92, maxLength: 92 }),
        (text) => textOfImage(imageOfText(text)) === text,
      ),
    );
  });

  test('spaces before it prints, jumps nine, and makes 150 cycles a minute', () => {
    const bench = run(
      ` EF 20 0 2000;${LINE}; EF 20 0 3000;${LINE}; EF 20 0 20000; EF 20 0 2000;${LINE}`,
      new Scientific().put("1000 IMAGE 'ABC'"),
    );
    expect([
      bench.strikes.map(({ line, text }) => `${line}${text}`),
      Math.round(milliseconds(bench)),
    ]).toEqual([['2ABC', '2ABC', '12ABC'], 1600]);
  });

  test('a first word later than 1.5 milliseconds is a fault', () => {
    expect(
      [110, 130].map((count) => run(` EF 20 0 2000;${idle(count)};${LINE}`).machine.status().state),
    ).toEqual(['halted', 'fault']);
  });
});

describe('the Uniservos', () => {
  const WORDS = Array.from({ length: 360 }, (_, index) => index * 170_000_001 - 3e10);
  const WRITE = ' EF 02 6 20000; RP 1,360D *+2; EW 1, 1000; EF 02 600 0';
  const reading = (u) => ` EF 02 ${u} 20000; RP 1,120D *+2; ER 1, 2000; ER 0 300`;
  const written = (more) => run(`${WRITE};${more}`, new Scientific(), { 1000: WORDS });
  const mounted = (...blocks) =>
    new Scientific().do(loadCommand('tape2', 'image', { kind: 'reel', blocks }));

  test('writes 720 lines a block, high end first', () => {
    const { blocks } = run(WRITE, new Scientific(), {
      1000: '01 02030 40506',
    }).machine.units.tape2.output.contents();
    expect([blocks.map(({ data }) => data.length), [...blocks[0].data].slice(0, 7)]).toEqual([
      [720, 720, 720],
      [1, 2, 3, 4, 5, 6, 0],
    ]);
  });

  test('rewinds, moves either way, and reads either way', () => {
    expect(written(` EF 02 200 20000; EF 02 4 20002;${reading(602)}`).numbers('2000', 120)).toEqual(
      WORDS.slice(240),
    );
    expect(written(` EF 02 14 20001;${reading(612)}`).numbers('2000', 120)).toEqual(
      WORDS.slice(120, 240).toReversed(),
    );
  });

  test('a parity error stops the tape and is no fault', () => {
    const bench = run(reading(2), mounted({ data: new Uint8Array(720), damaged: true }));
    expect([bench.number('300'), bench.halts]).toEqual([1n, [0o57]]);
  });

  test.each([
    [' EF 02 606 10000', 'MT fault.*too late'],
    [' EF 02 602 10000', 'MT fault.*no more'],
    [' EF 02 602 70000', 'MT fault.*unit 7 is not ready'],
    [' EF 02 602 20000', 'MT fault.*720 lines'],
    [' EF 02 606 20000', 'MT fault.*no write ring'],
    [' EF 02 62 10000', 'MT fault.*optional'],
    [' EF 02 606 10000; RP 120D *+2; EW 1, 0; EF 02 612 10000', 'IO fault.*IOB'],
  ])('%s gives %s', (source, reason) => {
    expect(run(source, mounted({ data: new Uint8Array(80) })).reason).toMatch(new RegExp(reason));
  });

  test('an interlocked unit stalls the computer until it is loaded again', () => {
    const bench = run(' EF 02 400 10000; EF 02 200 10000; EF 02 200 20000');
    expect([bench.reason, bench.do('press tape1-load', 'go').machine.status().state]).toEqual([
      'The tape unit 1 is rewound with interlock.',
      'halted',
    ]);
  });
});
