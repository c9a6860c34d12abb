import { describe, expect, test } from 'vitest';
import { Bench } from '../../../../testing/bench.ts';
import { textOfCard, textOfWords } from '../../processor/fieldata.ts';
import {
  assemble,
  boot,
  cards,
  get,
  keyIn,
  linesOn,
  runOut,
  stacked,
  step,
} from '../../testing/bench.ts';

const deck = (text, options) => new Bench('1100-60', options).stack(cards(text));
const program = (lines) =>
  ` AXR$ |F FORM 12,6,18 |$(1),GO ${lines} | ER EXIT$ |$(0),CARD RES 20 | END GO`;
const saying = (text) => program(`LA A0,(F 1,1,('${text.padEnd(6)}')) | ER PRINT$`);
const run = (lines, data, options) => {
  const bench = stacked('1100-60', program(lines), data, options);
  return Object.assign(bench, { status: boot(bench) });
};

describe('runs', () => {
  test('a deck goes from reader to printer, with its log on the console', () => {
    const bench = deck(
      `@RUN FIRST,ACCOUNT\n@ASM,IS MAIN\n${saying('HELLO')}\n@MSG MOUNT 7\n@XQT\nUNREAD\n@FIN\n@RUN,N NEXT\n@ASM,N\n${saying('AGAIN')}\n@XQT`,
    );
    expect(boot(bench)).toMatchObject({
      state: 'halted',
      haltCode: 0,
      reason: 'End of job: 2 runs finished.',
    });
    const lines = bench.lines.filter((line) => !/^[ =]/.test(line));
    expect(lines).toEqual([
      '@RUN FIRST,ACCOUNT',
      'SPERRY UNIVAC 1100/60, STAND-IN EXECUTIVE',
      'RUNID: FIRST   ACCOUNT: ACCOUNT   PROJECT: NONE',
      'DATE: 06/05/79   TIME: 09:00:00',
      '@ASM,IS MAIN',
      'END ASM. 7 CARDS, 0 ERRORS.',
      '@MSG MOUNT 7',
      '@XQT',
      'HELLO',
      '@FIN',
      'RUNID: FIRST   ACCOUNT: ACCOUNT   PROJECT: NONE',
      expect.stringMatching(/^TIME: 0\.\d+ S +PROCESSOR: 0\.000 S +CARDS READ: 13 +PAGES: 1$/),
      expect.stringMatching(/^START: 09:00:00 +FIN: 09:00:0\d$/),
      'END ASM. 7 CARDS, 0 ERRORS.',
      'AGAIN',
    ]);
    expect(linesOn(bench.machine, 'console').map((line) => line.slice(10))).toEqual([
      'STAND-IN EXECUTIVE READY',
      'FIRST START',
      'FIRST: MOUNT 7',
      'FIRST FIN',
      'NEXT START',
      'NEXT FIN',
    ]);
  });

  test('a second program in a run takes the place of the first', () => {
    const bench = deck(
      `@RUN,N A\n@ASM,N\n${saying('ONE')}\n@XQT\n@XQT\n@ASM,N\n${saying('TWO')}\n@XQT\n@FIN`,
    );
    boot(bench);
    expect(bench.lines.filter((line) => line.length === 3)).toEqual(['ONE', 'ONE', 'TWO']);
  });

  test.each([
    ['DATA', 'Card 1 is in no run; a run begins with @RUN.'],
    ['@RUN A\n@RPG', 'Run A has ended in error: card 2: the stand-in executive has no @RPG.'],
    ['@RUN A\n@XQT', 'nothing has been assembled'],
    ['@RUN A\n@ASM\n BAD\n END\n@XQT', '@ASM line 1, column 2: BAD is not an instruction'],
    ['@RUN A\n@ASM\nGO J AWAY\n END GO\n@XQT', 'AWAY is not defined by any element'],
    ['@RUN A\n@ELT\nTEXT\n@XQT', 'nothing has been assembled'],
    [`@RUN A\n@ASM\n${saying('X')}\n@MAP\n IN B\n@XQT`, '@MAP names "B"'],
    [`@RUN A\n@ASM\n${saying('X')}\n@MAP\n SEG B\n@XQT`, 'not "SEG B"'],
  ])('%j ends in error, and the next run is still done', (text, reason) => {
    const bench = deck(`${text}\n@RUN B\n@ASM,N\n${saying('NEXT')}\n@XQT\n@FIN`);
    expect(boot(bench)).toMatchObject({ state: 'fault', reason: expect.stringContaining(reason) });
    expect(bench.lines).toContain('NEXT');
  });

  test.each([
    ['LA A0,030000', 'guard mode: 030000 is in no bank, at 001000'],
    ['SZ 0130', "guard mode: register 130 is the executive's"],
    ['J 030000', 'no bank holds the next instruction, at 030000'],
    ['ER 0777', 'there is no executive request 777'],
    ['ER ABORT$', 'has called ABORT$'],
    ['ER EABT$', 'has called EABT$'],
    ['LPD 0100 | DI,U A0,0', 'divide overflow, at 001001'],
    ['LPD 0400 | LA A0,(0377777777777) | AA,U A0,1', 'fixed overflow, at 001002'],
    ['LA A0,(F 1,1,030000) | ER PRINT$', 'the request cannot read address 030000'],
    ['LA,U A0,CARD | ER READ$', 'the data has ended'],
    ['LXI,U X1,9 | LIJ X1,0', 'there is no bank 9'],
    ['LA,U A0,CARD | ER IOW$', 'the files are TAPE1 to TAPE4, and DISK'],
    ['LA,U A0,$ | ER FORK$ | J GO', 'at most 64 activities'],
  ])('%s ends the run with a dump', (lines, reason) => {
    const { status, lines: printed } = run(`${lines} | LA,U A5,7`);
    expect(status).toMatchObject({ state: 'fault', reason: expect.stringContaining(reason) });
    expect(printed.filter((line) => /^[XAR][08] /.test(line))).toHaveLength(6);
  });

  test('a snapshot from before there were files goes on with its elements and its map', () => {
    const bench = deck('@XQT ANYTHING');
    const { object } = assemble(saying('KEPT'), '1100-60');
    const snapshot = bench.station.snapshot();
    const { demandRegisters: _new, ...storage } = snapshot.machine.storage;
    const executive = {
      isServing: true,
      runId: 'OLD',
      elements: [{ name: 'MAIN', cards: object }],
      map: { lines: [' IN MAIN'], isListed: false },
    };
    const reader = Object.entries(snapshot.machine).filter(([name]) => name.startsWith('reader'));
    bench.station.restore({
      ...snapshot,
      machine: { ...Object.fromEntries(reader), storage, executive },
    });
    expect(bench.do('go').lines.slice(0, 2)).toEqual(['@XQT ANYTHING', 'KEPT']);
  });

  test('ABORT ends a program that would not end', () => {
    const machine = step(keyIn('1100-60', ' J $'), 10);
    machine.controls.press('abort');
    expect(machine.status().reason).toBe('The operator has ended the program, at 001000.');
  });

  test('a runaway program waits for paper, and goes on when it comes', () => {
    const bench = stacked('1100-60', program('LA A0,(F 1,0,CARD) | ER PRINT$ | J GO'));
    bench.machine.units.printer.state.line = 3500 * 66 - 10;
    expect(boot(bench).reason).toBe('The printer is out of paper.');
    bench.machine.units.printer.output.clear();
    bench.machine.run(1e9);
    expect(bench.strikes.length).toBeGreaterThan(0);
  });
});

describe('requests', () => {
  test.each([
    ['', 2],
    ['A', 3],
  ])('%sREAD$, PRINT$ and PUNCH$ copy cards as far as a control card', (prefix, words) => {
    const copy = `LA A0,(DONE,CARD) | ER ${prefix}READ$ | LA A5,A0 | LA A0,(F 2,20,CARD) | ER ${prefix}PRINT$ | ER ${prefix}PUNCH$ | J GO |DONE NOP`;
    const bench = run(
      copy.replace('2,20', prefix ? '2,20' : '2,14'),
      'ONE\nTWO, THREE\n@EOF\nUNREAD',
    );
    expect([bench.strikes, get(bench.machine, 'A5')]).toEqual([
      [
        { line: 3, text: 'ONE' },
        { line: 5, text: 'TWO, THREE' },
      ],
      words,
    ]);
    expect(bench.punched.map((card) => textOfCard(card).trim())).toEqual(['ONE', 'TWO, THREE']);
  });

  test('the date and time come from emulated time', () => {
    const machine = runOut(
      keyIn(
        '1100-60',
        ' LA,U A2,7 | LR,U R1,249998 | SNE A3,A3 | JGD A2,$-2 | ER TIME$ | LA A4,A0 | ER TDATE$ | LA A5,A0 | ER DATE$ | HJ 0',
      ),
    );
    expect(textOfWords([get(machine, 'A0'), get(machine, 'A1')])).toBe('060579090001');
    expect([get(machine, 'A4'), get(machine, 'A5')]).toEqual([
      32_401_300,
      0o060517 * 2 ** 18 + 32_401,
    ]);
  });

  test('COM$ waits for a reply, less what is rubbed out', () => {
    const bench = run("LA,U A0,P | ER COM$ | J $+4 |P +0 | +4,('NAME? ') | +12,CARD");
    expect(bench.status.awaitsTyping).toBe(true);
    bench.machine.units.console.keyboard.type('adb\b');
    bench.do('type "a"', 'expect halt 0', 'expect 1003 3');
    expect([
      textOfWords([get(bench.machine, '40000')]),
      linesOn(bench.machine, 'console').slice(2, 4),
    ]).toEqual(['ADA   ', ['NAME', 'ADA']]);
  });

  test('MCORE$ and LCORE$ move the end of the D-bank', () => {
    const { status } = run(
      'LA,U A0,050000 | ER MCORE$ | SZ 050777 | LA,U A0,041000 | ER LCORE$ | SZ 041777 | SZ 042000',
    );
    expect(status.reason).toContain('042000 is in no bank');
  });

  const transfers = (name, ...steps) =>
    run(
      `J $+7 |P '${name.padEnd(12)}' | +0 | +0 | +2,CARD | +5000 | SP1 CARD | SFS CARD+1 | ${steps.join(' | ')}`,
    );
  const doing = (code, request = 'IOW$') =>
    `LA,U A0,0${code} | SA,S2 A0,P+3 | LA,U A0,P | ER ${request}`;

  test('IO$ goes on while the tape moves, and WAIT$ waits', () => {
    const status = (register) => `LA,S1 ${register},P+3`;
    const { machine } = transfers(
      'TAPE3',
      doing(10, 'IO$'),
      status('A4'),
      'ER WAIT$',
      status('A5'),
      doing(11),
      doing(21),
      status('A6'),
      doing(21),
      'DL A8,CARD',
      doing(21),
      status('A7'),
    );
    expect(['A4', 'A5', 'A6', 'A7', 'A8', 'A9'].map((name) => get(machine, name))).toEqual([
      0o40, 0, 1, 2, 0o050505050505, 1,
    ]);
  });

  test('the disk keeps what is written', () => {
    const { machine } = transfers(
      'DISK',
      doing(10),
      'SZ CARD',
      doing(20),
      'LA A4,CARD',
      'LA,H2 A5,P+3',
    );
    expect([get(machine, 'A4'), get(machine, 'A5'), machine.units.disk.read(5000)]).toEqual([
      1, 2, 1,
    ]);
  });
});

describe('banks', () => {
  const linked = (main, map, ...others) => {
    const elements = others.map((source, index) => `@ASM,N E${index + 1}\n AXR$ |${source} | END`);
    const bench = deck(
      ['@RUN A\n@ASM,N MAIN', program(main), ...elements, '@MAP', map, '@XQT'].join('\n'),
    );
    return Object.assign(bench, { status: boot(bench) });
  };

  test('LIJ and LDJ switch banks that lie at the same addresses, and switch back', () => {
    const main = 'SP1 CARD | LXI,U X11,CODE | LIJ X11,SUB | LA A6,CARD';
    const sub =
      '$(1),SUB* LXI,U X1,DATA | LDJ X1,$+1 | LA A5,040000 | SZ 040000 | LDJ X1,$+1 | LIJ X11,0,X11';
    const { machine, status, lines } = linked(
      main,
      ' IBANK CODE\n IN E1\n DBANK DATA\n IN E2',
      sub,
      ' +77',
    );
    expect([status.haltCode, get(machine, 'A5'), get(machine, 'A6')]).toEqual([0, 77, 1]);
    expect(lines).toContain('2              1  001000-001005  CODE');
  });

  test('a jump into the utility pair selects it, but an EX does not', () => {
    const main = 'LXI,U X1,0100000+FAR | LBJ X1,$+1 | EX SUB | LA A4,A5 | LMJ X11,SUB | SPD A6';
    const { machine } = linked(main, ' IBANK FAR,0100000\n IN E1', '$(1),SUB* SPD A5 | J 0,X11');
    expect(['A4', 'A5', 'A6'].map((name) => get(machine, name))).toEqual([0, 0o20, 0]);
  });

  test('a read-only bank refuses a store', () => {
    const { status } = linked(
      'LXI,U X1,DATA | LDJ X1,$+1 | SZ 040000',
      ' DBANK,R DATA\n IN E1',
      ' +1',
    );
    expect(status.reason).toContain('040000 is in a read-only bank');
  });
});

describe('activities', () => {
  const counting = (guard, release) =>
    `LA,U A0,$+3 | ER FORK$ | NOP | LA,U A2,9999 |L ${guard} | LA A0,CARD | AA,U A0,1 | SA A0,CARD | ${release} | JGD A2,L`;

  test.each(['C1', 'H2', '62-H1'])('on a %s, test-and-set loses no count', (model) => {
    expect(get(run(counting('TS CARD+1', 'SZ,S1 CARD+1'), '', { model }).machine, '40000')).toBe(
      20_000,
    );
  });

  test('two processors race without it, and take half the time', () => {
    const [one, two] = ['H2', '62-H2'].map(
      (model) => run(counting('NOP', 'NOP'), '', { model }).machine,
    );
    expect(get(two, '40000')).toBeLessThan(20_000);
    const worked = (machine) => machine.system.batch.activities.seats[0].state.readyAt;
    expect((worked(one) - worked(two)) / (60_000 * 650)).toBeCloseTo(1, 2);
  });

  test.each([
    ['C2', 1470],
    ['H1', 650],
  ])('a %s takes %i ns an instruction', (model, time) => {
    expect(step(keyIn('1100-60', ' J $', { model }), 100).now).toBe(100 * time);
  });
});
