import { describe, expect, test } from 'vitest';
import { SECOND } from '../../core/scheduler.ts';
import { interpret } from '../../media/cards/codes.ts';
import { loadCommand } from '../../operator/loading.ts';
import { textCards } from '../../testing/bench.ts';
import { hexWords, Navy } from './testing/bench.ts';

/** Each class stops at its own reload address plus the index, so P tells which interrupt it was. */
const stops = (count) => '; JS $'.repeat(count);
const HANDLERS = `; ORIG 0114; +01000,010000,0; ORIG 0124; +04000,010000,0; ORIG 0134; +05000,010000,0
 ORIG 01000${stops(32)}; ORIG 04000${stops(16)}; ORIG 05000${stops(8)}`;
const ENABLED = { sr1: 0x100e };
const command = (order) => ` LD 0,$+6; SD 0,0140; IOCR 2; LJ $+3; ${order};`;
const shortCommand = (order) => ` L 0,$+6; S 0,0140; IOCR 2; LJ $+2; ${order};`;
const WAIT = ' L 0,DONE; LJE $-2;';
const END = ' SF DONE; HCR;DONE +0';
const chain = (start, body, data = '') =>
  `${command(`${start},GO`)}${WAIT} JS $;GO ${body};${END};${data}`;

describe('paging', () => {
  test('an address goes through its page register, which notes a store', () => {
    const bench = new Navy().run(" LL 1,3; LK 2,X'21'; LARR 1,2; S 2,X'0C05'; JS $");
    expect([bench.get(0x8405), bench.get(0x0c05), bench.get('ar3')]).toEqual([0x21, 0, 0x8021]);
  });

  test.each([
    ['a locked page', { ar3: 0x4003 }, 0o4030],
    ['a page that is not fitted', { ar3: 64 }, 0o5002],
  ])('a store into %s interrupts', (_, pages, p) => {
    const bench = new Navy().run(` LL 2,1; S 2,X'0C05'${HANDLERS}`, { ...ENABLED, ...pages });
    expect([bench.get('p'), bench.get(0x0c05)]).toEqual([p, 0]);
  });

  test('NDRO answers reads until bit 12 is set, and stores go beneath it', () => {
    const source = ' LL 1,7; S 1,077; L 2,077; LK 0,010000; LSOR 0; L 3,077; JS $';
    expect(new Navy().run(source, { sr1: 0 }).words('r2', 2)).toEqual([0, 7]);
  });
});

test('status register 2 makes R8 indirect, through a chain of pointers', () => {
  const source =
    " L 1,FIRST,8; BL 2,FIRST,8; JS $;FIRST +X'4000',NEXT;NEXT +X'1003',DATA;DATA +X'0102',5";
  expect(new Navy().run(source, { sr2: 0x0200, r3: 1, r8: 99 }).words('r1', 2)).toEqual([5, 2]);
  expect(new Navy().run(" L 1,SELF,8;SELF +X'4000',SELF", { sr2: 0x0200 }).reason).toContain(
    'instruction fault',
  );
});

describe('interrupts', () => {
  test('one saves the state, may change register sets, and LP returns', () => {
    const source =
      ' LL 1,5; ER 2; JS $;AWAY LL 1,9; S 1,03000; LP 0120; ORIG 0124; +AWAY-6,050000,0';
    const bench = new Navy().run(source, { sr1: 0x1004, sr2: 0x42, rtc: 0x00070008 });
    expect(hexWords([...bench.words(0o120, 4), bench.get(0o127)])).toBe('0402 1104 0042 0008 0007');
    expect([bench.get('r1'), bench.get(0o3000), bench.get('p')]).toEqual([5, 9, 0o2002]);
  });

  test('an instruction fault cannot be locked out, but floating overflow can', () => {
    const overflow = ` FMR 2,2; JS $${HANDLERS}`;
    const large = { r2: '7F10 0000' };
    expect(new Navy().run(` +0${HANDLERS}`).get('p')).toBe(0o4000);
    expect(new Navy().run(overflow, { ...large, ...ENABLED }).get('p')).toBe(0o4004);
    expect(new Navy().run(overflow, { ...large, sr1: 0x1084 }).get('p')).toBe(0o2001);
    expect(new Navy().run(overflow, large).flags).toBe('-V=');
  });

  test('an input chain on channel 5 enters at 1052, once it is allowed to', () => {
    const source = `${command('ICK 5,GO')} LL 1,15; XJ 1,$;${shortCommand('CCR 5,016')} LJ $;GO IPR; HCR`;
    expect(new Navy().run(source + HANDLERS, ENABLED).get('p')).toBe(0o1052);
  });

  test.each([
    ['a chain instruction as a command', shortCommand('HCR'), {}, 0o4002],
    ['a bad chain instruction', `${command('OCK 0,$+2')} +0`, {}, 0o4002],
    ['a channel that is not fitted', shortCommand('CCR 0,010'), { r2: 0x10 }, 0o5014],
    ['a channel store into a locked page', command("RIM 0,X'0C00',0"), { ar3: 0x4003 }, 0o4034],
    ['a channel store into no page', command("RIM 0,X'0C00',0"), { ar3: 99 }, 0o5010],
  ])('%s', (_, source, values, p) => {
    const idling = source.replace(' +0', ' LJ $');
    expect(new Navy().run(`${idling}; LJ $${HANDLERS}`, { ...ENABLED, ...values }).get('p')).toBe(
      p,
    );
  });

  test('a power fault gives the program time to save itself, and AUTO START enters at 177', () => {
    const source =
      ' XJ 1,$; J $-2;SAVE JPT $+3; LJ $; BF 03000; LJ $; ORIG 0134; +SAVE,010000,0; ORIG 0177; JS $';
    const bench = new Navy().put(source).do('set auto-start 1', 'deposit p 2000');
    bench.machine.start();
    bench.machine.controls.set('power', 0);
    bench.machine.run(SECOND);
    expect([bench.get(0o3000), bench.reason]).toEqual([0xc000, 'The power is off.']);
    expect(bench.do('set power 1').reason).toContain('Program stop at 000177');
  });
});

describe('channels', () => {
  test('a looped-back channel moves bytes, words and double words', () => {
    const through = (mode, count) => {
      const source = `${shortCommand('CCR 9,012')}${command('OCK 9,OUT')}${chain('ICK 9', 'IO 0,IN; SCM 1,LAST')}
OUT IO 1,FROM; HCR;IN BCW ${mode},${count},TO;FROM BCW ${mode},4,DATA;DATA +X'0102',X'0304',5,6;TO RES 4;LAST +0`;
      const bench = new Navy().run(source);
      return [hexWords(bench.words('TO', 4)), bench.get('LAST') - bench.symbols.get('TO')];
    };
    expect([through(1, 3), through(2, 3), through(3, 2)]).toEqual([
      ['0102 0300 0000 0000', 1],
      ['0102 0304 0005 0000', 3],
      ['0102 0304 0005 0006', 4],
    ]);
  });

  test('control memory, flags and serial discretes', () => {
    const body = 'LCM 012,K; LCMK 7,9; SCM 012,A; SCM 7,A+1; ZF K; SFSC 1; CSIR 011; CSST A+2';
    const before = `${command('WIM 0,K,3')}${command('RIM 0,A+3,3')}${shortCommand('SICR 1,011')}${command('SST 1,A+4')}`;
    const bench = new Navy().run(before + chain('OCK 0', body, "K +X'FFFF';A RES 5"));
    expect(hexWords(bench.words('K', 6))).toBe('3FFF FFFF 0009 0008 FFFF 0008');
  });

  test('the monitor character ends a line and the suppress character is left out', () => {
    const body = "LCMK 010,13; LCMK 011,' '; IO 0,B; SJMC 2,$+3; HCR; SCM 0,T+3";
    const bench = new Navy().run(chain('ICK 0', body, 'B BCW 1,9,T;T RES 4'));
    expect(bench.machine.status().awaitsTyping).toBe(true);
    expect(hexWords(bench.do('type "a b c"').words('T', 4))).toBe('4142 430D 0000 4005');
    expect(bench.typed).toEqual(['A B C']);
  });

  test('a card is read as text and punched, and read as an image', () => {
    const copy = `${command('ICK 1,IN')}${WAIT} SZ DONE;${chain('OCK 2', 'IO 1,B')}
IN IO 0,B; IO 2,F; IO 0,W; SJMC 0,DONE-3;B BCW 1,80,T;W BCW 2,2,I;F BCW 2,1,$+2; +2;T RES 40;I RES 2`;
    const bench = new Navy().stack(textCards('AHOY 1\nA9')).run(copy);
    expect([interpret(bench.punched[0]).trim(), bench.words('I', 2)]).toEqual([
      'AHOY 1',
      [0o4400, 1],
    ]);
  });

  test.each([
    ['an empty hopper', 'ICK 1', 'IO 0,B', 1, 4],
    ['a bad function', 'OCK 3', 'IO 3,F', 3, 8],
    ['a tape unit that is not there', 'OCK 4', 'IO 2,G', 4, 2],
  ])('%s is reported in the interrupt word', (_, start, body, channel, status) => {
    const data = 'B BCW 1,8,03000;F BCW 2,1,$+2; +9;G BCW 2,1,$+2; +01005';
    const source = shortCommand('ACR 4') + shortCommand('ACR 6') + chain(start, body, data);
    const bench = new Navy().run(source + HANDLERS, ENABLED);
    expect([bench.get(0o200 + channel), bench.get('p')]).toEqual([status, 0o1000 + 8 * channel]);
  });

  test('a block is written on the second tape, backspaced over and read', () => {
    const body = 'IO 2,W; IO 1,OUT; IO 2,R; IO 0,IN; SCM 0,T+3';
    const data =
      "W BCW 2,1,F;R BCW 2,2,F+1;F +0402,0404,0401;OUT BCW 2,2,D;IN BCW 2,3,T;D +X'0102',3;T RES 4";
    const bench = new Navy().run(chain('OCK 4', body, data));
    expect([...bench.machine.units.tape2.output.contents().blocks[0].data]).toEqual([1, 2, 0, 3]);
    expect(hexWords(bench.words('T', 4))).toBe('0102 0003 0000 8001');
  });

  test('a punch that runs out of tape holds the program until it is emptied', () => {
    const bench = new Navy().put(chain('OCK 5', 'IO 1,B', 'B BCW 1,2,B'));
    bench.machine.units['paper-punch'].punch(Array.from({ length: 119_999 }, () => 0));
    expect(bench.try('go 2000').reason).toBe('The paper-tape punch is out of tape.');
    expect(bench.do('detach paper-punch', 'go').halts).toEqual([0o11]);
  });
});

describe('loading', () => {
  const SOURCE = ' LL 1,7; JS $; ORIG 070000; +5';
  const tapeOf = (source) =>
    new Navy().thread(source).machine.units['paper-reader'].input.contents().frames;
  const boot = (frames) =>
    new Navy().try(loadCommand('paper-reader', 'tape', { kind: 'paper-tape', frames }), 'boot');

  test('from magnetic tape, however the frames are blocked', () => {
    const frames = tapeOf(SOURCE);
    const blocks = [frames.slice(0, 37), frames.slice(37)].map((data) => ({ data }));
    const bench = new Navy().do(
      loadCommand('tape1', 'reel', { kind: 'reel', blocks }),
      'boot tape1',
    );
    expect([bench.get('r1'), bench.get(0o70000), bench.halts]).toEqual([7, 5, [0o11]]);
  });

  test('a tape with no leader and one block', () => {
    expect(boot(Uint8Array.of(4, 0, 0, 2, 4, 0, 0x82, 0x90, 4, 0, 0x8e, 0x92)).halts).toEqual([
      0o11,
    ]);
  });

  test('a damaged tape and a short one stop with PROGRAM FAULT', () => {
    expect(boot(tapeOf(SOURCE).with(39, 1)).reason).toContain('sum is wrong');
    const short = boot(tapeOf(SOURCE).slice(0, -1));
    expect([short.reason, short.machine.lamps()['program-fault']]).toEqual([
      expect.stringContaining('tape ended'),
      1,
    ]);
  });
});

describe('the panel', () => {
  const key = (word) => [
    'press clear',
    ...Array.from({ length: 16 }, (_, bit) =>
      word & (1 << bit) ? [`press bit-${bit}`] : [],
    ).flat(),
  ];

  test('a program is keyed in, stepped, and stopped by the breakpoint register', () => {
    const bench = new Navy().do(...key(0o2000), 'press show-memory');
    for (const word of [0xcc17, 0xca11, 0x81ff]) bench.do(...key(word), 'press advance-p');
    bench.do('press show-p', ...key(0o2000), 'set op-step 1', 'press run');
    bench.do('press show-general', 'set number 1');
    const lit = Object.entries(bench.machine.lamps()).filter(
      ([name, on]) => on && name.startsWith('display'),
    );
    expect(lit.map(([name]) => name)).toEqual(['display-0', 'display-1', 'display-2']);
    bench.do('press show-breakpoint', ...key(0o2001), 'set breakpoint 1', 'go', 'go');
    expect([bench.get('r1'), bench.reason]).toEqual([9, 'At a breakpoint, with P at 002001.']);
  });

  test('the stop keys, the bootstrap switch and CLOCK DISABLE are sensed', () => {
    const source = ' ECR; LK 1,2000; XJ 1,$; JKS 1,$+2; JKS 2,$+2; JB $+4; JS $; LL 5,1; JS $';
    const bench = new Navy()
      .do('set stop-2 1', 'set bootstrap 1', 'set clock-disable 1')
      .run(source)
      .do('go');
    expect([bench.halts, bench.get('r5'), bench.get('rtc')]).toEqual([[0o13, 0o11], 1, 0]);
  });

  test('a loop that nothing can end is named', () => {
    expect(new Navy().run(' L 0,03000; LJE $-2').reason).toContain('The loop at 002000 waits');
  });
});
