import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../../core/scheduler.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { textCards } from '../../../testing/bench.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { deckOf } from '../../../media/medium.ts';
import { Front, start } from '../testing/bench.ts';
import { bytesOf, wordsOf } from './word-formats.ts';

const ON_INTERRUPT = { C: '00000900', 900: '99000001', psw: 0x7e000400 };

describe('the special device channel', () => {
  const transfer = (device) => ` SIO X'60${device}'; SIO X'640'; BC 2,*-4;`;

  test('a card takes 750 ms and ends with an interrupt', () => {
    const bench = new Front()
      .stack(textCards('A1'))
      .run(" SIO X'602'; B *", { ...ON_INTERRUPT, '2C': '50000800' });
    const found = [
      bench.read(0x800, 3),
      bench.read(0x48, 4),
      Math.round(bench.machine.now / MILLISECOND),
    ];
    expect(found).toEqual(['C1F140', '08001602', 750]);
  });

  test('a program that waits for a card goes on when it is given one', () => {
    const bench = new Front().run(" SIO X'602'; BNZ *-4; HPR 1", { '2C': '50000800' });
    expect(bench.machine.status()).toMatchObject({ needsInput: true, emptyUnit: 'reader' });
    expect(
      bench.begin([loadCommand('reader', 'card', deckOf(textCards('A'))), 'go']).finish().halts,
    ).toEqual([1]);
  });

  test('a line is typed and printed back, each up to its EOT', () => {
    const bench = new Front()
      .run(`${transfer(0)}${transfer(1)} HPR 1`, { '2C': '20800800' })
      .do('type "hi"');
    const { current } = bench.machine.units.typewriter.view();
    expect([bench.read(0x800, 3), bench.read(0x6c, 2), bench.typed('typewriter'), current]).toEqual(
      ['484904', '0900', ['HI'], 'HI'],
    );
  });

  test('a buffer beyond storage is refused', () => {
    expect(new Front().run(`${transfer(1)} HPR 1`, { '2C': '2000FFF0' }).read(0x6c, 2)).toBe(
      '0020',
    );
  });
});

describe('the multiplexer and selector', () => {
  const withCards = (text) =>
    new Front().do(loadCommand('reader2', 'deck', deckOf(textCards(text))));

  test('the interrupt names the device, and leaves the CSW to be asked for', () => {
    const source = " LA 1,C; ST 1,X'2C'; SIO X'290'; B *;C CCW 2,X'800',0,80";
    const bench = withCards('A').run(source, ON_INTERRUPT);
    expect([bench.read(0x48, 4), bench.read(0x800, 1)]).toEqual(['0C005290', 'C1']);
    expect(bench.put(" SIO X'290'").once().condition).toBe(1);
  });

  test('data and commands chain, through a transfer in channel, until the hopper is empty', () => {
    const words = "C CCW 2,X'800',X'80',1; CCW 0,X'810',X'40',90; CCW 8,C,0,0";
    const bench = withCards('AB\nCD').run(`${start('290', 'C')} HPR 1;${words}`);
    const next = (bench.symbols.get('C') + 8).toString(16).toUpperCase();
    expect([bench.read(0x800, 2), bench.read(0x810, 1), bench.read(0x700, 8)]).toEqual([
      'C300',
      'C4',
      `90000${next}0D000001`,
    ]);
  });

  test.each([
    ['two transfers running', 'C CCW 8,C,0,0', 0, '0020'],
    ['a buffer beyond storage', "C CCW 9,X'1FFFF',0,9", 0, '0C20'],
    ['a channel program under the wrong key', 'C CCW 9,0,0,9', 3, '0010'],
    ['a command that the device lacks', 'C CCW 2,0,0,9', 0, '0E00'],
  ])('%s', (_, words, key, status) => {
    expect(new Front().run(`${start('2B0', 'C', key)} HPR 1;${words}`).read(0x704, 2)).toBe(status);
  });

  test('sense says what was wrong', () => {
    const source = `${start('2A0', 'C')}${start('2A0', 'S')} HPR 1;C CCW 2,0,0,9;S CCW 4,X'800',0,1`;
    expect(new Front().run(source).read(0x800, 1)).toBe('80');
  });

  test('the printer spaces, overprints and ejects, while the punch works too', () => {
    const print = "P CCW X'11',T,X'40',1; CCW 1,T,X'40',2; CCW X'8B',0,X'40',1; CCW 9,T+1,0,1";
    const source = ` LA 1,U; ST 1,X'2C'; SIO X'2A0';${start('2B0', 'P')} HPR 1;${print};U CCW 1,T,0,2;T DC C'AB'`;
    const bench = new Front().run(source);
    expect(bench.strikes).toEqual([
      { line: 1, text: 'A' },
      { line: 3, text: 'AB' },
      { line: 67, text: 'B' },
    ]);
    expect(interpret(bench.punched[0]).trim()).toBe('AB');
  });

  test('a tape is written, marked, rewound and read both ways', () => {
    const words = `C CCW 1,T,X'40',3; CCW X'1F',0,X'40',1; CCW 7,0,X'40',1; CCW 2,X'800',X'40',9
 CCW X'0C',X'815',X'40',2; CCW 2,X'820',X'40',1; CCW 2,X'820',X'40',1;T DC X'010203'`;
    const bench = new Front().run(`${start('381', 'C')} HPR 1;${words}`);
    expect([bench.read(0x800, 4), bench.read(0x813, 3), bench.read(0x704, 2)]).toEqual([
      '01020300',
      '000203',
      '0D00',
    ]);
    expect(bench.machine.units.tape2.output.length).toBe(2);
  });

  test('a printer with no paper holds the program', () => {
    const bench = new Front().put(`${start('2B0', 'C')} HPR 1;C CCW 9,0,0,1`);
    bench.machine.units.printer.state.line = 1e6;
    expect(bench.try('go 400').reason).toBe('The printer is out of paper.');
    expect(bench.do('detach printer', 'go').halts).toEqual([1]);
  });
});

describe('the adapter', () => {
  const command = (label) => ` LA 1,${label}; ST 1,X'2C'; SIO X'100'; SIO X'140'; BC 2,*-4;`;
  const octal = (words) => words.map((word) => word.toString(8).padStart(12, '0'));
  const WORDS = ";UP CCW 1,T,0,4;SENSE CCW 4,X'800',0,6;DOWN CCW 2,X'810',0,9;T DC CA'@FIN'";

  /** Answers the link itself, in place of an 1100/60. */
  function linked(source, printed) {
    const { machine } = new Front().put(source + WORDS).set({ ia: 0x400 });
    machine.start();
    machine.run(SECOND);
    const { request } = machine.link;
    const askedAt = machine.now;
    machine.run(SECOND);
    expect([machine.now, machine.isBusy]).toEqual([askedAt, true]);
    machine.link.answer({
      printed,
      typed: [{ at: 5, line: 0, text: 'READY' }],
      duration: SECOND,
      failure: null,
    });
    machine.run(2 * SECOND);
    const read = (address, length) =>
      Buffer.from(machine.system.storage.bytes.subarray(address, address + length)).toString('hex');
    return { machine, request, read };
  }

  test('bytes are laid in words by format', () => {
    expect(octal(wordsOf([0x41, 0x42, 0x43, 0x44], 'A'))).toEqual(['101102103104']);
    expect(octal(wordsOf([6, 7, 0xc8], 'B'))).toEqual(['060710000000']);
    expect(octal(wordsOf([0x01, 0x23, 0x45, 0x67, 0x89, 0xab, 0xcd, 0xef, 0x01], 'C'))).toEqual([
      '002215053170',
      '465363367401',
    ]);
    const property = (bytes, format) => {
      expect(bytesOf(wordsOf(bytes, format), format).slice(0, bytes.length)).toEqual(bytes);
    };
    fc.assert(fc.property(fc.array(fc.nat(255)), fc.constantFrom('A', 'C'), property));
  });

  test('a run goes up, and its line comes down after an attention and a sense', () => {
    const attention =
      " SIO X'140'; BZ *-4; LH 9,X'6C'; LA 1,DOWN; ST 1,X'2C'; SIO X'100'; BALR 8,0;";
    const source = `${command('UP')}${attention}${command('SENSE')}${command('DOWN')} HPR 1`;
    const { machine, request, read } = linked(source, [
      { at: 7 * MILLISECOND, line: 3, text: 'ok' },
    ]);
    const { r8, r9 } = machine.inspector.registers;
    expect([request.model, request.cards.length]).toEqual(['1100-60', 1]);
    // Attention; the transfer refused as busy; three bytes on a new page, in format A.
    expect([r9.read() >>> 8, (r8.read() >> 21) & 3, read(0x800, 4)]).toEqual([
      0xffff80,
      2,
      '00031202',
    ]);
    expect([read(0x810, 4), read(0x6c, 2), machine.units.host.view().recent]).toEqual([
      '024f4b00',
      '0d00',
      ['READY'],
    ]);
  });

  test('a read that is started first waits for the host', () => {
    const { read } = linked(`${command('UP')}${command('DOWN')} HPR 1`, [
      { at: SECOND / 2, line: 1, text: 'A' },
    ]);
    expect(read(0x810, 2)).toBe('0041');
  });

  test.each([
    ['an invalid command', 'CCW 8,0,0,0', '80'],
    ['an address beyond storage', "CCW 1,X'1FFF0',0,4", '10'],
    ['the host off line', "CCW X'10',0,0,0", '02'],
  ])('%s shows in sense byte 0', (_, word, sense) => {
    const bench = new Front().run(`${command('C')}${command('SENSE')} HPR 1;C ${word}${WORDS}`);
    expect(bench.read(0x800, 1)).toBe(sense);
  });

  test('its interrupt code is 2100, and an abort frees it', () => {
    const begin = (label) => ` LA 1,${label}; ST 1,X'2C'; SIO X'100';`;
    expect(new Front().run(`${begin('SENSE')} B *${WORDS}`, ON_INTERRUPT).read(0x48, 4)).toBe(
      '0C002100',
    );
    expect(
      new Front().run(`${begin('DOWN')} SIO X'180'; SIO X'140'; HPR 1${WORDS}`).condition,
    ).toBe(0);
  });
});
