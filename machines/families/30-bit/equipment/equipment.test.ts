import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MINUTE, SECOND } from '../../../core/scheduler.ts';
import { cardOf, columnsOf, punches } from '../../../media/cards/card.ts';
import { deckOf } from '../../../media/medium.ts';
import { cardOfWords, wordsOfCard } from './card-images.ts';
import { cardsOf, Computer, MILITARY, MODELS, ONES } from '../testing/bench.ts';

const CHANNELS = { CARDS: 1, PRINTER: 2, DRUM: 5, SERVOS: 6 };
const BUFFER = 0o3000;

/** Gives a unit each function in turn, with time to finish, and collects the status words. */
function drive(computer, unit, steps) {
  const statuses = steps.map(([functions, direction, count = 1]) => {
    const words = [functions].flat();
    computer.put(
      [
        direction ? `${direction}.${unit}.W(B)` : 'NO-OP',
        ...words.map((_, index) => `EX-FCT.${unit}.W(F+${index})`),
        `JP.$; H: ENTRY; STR.${unit}.W(S); RILJP.L(H); S: 0; B: 3000+${count}D-1.3000`,
        `F: ${words.map((word) => word.toString(8)).join(';')}; ORG.20+${CHANNELS[unit]}; RJP.H`,
      ].join(';'),
    );
    const { machine } = computer;
    machine.jump(0o1000);
    machine.start();
    do machine.run(SECOND / 50);
    while (machine.system.scheduler.hasPending);
    machine.run(SECOND / 1000);
    machine.stop();
    return computer.get('S');
  });
  return statuses.map((word) => word.toString(8).padStart(10, '0'));
}
const codes = (statuses) => statuses.map((status) => status.slice(0, 2)).join(' ');

describe.each(MODELS)('buffers and interrupts on the %s', (id) => {
  const CONSOLE = id === '490' ? 0 : 4;

  test('a buffer includes its last address, and the program runs on meanwhile', () => {
    const computer = new Computer(id).run(
      'OUT.CONSOLE.W(B); EX-FCT.CONSOLE.W(M); W1: ADD.A.1; JP.W1.CONSOLE.ACTIVEOUT; JP.$.STOP; M: 3; B: 2011.2000',
      { [0o2000]: [6, 0, 7, 0o77, 0o7710, 4, 3, 3, 0o60, 4, 0o61] },
    );
    expect([computer.typed(), computer.get(0o120 + CONSOLE)]).toEqual([
      ['AC', '', '0'],
      0o0201102012,
    ]);
    expect(computer.get('a')).toBeGreaterThan(10_000);
  });

  test('k = 0 and k = 1 set only the first address', () => {
    const computer = new Computer(id).set({ [0o111]: 0o1234500000, [0o131]: 0o5432100000 });
    computer.run('IN.C11.2000; OUT.C11.L(B); JP.$.STOP; B: 7.3000');
    expect([computer.get(0o111), computer.get(0o131)]).toEqual([0o1234502000, 0o5432103000]);
  });

  test('TERM ends a buffer with no interrupt', () => {
    const source = (kind, word) =>
      `${kind}.C11.W(0).MONITOR; JP.$+2.C11.ACTIVE${kind}; 0; TERM.C11.${word}; JP.0.C11.ACTIVE${kind}; JP.$.STOP`;
    for (const each of [source('IN', 'INPUT'), source('OUT', 'OUTPUT')])
      expect(new Computer(id).run(each).reason).toBe('Programmed stop at 01005: end of job.');
  });

  test('interrupts wait for the lockout, and come external, output, input', () => {
    const handler = (name, mark) => `${name}: ENTRY; LSH.A.3; ADD.A.${mark}; RILJP.L(${name})`;
    const computer = new Computer(id).put(
      `EX-FCT.CONSOLE.W(M); JP.$; FIRST: ENTRY; IN.CONSOLE.W(B).MONITOR; OUT.CONSOLE.W(B).MONITOR; JP.$.CONSOLE.ACTIVEIN;
       EX-FCT.CARDS.W(M); RILJP.$+1; JP.$.STOP; M: 33; B: 2000.2000; ${handler('E', 1)}; ${handler('U', 2)}; ${handler('I', 3)};
       ORG.21; RJP.E; ORG.60+${CONSOLE}; RJP.U; ORG.40+${CONSOLE}; RJP.I; ORG.20+${CONSOLE}; RJP.FIRST`,
    );
    computer.do('type "Z"', 'deposit p 1000', 'step 2', 'press interrupt', 'go');
    expect([computer.get('a'), computer.get(0o2000), computer.get('FIRST')]).toEqual([
      0o123, 0o37, 0o1001,
    ]);
  });

  test('an interrupt with nothing at its entrance is a fault that names the channel', () => {
    const computer = new Computer(id).run('EX-FCT.PRINTER.W($); JP.$');
    expect(computer.reason).toMatch(
      /^Fault: channel 2 \(printer\) interrupted with status 50, and the word at 00022/,
    );
  });

  test('a wait that nothing can end is reported', () => {
    expect(new Computer(id).run('IN.C11.W(0); JP.$.C11.ACTIVEIN').reason).toBe(
      'The program waits for channel 11 (nothing is connected).',
    );
    expect(new Computer(id).run('OUT.CONSOLE.W(0); JP.$.CONSOLE.ACTIVEOUT').reason).toMatch(
      /\(console\), which has no function/,
    );
  });

  test('paper tape is punched and read a frame to a word', () => {
    const move = (mode, kind) =>
      `EX-FCT.CONSOLE.W(M); ${kind}.CONSOLE.W(B); JP.$.CONSOLE.ACTIVE${kind}; JP.$.STOP; M: ${mode}; B: 2002.2000`;
    const computer = new Computer(id).run(move('15', 'OUT'), { [0o2000]: [0o176, 0, 5] });
    expect([...computer.machine.units['paper-punch'].output.contents().frames]).toEqual([
      0o76, 0, 5,
    ]);
    computer
      .load('paper-reader', { kind: 'paper-tape', frames: Uint8Array.of(0o301, 2) })
      .run(move('150', 'IN'));
    expect([computer.words(0o2000, 2), computer.machine.status().emptyUnit]).toEqual([
      [1, 2],
      'paper-reader',
    ]);
    computer.load('paper-reader', { kind: 'paper-tape', frames: Uint8Array.of(3) }).do('go');
    expect([computer.get(0o2002), computer.machine.status().haltCode]).toEqual([3, 4]);
  });
});

describe.each(MILITARY)('channel instructions of the %s', (id) => {
  const ENTRANCES = 'H: ENTRY; ADD.A.1; RILJP.L(H); ORG.21; RJP.H; ORG.504; RJP.H';
  const interrupts = (source) =>
    new Computer(id).run(`${source}; NO-OP; JP.$.STOP; M: 3; B: U-TAG.M.M; ${ENTRANCES}`).get('a');

  test.each([
    ['EX-COM.C4.W(M)', 0],
    ['EX-COM.C4.W(M).FORCE', 0],
    ['EX-COM.C4.W(M).MONITOR', 1],
    ['EX-COM.C4.W(M).MONFORCE', 1],
    ['EX-COM-MW.C4.W(B)', 0],
    ['EX-COM-MW.C4.W(B).MONITOR', 1],
    ['EX-COM.C1.W(M)', 1],
    ['SIL.ALL; EX-COM.C1.W(M); EX-COM.C4.W(M).MONITOR', 0],
    ['SIL.ALL; EX-COM.C1.W(M); EX-COM.C4.W(M).MONITOR; RIL.ALL', 2],
    ['SIL-EX.ALL; EX-COM.C1.W(M); EX-COM.C4.W(M).MONITOR; RIL', 1],
    ['SIL-EX.ALL; EX-COM.C1.W(M); RIL-EX.C2', 0],
    ['SIL-EX.ALL; EX-COM.C1.W(M); RIL-EX.C1', 1],
    ['SIL-EX.C1; EX-COM.C1.W(M)', 0],
    ['SIL-EX.C1; EX-COM.C1.W(M); RIL-EX.ALL', 1],
  ])('%s interrupts %i times', (source, count) => expect(interrupts(source)).toBe(count));

  test('a function buffer stays active until a unit takes its words, or it is ended', () => {
    const isActive = (source) =>
      new Computer(id).run(`${source}; ENT.A.1; JP.$+2.C11.COMACTIVE; CL.A; JP.$.STOP`).get('a');
    const sources = [
      'EX-COM.C11.W(0)',
      'EX-COM.C11.W(0).FORCE',
      'EX-COM-MW.C11.W(0)',
      'EX-COM.C11.W(0); TERM.C11.COM',
      'EX-COM.C11.W(0); TERM.ALL',
    ];
    expect(sources.map(isActive)).toEqual([1, 0, 1, 0, 0]);
  });

  test('a buffer of functions feeds ten cards', () => {
    const computer = new Computer(id).load('reader', deckOf(cardsOf('A\n'.repeat(12))));
    computer.run('EX-COM-MW.C1.W(B); JP.$.C1.COMACTIVE; JP.$.STOP; B: 2011.2000', {
      [0o2000]: Array(10).fill(0o4300000000),
    });
    expect([computer.machine.units.reader.output.length, computer.get(0o141)]).toEqual([
      10, 0o0201102012,
    ]);
  });

  test('the status word is stored when its interrupt is taken, and stays on the lines', () => {
    const computer = new Computer(id).run(
      'SIL.ALL; EX-COM.C1.W(3000); STR.C1.W(2000); STR.C1.W(2001).FORCE; RIL; STR.C1.W(2002); JP.$.STOP; ORG.21; NO-OP',
    );
    expect([...computer.words(0o2000, 3), computer.get(0o521)]).toEqual([
      0, 0o5000000000, 0o5000000000, 0o5000000000,
    ]);
  });
});

describe('waiting for a key', () => {
  const ASK = 'EX-FCT.CONSOLE.W(M); IN.CONSOLE.W(B)';
  const DATA = 'M: 33; B: U-TAG.K.K; K: 0; N: 0';

  test.each([
    ['on the buffer', 'JP.$.CONSOLE.ACTIVEIN'],
    ['on the buffer, counting', 'RPL.Y+1.W(N); JP.$-1.CONSOLE.ACTIVEIN'],
    ['on a word', 'ENT.A.W(K).ANOT; JP.$-1'],
    ['on a word, counting', 'RPL.Y+1.W(N); ENT.A.W(K).ANOT; JP.$-2'],
  ])('a loop %s is seen, however the run is cut up', (_, loop) => {
    const ends = [SECOND / 7, MINUTE].map((span) => {
      const computer = new Computer('cp642b');
      computer.pace = () => span;
      expect(
        computer.run(`${ASK}; ${loop}; JP.$.STOP; ${DATA}`).machine.status().awaitsTyping,
      ).toBe(true);
      return [computer.do('type "q"').get('K'), computer.get('N'), computer.machine.now];
    });
    expect([ends[0], ends[0][0]]).toEqual([ends[1], 0o26]);
  });

  test.each([
    ['a delay', 'ENT.A.W(D); SUB.A.1.AZERO; JP.$-1'],
    ['watching the clock', 'ENT.A.W(160); COM.A.3000D.YLESS; JP.$-2'],
  ])('%s is no wait, though the keyboard is open', (_, work) => {
    expect(
      new Computer('cp642b').run(`${ASK}; ${work}; JP.$.STOP; D: 200000D; ${DATA}`).machine.status()
        .state,
    ).toBe('halted');
  });

  test('time stands still after two minutes of it, until a key is struck', () => {
    const { machine, station } = new Computer('cp642b').run(
      `${ASK}; JP.$.CONSOLE.ACTIVEIN; JP.$.STOP; ${DATA}`,
    );
    machine.run(10 * MINUTE);
    expect([machine.isBusy, Math.round(machine.now / MINUTE)]).toEqual([false, 2]);
    station.type('A');
    expect([machine.isBusy, machine.status().state]).toEqual([true, 'running']);
    expect(() => station.type('_')).toThrow('the typewriter has no key for "_"');
  });
});

describe('cards', () => {
  const holes = cardOf([punches('12-1'), punches('9')]);

  test('a card is read in each mode', () => {
    const computer = new Computer('490').load('reader', deckOf([...cardsOf('A9'), holes, holes]));
    const read = (functions, count) => (
      drive(computer, 'CARDS', [[functions, 'IN', count]]),
      computer.words(BUFFER, count)
    );
    expect(read(0o4100000000, 16)).toEqual([0o0671050505, ...Array(15).fill(0o0505050505)]);
    expect(read([0o4300000000, 0o6300000000, 0o4200000000], 2)).toEqual([0o4400000100, 0]);
    expect(
      read([0o6400000000, 0o4200000000], 36).flatMap((word, index) => (word ? [index, word] : [])),
    ).toEqual([0, 2 ** 29, 9, 2 ** 29, 33, 2 ** 28]);
  });

  test('status: done, no such character, no card, no such function, terminated, busy', () => {
    const computer = new Computer('490').load('reader', deckOf([holes, cardOf([0o7777])]));
    const steps = [
      [0o5200000000, 'IN'],
      [0o4200000000, 'IN'],
      [0o4200000000],
      [0o0100000000],
      [0o3300000000],
      [Array(6).fill(0o0200000000)],
    ];
    expect(codes(drive(computer, 'CARDS', steps))).toBe('40 70 74 50 40 60');
  });

  test('the punch has three modes and two stackers', () => {
    const computer = new Computer('cp642b').set({ [BUFFER]: 0o0671050505 });
    drive(computer, 'CARDS', [
      [0o0200000000, 'OUT'],
      [[0o0500000000, 0o0300000000], 'OUT'],
      [[0o0600000000, 0o0200000000], 'OUT'],
    ]);
    const selected = computer.machine.units['punch-select'].output.contents().cards;
    expect([computer.punched[0], columnsOf(selected[0]).slice(0, 4)]).toEqual([
      holes,
      [0o0671, 0o0505, 0o0500, 0],
    ]);
    expect(columnsOf(computer.punched[1]).slice(0, 6)).toEqual([0, 0, 0, 0o4000, 0o4000, 0]);
  });

  test('600 cards are read in a minute, and 600 lines printed', () => {
    const seconds = (computer, kind, unit, word) =>
      computer.run(
        `ENT.B1.99D; L: ${kind}.${unit}.W(B); EX-FCT.${unit}.W(F); JP.$.${unit}.ACTIVE${kind}; BJP.B1.L; JP.$.STOP; B: 3017.3000; F: ${word}`,
      ).machine.now / SECOND;
    expect(
      seconds(new Computer('490').do('blanks reader 100'), 'IN', 'CARDS', '4200000000'),
    ).toBeCloseTo(10.1, 1);
    expect(seconds(new Computer('490'), 'OUT', 'PRINTER', '0201000000')).toBeCloseTo(10, 1);
  });

  test('any card survives the column and row images, and any word Fieldata', () => {
    const columns = fc.array(fc.nat(4095), { minLength: 80, maxLength: 80 });
    const survives = (each, mode) =>
      cardOfWords(wordsOfCard(cardOf(each), mode), mode) === cardOf(each);
    fc.assert(fc.property(columns, fc.constantFrom('column', 'row'), survives), { numRuns: 50 });
    fc.assert(
      fc.property(
        fc.noBias(fc.nat(ONES)),
        (word) => wordsOfCard(cardOfWords([word], 'fieldata'), 'fieldata')[0] === word,
      ),
    );
  });
});

test('the printer spaces before it prints, and has 128 columns', () => {
  const computer = new Computer('490').set({
    [BUFFER]: [0o0600077710, ...Array(29).fill(0o3535353535)],
  });
  const statuses = drive(computer, 'PRINTER', [
    [0o0203000000, 'OUT', 2],
    [0o1200000000, 'OUT'],
  ]);
  computer.set({ [BUFFER]: 0o3535353535 });
  drive(computer, 'PRINTER', [[0o0201000000, 'OUT', 30]]);
  expect([codes(statuses), computer.strikes.map(({ line, text }) => `${line} ${text}`)]).toEqual([
    '00 40',
    ['4 A B', '4 A B', `5 ${'X'.repeat(128)}`],
  ]);
});

describe('the drum', () => {
  const written = () => {
    const computer = new Computer('490').set({ [BUFFER]: [5, 0o2300000000, 7, ONES, 9, 11] });
    expect(drive(computer, 'DRUM', [[0o0200000100, 'OUT', 6]])).toEqual(['0000000000']);
    return computer.set({ [BUFFER]: [0, 0, 0, 0, 0, 0] });
  };

  test.each([
    ['a read', [0o4200000102, 'IN', 3], '0000000000', [7, ONES, 9]],
    ['a block read', [0o5200000102, 'IN', 3], '0400000104', [7, 0, 0]],
    ['a search', [[0o4500000000, 9]], '0500000104', [0, 0, 0]],
    [
      'a search for what looks like a function',
      [[0o4500000000, 0o2300000000]],
      '0500000101',
      [0, 0, 0],
    ],
    ['a block search', [[0o5500000000, 9]], '0400000104', [0, 0, 0]],
    ['a search and read', [[0o4600000000, 7], 'IN', 3], '0000000000', [ONES, 9, 11]],
    ['a block search and read', [[0o5600000000, 5], 'IN', 3], '0400000104', [0o2300000000, 7, 0]],
    ['a search in vain', [[0o4502777000, 9]], '3403000000', [0, 0, 0]],
    ['a write off the end', [0o0202777777, 'OUT', 2], '3403000000', [0, 0, 0]],
    ['word 786,432', [0o4203000000, 'IN'], '5403000000', [0, 0, 0]],
    ['no such function', [0o1200000000], '5000000000', [0, 0, 0]],
  ])('%s', (_, step, status, words) => {
    const computer = written();
    expect([...drive(computer, 'DRUM', [step]), computer.words(BUFFER, 3)]).toEqual([
      status,
      words,
    ]);
  });

  test('a word half way round takes half a turn to come', () => {
    const computer = new Computer('490').run(
      'IN.DRUM.W(B); EX-FCT.DRUM.W(F); JP.$.DRUM.ACTIVEIN; JP.$.STOP; B: 3000.3000; F: 4200006000',
    );
    expect(computer.machine.now / 1e6).toBeCloseTo(16.7, 1);
  });
});

test('a Uniservo writes, reads either way, rewinds and unloads', () => {
  const computer = new Computer('490').set({ [BUFFER]: [0o0102030405, 2, 3] });
  const tape = (...steps) => codes(drive(computer, 'SERVOS', steps));
  expect(tape([0o1200000002, 'OUT', 3], [0o0300000002], [0o3000000002])).toBe('40 00 40');
  expect(
    Array.from(computer.machine.units.tape2.output.contents().blocks[0].data).slice(0, 6),
  ).toEqual([1, 2, 3, 4, 5, 0]);
  computer.set({ [BUFFER]: [0, 0, 0] });
  expect([tape([0o4200000002, 'IN', 2], [0o4200000002]), computer.words(BUFFER, 3)]).toEqual([
    '00 34',
    [0o0102030405, 2, 0],
  ]);
  expect([tape([0o6200000002], [0o6200000002, 'IN', 3]), computer.words(BUFFER, 3)]).toEqual([
    '34 00',
    [3, 2, 0o0102030405],
  ]);
  computer.do('set tape2-ring off');
  expect(tape([0o0300000002], [0o0100000002], [0o2100000002], [0o4200000002], [0o4200000005])).toBe(
    '74 50 00 74 74',
  );
});

test("the agent's terminal interrupts when there is no buffer, and has line 1 to itself", () => {
  const computer = new Computer('490').run(
    `JP.$; H: ENTRY; STR.LINES.W(S); IN.LINES.W(I); JP.$.LINES.ACTIVEIN; OUT.LINES.W(R); JP.$.LINES.ACTIVEOUT; JP.$.STOP;
     S: 0; I: 2002.2000; R: U-TAG.T+2.T; T: 6.2; 7.1; 4.1; ORG.27; RJP.H`,
  );
  expect(computer.reason).toBe('The program is waiting for the terminal.');
  computer.do('type terminal "hi"');
  expect([computer.get('S'), computer.words(0o2000, 3), computer.typed('terminal')]).toEqual([
    1,
    [0o1500001, 0o1600001, 0o400001],
    ['HI', 'B'],
  ]);
});

test('two units cannot share a channel', () => {
  expect(() => new Computer('cp642b', { 'drum-channel': '4' })).toThrow(
    'console-channel and drum-channel are both 4',
  );
});
