import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../../core/scheduler.ts';
import { cardOf, columnsOf } from '../../../../media/cards/card.ts';
import { deckOf } from '../../../../media/medium.ts';
import { codesOf } from '../characters.ts';
import { cardTexts, federal } from '../../testing/bench.ts';

/** Each is an XF, unless it has a bar in it. */
const functions = (text, literals = { F: 'AB' }) =>
  federal(
    literals,
    text
      .split(';')
      .map((each) => (each.includes('|') ? each : `|XF| ${each}`))
      .join(';'),
  );
const FILL_PRINT = '|LPR|F,2';
const FILL_PUNCH = '|LA1|F,2;|SA1|0293,2';

describe('cards and printing', () => {
  test.each([
    ['REA', 'ONE', [], []],
    ['PR1', '', [1, 2], []],
    ['PR2', '', [1, 3], []],
    ['PR7', '', [1, 67], []],
    ['PUN', '', [], ['AB']],
    ['RPR', 'ONE', [1, 2], []],
    ['RP2', 'ONE', [1, 3], []],
    ['RPH', 'ONE', [], ['AB']],
    ['RPP', 'ONE', [1, 2], ['AB']],
    ['|XFC| U())', 'ONE', [1, 3], ['AB']],
  ])('%s', (name, read, lines, punched) => {
    const bench = functions(`|CLR|0001,3;${FILL_PUNCH};${FILL_PRINT};${name};PR1`)
      .cards('reader', 'ONE', 'TWO')
      .do('boot');
    const texts = lines.length > 0 ? ['AB', ''] : ['AB'];
    expect(bench.strikes).toEqual(texts.map((text, index) => ({ text, line: lines[index] ?? 1 })));
    expect([bench.text(1, 3).trim(), cardTexts(bench.punched), bench.text(293, 2)]).toEqual([
      read,
      punched,
      'AB',
    ]);
  });

  test.each([
    ['SK2', 10],
    ['SK4', 20],
    ['SK7', 67],
    ['|XFC| Y)))', 62],
    ['|XFC| W)))', 30],
  ])('%s skips to its code', (name, line) => {
    const bench = functions(`PR1;${name};PR1`).do(
      'loop printer 66,2=7,11=2,21=4,31=3,63=1',
      'boot',
    );
    expect(bench.strikes[1].line).toBe(line);
  });

  test('a skip to a code that the loop lacks stops with ADV lit', () => {
    const bench = functions('SK2');
    expect(() => bench.do('boot')).toThrow('The paper ran away');
    expect(bench.machine.lamps()['display.7']).toBe(1);
  });

  test('ALT 2 ejects at the overflow hole and says so to JL', () => {
    const bench = functions('L|XF| PR1;|JG|L;|JE|L;PR1').do('set alt2 on', 'boot');
    expect(bench.strikes.slice(-2).map(({ line }) => line)).toEqual([61, 67]);
  });

  test('ALT 4 inhibits punching, and PSS selects', () => {
    expect(functions('PUN').do('set alt4 on', 'boot').punched).toEqual([]);
    expect(
      cardTexts(functions(`${FILL_PUNCH};PSS`).do('boot').output('punch-select').cards),
    ).toEqual(['AB']);
  });

  test('code image carries any holes, and an ordinary read flags them', () => {
    const card = cardOf([0o7777, 0o1234]);
    const bench = functions('RCI;|LPR|0001,4;|SPR|0293,160;PCI;REA;|JPE|FIN;PR1');
    bench.medium('reader', deckOf([card, card])).do('boot');
    expect([bench.punched, bench.text(293, 4), bench.lines]).toEqual([[card], '))7I', []]);
  });

  test('the auxiliary reader stacks the card before the one that it reads', () => {
    const bench = functions('RX1;RX2;RX3;RX1;RXC')
      .cards('auxiliary', 'A', 'B', 'C', 'D', '9')
      .do('boot');
    const stackers = ['auxiliary', 'auxiliary-2', 'auxiliary-3'].map((unit) =>
      cardTexts(bench.output(unit).cards),
    );
    expect([stackers, bench.text(1, 2)]).toEqual([[['C', 'D', '9'], ['A'], ['B']], ' ]']);
  });

  test('the read-punch punches the card that it read two cycles before', () => {
    const bench = functions('RRP;|LA1|0293,1;|SA1|0375,1;RRP;RRS;|SC|0458,1 ];RRC')
      .cards('punch', 'A', 'B', 'C', '9')
      .do('boot');
    expect([cardTexts(bench.output('punch-select').cards), cardTexts(bench.punched)]).toEqual([
      ['A A'],
      ['B 9'],
    ]);
    expect(bench.text(293, 2)).toBe(' ]');
  });

  test('a print waits with its read for a card, and is not repeated', () => {
    const bench = functions(`${FILL_PRINT};RPR`).do('boot');
    expect([bench.lines, bench.machine.status().needsInput]).toEqual([[], true]);
    expect([bench.cards('reader', 'X').do('go').lines, bench.halts]).toEqual([['AB'], [0]]);
  });

  test('a runaway program runs out of cards to punch', () => {
    const bench = functions('L|XF| PUN;|J|L');
    expect(() => bench.do('boot')).toThrow('the punch is out of cards');
    expect([bench.punched.length, bench.machine.lamps()['display.8']]).toEqual([10_000, 1]);
    expect(columnsOf(bench.punched[0])).toHaveLength(80);
  });
});

describe('paper tape', () => {
  const tape = (...frames) => ({ kind: 'paper-tape', frames: Uint8Array.from(frames) });
  const read = (name, ...frames) =>
    functions(`|CLR|0001,80;${name}`)
      .medium('paper-reader', tape(...frames))
      .do('boot');

  test.each([
    ['RP1', 'A   '],
    ['RP8', 'AB)C'],
    ['RPS', 'AB) '],
  ])('%s', (name, text) => {
    expect(read(name, 0o124, 0o25, 0o177, 0o26).text(1, 4)).toBe(text);
  });

  test.each([
    ['JPE', 0o24, 0o124],
    ['JC8', 0o225, 0o25],
  ])('%s', (jump, taken, passed) => {
    const lines = (frame) => read(`RP1;|${jump}|FIN;PR1`, frame).lines.length;
    expect([lines(taken), lines(passed)]).toEqual([0, 1]);
  });

  test('code image reads all eight tracks', () => {
    expect(read('|XFC| ))YU', 0o324).text(1, 2)).toBe('0A');
  });

  test.each([
    ['PP1', [0o24]],
    ['P1P', [0o124]],
    ['PPS', [0o24, 0o25]],
    ['PSP', [0o124, 0o25]],
  ])('%s', (name, frames) => {
    const bench = functions(`${FILL_PUNCH};|SC|0295,1 );${name}`).do('boot');
    expect([bench.output('paper-punch'), bench.punched]).toEqual([tape(...frames), []]);
  });

  test('the end of the tape is the end of input', () => {
    expect(read('RP1;RP1', 1).machine.status()).toMatchObject({
      needsInput: true,
      reason: expect.stringContaining('no more tape'),
    });
  });
});

describe('magnetic tape', () => {
  const FILL = '|LA1|F,2;|SA1|0962,2';
  const block = (text) => ({ data: Uint8Array.from(codesOf(text)) });
  const withReel = (text, ...blocks) => functions(text).medium('tape1', { kind: 'reel', blocks });

  test('writes five characters fewer than its length, in either parity', () => {
    const bench = functions(`${FILL};WT1,BF2,7;|XF|*WT2,BF2,6;ER1,BF2,6;BS2;ER2,BF2,7`).do('boot');
    expect([bench.output('tape1').blocks, bench.output('tape2').blocks]).toEqual([
      [block('AB'), block('A')],
      [block('AB')],
    ]);
    expect(functions(`${FILL};|XF|*WT2,BF2,6`).do('boot').output('tape2').blocks).toEqual([
      { ...block('A'), evenParity: true },
    ]);
  });

  test('reads, backspaces and rewinds, filling a short block with blanks', () => {
    const bench = withReel(
      'RT1,BF2,4;RT5,BF3,1;BS1;RT1,BF4,2;RW1;RT1,BF1,1',
      block('A'),
      block('BCD'),
    );
    bench.put(962, 'XXXXX').do('boot');
    expect([
      bench.text(962, 5),
      bench.text(1923, 3),
      bench.text(2884, 3),
      bench.text(1, 1),
    ]).toEqual(['A   X', 'BCD', 'BCD', 'A']);
    expect(
      functions(`${FILL};WT2,BF2,7;RW2;RT2,BF3,2;RW2;RT6,BF4,2`).do('boot').text(2884, 2),
    ).toBe('AB');
  });

  test.each([
    ['JPE', { ...block('A'), damaged: true }],
    ['JPE', { ...block('A'), evenParity: true }],
    ['JET', 'mark'],
  ])('%s after %o', (jump, bad) => {
    const bench = withReel(`L|XF| RT1,BF2,1;|${jump}|FIN;PR1;|J|L`, block('A'), bad).do('boot');
    expect(bench.lines).toHaveLength(1);
  });

  test('an image is not written until its ring is fitted', () => {
    const bench = withReel('WT1,BF2,6', block('A'));
    expect(() => bench.do('boot')).toThrow('has no write ring');
    expect(bench.do('set tape1-ring on', 'go').output('tape1').blocks).toEqual([block(' ')]);
  });
});

describe('the line terminal', () => {
  const typed = (bench) => bench.output('terminal').strikes.map(({ text }) => text);

  test('SNS sends up to the sentinel, and SN8 eighty characters', () => {
    expect(typed(functions('SNS;|PTE').put(435, 'SSSS HELLO)B').do('boot'))).toEqual(['HELLO']);
    const card = '(1234567)-'.repeat(8);
    expect(typed(functions('SN8;|PTE').put(435, `SSSS ${card}B`).do('boot'))).toEqual([card]);
  });

  test('a message out of format is an error', () => {
    const bench = functions('SNS;|PTE;|JPE|FIN;PR1').put(435, 'SSS HELLO)B').do('boot');
    expect([typed(bench), bench.lines]).toEqual([[], []]);
  });

  test('RCD waits for a line, and stores it with its ending and parity character', () => {
    const bench = functions('RCD;|PTE').do('boot');
    expect(bench.machine.status().awaitsTyping).toBe(true);
    bench.station.type('ax\b');
    bench.do('type "c"', 'expect halt 0');
    // 24, 26, 77 and 25 in octal sum without carries to 50.
    expect([typed(bench), bench.text(435, 5)]).toEqual([['AC'], 'AC)BN']);
  });

  test('keys struck early wait their turn', () => {
    const bench = functions('SNS;RCD;|PTE').put(435, 'SSSS NAME?)B').do('type "ADA"', 'boot');
    expect(typed(bench)).toEqual(['NAME?', 'ADA']);
  });

  test('with the line off, a receive ends after 15 seconds', () => {
    const bench = functions('RCD;|PTE;|JET|FIN;PR1').do(
      'set terminal-line off',
      'break 657',
      'boot',
    );
    const began = bench.machine.now;
    bench.do('go');
    expect([bench.lines, Math.round((bench.machine.now - began) / SECOND)]).toEqual([[], 15]);
  });

  test('a character with no key is refused by name', () => {
    expect(() => functions('RCD').do('type "café"')).toThrow('the terminal has no key for "é"');
  });
});
