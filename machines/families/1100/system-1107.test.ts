// Times, interrupts, the clock, lockout and the console.
import { describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../core/scheduler.ts';
import { create, get, keyIn, put, runOut, step } from './testing/bench.ts';

const at = (address, lines) => ` | RES 0${address}-$ | ${lines}`;

test.each([
  ['LA A0,A1', 4],
  ['LA,U A0,5', 4],
  ['LA A0,0100000', 4],
  ['LA A0,M', 8],
  ['SA,S1 A0,M', 8],
  ['TZ 0100000', 8],
  ['TNZ M', 8],
  ['MI A0,0100000', 12.7],
  ['FA A0,M', 18],
  ['J T', 4],
  ['JZ A0,T', 8],
  ['JGD A0,T', 8],
  ['SLJ T', 8],
  ['SSL A0,M', 4],
  ['SNE A0,M', 16 + 10 * 4],
  ['BT X1,M', 16 + 10 * 8],
  ['EX $+1 | LA,U A0,1', 8],
])('%s takes %f microseconds', (source, time) => {
  const machine = keyIn('1107', ` ${source}`);
  put(machine, 'R1', 10);
  expect(step(machine).now).toBe(Math.round(time * 1000));
});

describe('error interrupts', () => {
  test.each([
    ['+ 0', 300],
    ['LL 021 | SZ M', 301],
    ['FM A0,(001400000000)', 305],
    ['FD A0,(000400000000)', 306],
    ['DI,U A0,0', 307],
    ['FD A0,(0201000000001)', 307],
  ])('%s goes to %i, even with interrupts prevented', (source, entry) => {
    const machine = keyIn(
      '1107',
      ` PAIJ $+1 | ${source} | HJ 1${at(entry, 'SLJ 0100000')}${at(100001, 'HJ 2')}`,
    );
    put(machine, 'A0', entry === 305 ? 0o001400000000 : 0o377400000000);
    expect(runOut(machine).status().haltCode).toBe(2);
    expect(get(machine, '100000')).toBe(0o1001 + source.split('|').length);
    expect(get(machine, 'A0')).toBe(entry === 305 ? 0 : 0o377400000000);
    expect(machine.lamps()['program-fault']).toBe(Number(entry < 305));
  });

  test('one with no routine stops the machine and says why', () => {
    const { state, reason } = runOut(keyIn('1107', ' DI,U A0,0')).status();
    expect([state, reason]).toEqual([
      'fault',
      'Divide overflow at 001000. Its interrupt entry, 307, holds no instruction.',
    ]);
  });
});

test.each([
  [0o21, '7777', false],
  [0o21, '10000', true],
  [0o22, '10000', false],
  [0o24, '37777', false],
  [0o30, '40000', false],
  [0o37, '100000', true],
  [0o41, '100000', false],
  [0o77, '311', true],
  [0o77, '17', true],
])('under lockout %i a store at %s is allowed: %s', (lockout, address, isAllowed) => {
  const machine = step(keyIn('1107', ` LL ${lockout} | LA,U A0,5 | SA A0,0${address}`), 3);
  expect(get(machine, address)).toBe(isAllowed ? 5 : 0);
});

test('addresses beyond the installed core wrap within their bank', () => {
  const machine = step(
    keyIn('1107', ' LA,U A0,5 | SA A0,042000 | SA A0,0142001', { storage: '32K' }),
    3,
  );
  expect(['M', 'N', '102001'].map((name) => get(machine, name))).toEqual([5, 0, 5]);
});

test('instructions below 200 come from core, and operands from control memory', () => {
  const machine = keyIn('1107', ' J 020');
  machine.system.storage.write(0o20, 0o100000000020);
  put(machine, 'A4', 7);
  expect(get(step(machine, 2), 'A0')).toBe(7);
});

describe('the clock', () => {
  const TICKING = at(310, 'SLJ T') + at(3001, 'LA A5,R1 | AA,U A6,1 | AAIJ *T');

  test('ends a wait after R0 ticks of 1/1024 second, and goes on down', () => {
    const machine = runOut(keyIn('1107', ` LR,U R0,512 | W | HJ 1${TICKING}`));
    expect([
      machine.status().haltCode,
      get(machine, 'T'),
      Math.round(machine.now / MILLISECOND),
    ]).toEqual([1, 0o1002, 500]);
  });

  test('breaks into a repeat, which then goes on', () => {
    const source = ' LR,U R0,1 | LR,U R1,1000 | LX X1,(1,0) | SNE A0,010000,*X1 | HJ 1';
    const machine = runOut(keyIn('1107', source + TICKING));
    expect([get(machine, 'T'), get(machine, 'R1'), get(machine, 'X1')]).toEqual([
      0o1003,
      0,
      2 ** 18 + 1000,
    ]);
    expect(get(machine, 'A5')).toBeGreaterThan(700);
  });

  test('is held back by PAIJ until AAIJ', () => {
    const source = ' PAIJ $+1 | LR,U R0,1 | LA,U A0,999 | JGD A0,$ | LA A7,A6 | AAIJ $+1 | HJ 1';
    const machine = runOut(keyIn('1107', source + TICKING));
    expect([get(machine, 'A7'), get(machine, 'A6')]).toEqual([0, 1]);
  });
});

test('interrupts come in order of kind, then of channel, unless prevented', () => {
  const entries = [312, 203, 204, 227, 230, 247, 267].map(
    (entry, index) =>
      at(entry, `SLJ 0${4000 + 10 * index}`) +
      at(4001 + 10 * index, `SSC A5,33 | AA,U A5,${index + 1} | AAIJ *$-3`),
  );
  const requests = 'LFCM 7,A0 | LOCM 7,A0 | LICM 8,A0 | LICM 7,A0 | LFC 4,(1,(0)) | LFC 3,(1,(0))';
  const run = (before, after) => {
    const machine = keyIn(
      '1107',
      ` PAIJ $+1 | ${before} | ${requests} | AAIJ $+1 | ${after} | HJ 1${entries.join('')}`,
    );
    machine.controls.press('sync');
    machine.system.channels.state.isLockedOut = true;
    return get(runOut(machine), 'A5').toString(8);
  };
  expect(run('NOP', 'NOP')).toBe('1234567');
  expect(run('PACI', 'AACI')).toBe('1456723');
  expect(run('PCI 3', 'ACI 3')).toBe('1345672');
});

test('a channel with no unit stays active until it is disconnected', () => {
  const modes =
    'LIC 7,(1,M) | JIC 7,$+2 | HJ 2 | DIC 7 | JIC 7,$-2 | LOC 7,(1,M) | JOC 7,$+2 | HJ 3 | DOC 7 | JOC 7,$-2';
  const functions = 'LFC 7,(1,M) | JFC 7,$+2 | HJ 4 | AFC 7 | JFC 7,$-2 | LIC 7,(1,M) | JIC 7,$';
  const status = runOut(keyIn('1107', ` ${modes} | ${functions}`)).status();
  expect(status).toMatchObject({
    state: 'waiting',
    reason: expect.stringContaining('the end of input on channel 7, which cannot come'),
  });
});

describe('the console', () => {
  test('HKJ stops only for a stop switch that is on, and lights its lamp', () => {
    const machine = keyIn('1107', ' HKJ 1,$+1 | HKJ 6,T');
    machine.controls.set('stop-3', 1);
    expect(runOut(machine).status().reason).toBe('Selective stop at 001001, with P at 003000.');
    expect(machine.lamps()).toMatchObject({
      'stopped-3': 1,
      'stopped-2': 0,
      'p-3-3': 1,
      'p-6-0': 1,
      stop: 1,
    });
  });

  test('the digit buttons set P', () => {
    const machine = create('1107');
    for (const name of ['p-1', 'p-3', 'p-3', ...Array(9).fill('p-6')]) machine.controls.press(name);
    expect(get(machine, 'P')).toBe(0o102001);
  });

  test('CLEAR spares the channels, and MASTER CLEAR does not', () => {
    const machine = step(keyIn('1107', ' LIC 7,(1,M)'));
    machine.controls.press('clear');
    expect([get(machine, 'P'), machine.lamps()['input-7']]).toEqual([0, 1]);
    machine.controls.press('master-clear');
    expect(machine.lamps()['input-7']).toBeUndefined();
  });

  test('STOP leaves the channels running', () => {
    const machine = step(keyIn('1107', " LOC 15,(2,$+1) | +'H' | +'I'"));
    machine.run(SECOND);
    expect(machine.units.typewriter.view().current).toBe('HI');
  });
});

test.each(['1107', '1100-60'])(
  'on the %s a breakpoint stops before its instruction, and a watch sees a store',
  (id) => {
    const machine = keyIn(id, 'L AA,U A0,1 | SA,H1 A0,M | J L');
    machine.breakpoints.add(0o1001);
    machine.storeWatch.watch([0o2000]);
    expect([get(runOut(machine), 'M'), machine.nextAddress, machine.storeWatch.hit]).toEqual([
      0,
      0o1001,
      null,
    ]);
    expect([get(runOut(machine), 'M'), get(machine, 'A0'), machine.storeWatch.hit]).toEqual([
      2 ** 18,
      2,
      0o2000,
    ]);
  },
);
