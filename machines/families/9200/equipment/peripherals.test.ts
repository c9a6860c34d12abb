import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { BLANK_CARD, cardOf, columnsOf, punches } from '../../../media/cards/card.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { plainText } from '../../../media/paper/listing-text.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { bytesOfCard, cardOfBytes } from './card-code.ts';

/** Gives an order and waits for it; its status goes to 0700. */
const order = (code, device) => ` XIOF X'${code}',${device}\n TIO 1792,${device}\n BC 2,*-4`;
const buffer = (word, count = 80) =>
  ` MVI ${word + 1},${count}\n MVI ${word + 2},8\n MVI ${word + 3},0`;
const READ = `${buffer(0x44)}\n${order('12', 1)}`;
const PUNCH = `${buffer(0x4c)}\n${order('11', 2)}`;
const print = (forms, code = '11') => ` MVI 80,${forms}\n${order(code, 3)}`;
const FILL = " MVI 128,C'A'\n MVC 129(131),128";
const texts = (cards) => cards.map((card) => interpret(card).trimEnd());

/** Seconds for each turn of a loop, from the difference between two stops. */
function secondsEach(statements, setUp = []) {
  const bench = new Bench().program(
    `${FILL}\nLOOP MVI 1000,0\nTURN EQU *\n${statements}\n AI 1000,1\n CLI 1001,60\n BC 4,TURN\n MVI 1001,0\n HPR 1\n BC 15,LOOP`,
  );
  const before = bench.do('loop printer 66,1=7', 'blanks reader 200', ...setUp, 'boot').machine.now;
  return (bench.do('go').machine.now - before) / SECOND / 60;
}

test('compressed code matches the manual, and all 256 bytes survive punching', () => {
  expect(bytesOfCard(textCards(' A/QY')[0]).slice(0, 5)).toEqual([0, 0x31, 0x34, 0x0a, 0x0c]);
  expect(bytesOfCard(cardOf([punches('12-2-9'), punches('2-5')])).slice(0, 2)).toEqual([
    0xd1, 0x50,
  ]);
  for (let byte = 0; byte < 256; byte++) expect(bytesOfCard(cardOfBytes([byte]))[0]).toBe(byte);
});

test('each unit works at its rated speed', () => {
  expect(60 / secondsEach(READ)).toBeCloseTo(400, -0.5);
  expect(60 / secondsEach(print(1))).toBeCloseTo(250, 0);
  expect(60 / secondsEach(PUNCH)).toBeCloseTo(200, 0);
  expect(60 / secondsEach(PUNCH, ['deposit 84F 31'])).toBeCloseTo(75, 0);
});

test('the paper skips at 25 inches a second', () => {
  const formEach = (lines) => secondsEach(print(15), [`loop printer ${lines},1=7`]);
  expect(formEach(66) - formEach(36)).toBeCloseTo(30 / 6 / 25, 2);
});

describe('reader and punch', () => {
  test('a read fills the buffer, ends its control word and reports a pending request', () => {
    const bench = new Bench().program(`${READ}\n HPR 1`).stack(textCards('AB')).do('boot');
    expect([bench.read(0x800, 3), bench.read(0x45, 3), bench.read(0x700, 1)]).toEqual([
      '315100',
      '000850',
      '04',
    ]);
  });

  test('image mode carries every hole from reader to punch', () => {
    const card = cardOf(columnsOf(BLANK_CARD).map((_, column) => (column * 1237) % 4096));
    const copy = `${buffer(0x44)}\n${order('16', 1)}\n${buffer(0x4c)}\n${order('15', 2)}\n HPR 1`;
    expect(new Bench().program(copy).stack([card]).do('boot').punched).toEqual([card]);
  });

  test('reading and punching interleave without stray blanks', () => {
    const bench = new Bench().program(`${READ}\n${PUNCH}\n${READ}\n${READ}\n${PUNCH}\n HPR 1`);
    expect(texts(bench.stack(textCards('ONE\nTWO\nTHREE')).do('boot').punched)).toEqual([
      'ONE',
      'THREE',
    ]);
  });

  test('the punch reads the card behind, adds to old holes, and selects a stacker', () => {
    const bench = new Bench().do(
      loadCommand('punch', 'cards', { kind: 'deck', cards: textCards('1\n2') }),
    );
    bench
      .program(
        `${buffer(0x48)}\n${order('12', 2)}\n MVI 2048,1\n${buffer(0x4c, 2)}\n${order('19', 2)}\n HPR 1`,
      )
      .do('boot');
    expect(texts(bench.punched)).toEqual(['1']);
    expect(texts(bench.machine.units['punch-select'].output.contents().cards)).toEqual(['B']);
  });

  test('an empty reader rejects the order, latches status 40 and lights ABN', () => {
    const bench = new Bench().program(`${READ}\n HPR X'6140'`).do('boot', 'expect 700 40');
    expect(bench.machine.lamps()['reader-abn']).toBe(1);
    expect(bench.machine.status()).toMatchObject({
      needsInput: true,
      reason: expect.stringContaining('hopper is empty'),
    });
  });

  test('cards added while the machine runs are read in their turn', () => {
    const bench = new Bench().program(
      `TURN EQU *\n${READ}\n CLI 1792,4\n BC 7,DONE\n${PUNCH}\n BC 15,TURN\nDONE HPR 1`,
    );
    bench.stack(textCards('A\nB\nC\nD')).begin(['boot']);
    while (bench.punched.length === 0) bench.station.advance(SECOND / 10);
    expect(bench.machine.isRunning).toBe(true);
    bench.station.media.load('reader', { kind: 'deck', cards: textCards('E\nF') }, 'more');
    expect(texts(bench.finish().punched)).toEqual([...'ABCDEF']);
  });

  test('a device may not write into low storage', () => {
    const bench = new Bench()
      .program(` MVI 69,80\n MVI 70,0\n MVI 71,16\n${order('12', 1)}`)
      .do('blanks reader 1');
    expect(() => bench.do('boot')).toThrow('sent a device to address 0010');
  });

  test('a runaway punch runs out of cards', () => {
    const bench = new Bench().program(`TURN EQU *\n${PUNCH}\n BC 15,TURN`);
    expect(() => bench.do('boot')).toThrow('out of blank cards');
    expect(bench.punched).toHaveLength(10_000);
    expect(bench.machine.lamps()['punch-abn']).toBe(1);
  });

  test('OFF-LN with CONT runs the hopper through', () => {
    const bench = new Bench().do(
      'blanks reader 7',
      'set reader-offline on',
      'set reader-cont on',
      'press reader-feed',
    );
    expect(bench.machine.units.reader.output.length).toBe(7);
  });
});

describe('printer', () => {
  test('a line of exactly 132 characters spaces once', () => {
    const bench = new Bench().program(`${FILL}\n${print(1)}\n${print(1)}\n HPR 1`).do('boot');
    expect(plainText(bench.machine.units.printer.output.contents())).toBe(
      `\n${'A'.repeat(132)}\n${'A'.repeat(132)}\n`,
    );
  });

  test('prints, then spaces 0, 1 or 2 lines or skips', () => {
    const bench = new Bench().program(
      `${[0, 1, 2, 15, 11, 1].map((forms) => print(forms)).join('\n')}\n HPR 1`,
    );
    expect(bench.do('loop printer 20,2=7,10=3', 'boot').strikes.map(({ line }) => line)).toEqual([
      1, 1, 2, 4, 21, 29,
    ]);
  });

  test('the order after overflow is aborted unprinted, and only that one', () => {
    const bench = new Bench()
      .program(`${print(2)}\n${print(1)}\n HPR 1\n${print(1)}\n HPR 2`)
      .do('loop printer 20,1=7,2=1', 'boot', 'expect 700 06');
    expect(bench.strikes).toHaveLength(1);
    expect(bench.do('go', 'expect 700 04').strikes).toHaveLength(2);
  });

  test('a code that the loop lacks is a runaway until the operator clears it', () => {
    const bench = new Bench()
      .program(`${print(12)}\nAGIN EQU *\n${print(1)}\n HPR X'6340'\n BC 15,AGIN`)
      .do('boot', 'expect 700 44');
    expect(bench.machine.status().reason).toContain('ran away');
    bench.do('press start', 'expect 700 44', 'press printer-clear', 'press start', 'expect 700 04');
  });

  test('the bars have their own graphics, and 96 positions print 96', () => {
    const codes = " MVC 128(4),BITS\n BC 15,*+8\nBITS DC X'0A1F2F3B'";
    expect(
      new Bench()
        .program(`${codes}\n${print(1)}\n HPR 1`)
        .do('boot')
        .lines[0].slice(0, 4),
    ).toBe('¢¬?#');
    const bench = new Bench('9200', { bar: '48', positions: '96' });
    bench
      .program(
        `${FILL}\n${codes}\n${print(1)}\n HPR 1\n${print(1, '91')}\n${print(1, 'D1')}\n HPR 2`,
      )
      .do('boot', 'expect 700 0C', 'go');
    expect(bench.lines).toEqual([`K '$${'B'.repeat(92)}`, '   $']);
  });

  test('a runaway program runs out of paper, even if it never moves it', () => {
    const bench = new Bench('9300', { positions: '120' }).program(
      `TURN EQU *\n${print(0)}\n BC 15,TURN`,
    );
    expect(() => bench.do('boot')).toThrow('out of paper');
    expect(bench.machine.lamps()['printer-abn']).toBe(1);
  });
});
