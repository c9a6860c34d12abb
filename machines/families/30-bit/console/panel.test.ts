import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { Computer, imageOf, MODELS } from '../testing/bench.ts';

const wordFor = (id, statement) => imageOf(new Computer(id).assemble(statement)).get(0o1000);
const lit = ({ machine }, prefix) =>
  Object.entries(machine.lamps()).flatMap(([name, level]) =>
    name.startsWith(prefix) && level > 0 ? name.slice(prefix.length) : [],
  );

describe('times, in microseconds', () => {
  const time = (id, statement, values) => new Computer(id).execute(wordFor(id, statement), values);

  test.each([
    ['ENT.A.5', 8.4],
    ['ENT.Q.A', 7.2],
    ['ADD.A.W(2000)', 12],
    ['COM.A.5', 9.6],
    ['STR.A.Q', 8.4],
    ['RPL.Y+1.W(2000)', 18],
    ['JP.2000', 6],
    ['JP.L(2000)', 12],
    ['RJP.2000', 14.4],
    ['RJP.2000.KEY1', 9.6],
    ['BSK.B1.5', 7.2],
    ['LSH.A.1', 7.2],
    ['LSH.A.59D', 9.6],
    ['RSH.AQ.59D', 12],
    ['DIV.5', 84],
    ['MUL.5', 19.2],
    ['IN.C11.2000', 12],
    ['IN.C11.W(2000)', 18],
    ['EX-FCT.C11.W(2000)', 18],
    ['STR.C11.W(2000)', 12],
  ])('490: %s takes %d', (statement, wanted) => expect(time('490', statement)).toBe(wanted));

  test('490: the longest multiply takes 84, and a repeated add 7.2', () => {
    const spent = (count) =>
      new Computer('490').run(`RPT.${count}; ADD.A.W(2000); JP.$.STOP`).machine.now;
    expect([time('490', 'MUL.5', { q: 2 ** 29 - 1 }), (spent(3) - spent(2)) / 1000]).toEqual([
      84, 7.2,
    ]);
  });

  // "Central Processor Operation": a sequence is 4 µs.
  const CHAINS = [
    ['ENT.A.W(2000)', 'a b+c'],
    ['ENT.A.W(2000+B1)', 'a ab b+c'],
    ['ENT.A.0.AZERO', 'a b+c a+abort'],
    ['RPL.Y+1.W(2000)', 'a b+c d'],
    ['JP.2000', 'a b+c'],
    ['JP.2000+B1.KEY1', 'a'],
    ['RJP.2000', 'a b+c d'],
    ['JP.2000.C11.ACTIVEIN', 'a b+c'],
    ['TERM.C11.INPUT', 'a'],
    ['OUT.C11.W(2000)', 'a b+c d'],
    ['ENT.B1.5', 'a b+c bj'],
    ['STR.B1.W(2000)', 'a aj b+c'],
    ['RPT.3', 'a b+c bj'],
    ['RPT.0', 'a b+c a+abort'],
    ['BSK.B1.5', 'a aj b+c'],
    ['BSK.B1.0', 'a aj b+c bj'],
    ['BJP.B1.2000', 'a aj bj'],
    ['BJP.B2.2000', 'a aj b+c'],
  ];

  test.each(CHAINS)('CP-823/U: %s is %s, run or stepped', (statement, chain) => {
    const sequences = chain.split(' ');
    const [run, stepped] = [0, 1].map(() =>
      new Computer('cp823u').put(statement).set({ b2: 1, p: 0o1000 }),
    );
    const shown = sequences.map(() =>
      lit(stepped.do('press sequence-step'), 'sequence-').join('+'),
    );
    expect([shown, run.execute(run.get(0o1000)), stepped.machine.now / 1000]).toEqual([
      sequences,
      4 * sequences.length,
      4 * sequences.length,
    ]);
    expect(['a', 'p', 'b1', 'b2', 0o2000].map((name) => stepped.get(name))).toEqual(
      ['a', 'p', 'b1', 'b2', 0o2000].map((name) => run.get(name)),
    );
  });

  test('CP-823/U: a repeat has one A sequence for all its executions', () => {
    const computer = new Computer('cp823u')
      .put('RPT.2.ADDBR; RPL.Y+1.W(2000+B1)')
      .do('deposit p 1000', 'step');
    const shown = Array.from({ length: 11 }, () =>
      lit(computer.do('press sequence-step'), 'sequence-').join('+'),
    );
    expect([shown.join(' '), computer.machine.now / 1000]).toEqual([
      'a ab aj b+c ab d aj ab b+c ab d',
      12 + 44,
    ]);
  });

  test('CP-823/U: a shift is stretched by its cycles, and the CP-642B spends nothing on indexing', () => {
    expect(['0', '13', '71'].map((count) => time('cp823u', `LSH.AQ.${count}`))).toEqual([
      8, 12, 20,
    ]);
    expect(time('cp642b', 'BSK.B1.0+B2')).toBe(8);
  });
});

test('stepping by sequence shows U being indexed, and START finishes the instruction', () => {
  const computer = new Computer('cp823u').put('ENT.A.4+B1; JP.$.STOP').set({ b1: 1, p: 0o1000 });
  const lowBits = () => lit(computer, 'u-').filter((bit) => bit < 15);
  computer.do('press sequence-step');
  expect([lowBits(), computer.get('p'), computer.get('a'), computer.machine.nextAddress]).toEqual([
    ['2'],
    0o1001,
    0,
    0o1000,
  ]);
  computer.do('press sequence-step');
  expect([lowBits(), computer.reason]).toEqual([
    ['0', '2'],
    'Stopped after the Ab sequence, at 01000.',
  ]);
  expect([computer.do('press start').get('a'), computer.machine.status().haltCode]).toEqual([5, 4]);
});

describe.each(MODELS)('the panel of the %s', (id) => {
  test('lamps set bits, and an instruction keyed into U is executed without moving P', () => {
    const computer = new Computer(id).set({ a: 1, p: 0o1000 });
    const store = [...(0o1503002000).toString(2)]
      .toReversed()
      .flatMap((bit, place) => (bit === '1' ? `press u-${place}` : []));
    computer.do(
      'press a-clear',
      'press a-29',
      'press a-2',
      'press u-clear',
      ...store,
      'press step',
    );
    expect([computer.get(0o2000), computer.get('p'), lit(computer, 'a-')]).toEqual([
      0o4000000004,
      0o1000,
      ['2', '29'],
    ]);
  });

  test('the registers cannot be set while it runs, and their lamps are averaged', () => {
    const { machine } = new Computer(id).put('L: SEL.CP.1; NO-OP; NO-OP; JP.L').set({ p: 0o1000 });
    machine.controls.press('start');
    machine.controls.press('q-0');
    machine.run(SECOND / 30);
    const lamps = machine.lamps();
    expect([lamps['q-0'], lamps['p-9'], lamps.run]).toEqual([undefined, 1, 1]);
    expect(Math.abs(lamps['a-0'] - 0.5)).toBeLessThan(0.3);
  });

  test('LOW SPEED does four instructions a second', () => {
    const { machine } = new Computer(id).put('JP.$').set({ p: 0o1000 }).do('set slow on');
    machine.controls.press('start');
    machine.run(2.9 * SECOND);
    expect(machine.instructionCount).toBe(12);
  });

  test('a breakpoint stops before its instruction, once each time round', () => {
    const computer = new Computer(id)
      .put('L: ADD.A.1; RPT.2; ADD.Q.1; JP.L')
      .do('break 1002', 'go 1000');
    expect([computer.get('a'), computer.get('q'), computer.reason]).toEqual([
      1,
      0,
      'At a breakpoint, at 01002.',
    ]);
    expect([computer.do('go').get('a'), computer.get('q')]).toEqual([2, 2]);
  });

  test('MASTER CLEAR keeps storage', () => {
    const computer = new Computer(id)
      .run('ENT.A.1; ENT.B1.2; IN.C11.W(0); JP.$.STOP')
      .do('press master-clear');
    expect(['a', 'p', 'b1', 0o1000].map((name) => computer.get(name))).toEqual([
      0,
      0,
      id === '490' ? 0 : 2,
      0o1100000001,
    ]);
    expect(lit(computer, 'input-')).toEqual([]);
  });
});

describe('clocks', () => {
  const spin = (computer, seconds) => {
    computer.machine.jump(0o1000);
    computer.machine.start();
    computer.machine.run(seconds * SECOND);
    return computer;
  };

  test('the military clock counts 1,024 a second', () => {
    expect(spin(new Computer('cp642b').put('JP.$').set({ [0o160]: 5 }), 2).get(0o160)).toBe(2053);
  });

  test("the 490's counts milliseconds in both halves, unless it is disconnected", () => {
    expect(spin(new Computer('490').put('JP.$').set({ [0o17]: 0o7777700005 }), 1).get(0o17)).toBe(
      999 * 2 ** 15 + 1005,
    );
    expect(spin(new Computer('490').put('JP.$').do('set clock off'), 1).get(0o17)).toBe(0);
  });

  test('its upper half interrupts as it runs over, if that is enabled', () => {
    const computer = new Computer('490').do('set clock-interrupt on');
    computer.run('PUT.-100D.U(17); JP.$; ORG.14; JP.2000.STOP');
    expect([computer.get('p'), Math.round(computer.machine.now / 1e6)]).toEqual([0o2000, 101]);
  });

  test('the day clock interrupts each minute with the time', () => {
    const computer = new Computer('490').do('set day-clock on', 'deposit day 2637');
    computer.run('JP.$; H: ENTRY; STR.CLOCK.W(T); JP.$.STOP; T: 5; ORG.23; RJP.H');
    expect([computer.get('T'), Math.round(computer.machine.now / SECOND)]).toEqual([0, 60]);
  });
});

test('IGNORE STOPS lets the 490 run through a stop', () => {
  const computer = new Computer('490')
    .do('set ignore-stops on', 'break 1002')
    .run('JP.$+1.STOP; ENT.A.5; 0');
  expect(computer.get('a')).toBe(5);
});
