import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { Bench, textCards } from '../../../testing/bench.ts';

function display(bench) {
  const lamps = bench.machine.lamps();
  return parseInt(Array.from({ length: 16 }, (_, bit) => lamps[`display.${bit + 4}`]).join(''), 2);
}

const lit = (bench, ...names) => names.map((name) => bench.machine.lamps()[name] ?? 0);

test("the manual's initial load, switch by switch", () => {
  const bench = new Bench().program(" HPR X'1234'");
  bench.do(
    'press reader-feed',
    'press punch-feed',
    'press punch-feed',
    'press clear',
    'set data-entry.7 on',
    'set load on',
    'press start',
  );
  expect(bench.machine.instructionCount).toBe(0);
  bench.do('set load off', 'press start');
  expect([display(bench), ...lit(bench, 'run', 'stop')]).toEqual([0x1234, 0, 1]);
});

test('INST steps, showing the next instruction with RUN and STOP both lit', () => {
  const bench = new Bench().do(
    'deposit 400 920105009202050092030500',
    'deposit P 400',
    'set inst on',
    'press start',
  );
  expect([bench.read(0x500, 1), display(bench), ...lit(bench, 'run', 'stop')]).toEqual([
    '01',
    0x9202,
    1,
    1,
  ]);
});

test('ALTER and DISPLAY work on the addressed byte, or on location 4 when restricted', () => {
  const bench = new Bench().do(
    'set address 123',
    'set data-entry AB',
    'press alter',
    'press display',
    'set address 124',
    'press display',
  );
  expect(display(bench)).toBe(0xab00);
  bench.do(
    'deposit 400 A8180000A9000001',
    'go 400',
    'press alter',
    'expect 04 AB',
    'expect 124 00',
  );
});

test('CLEAR tests the lamps while held, and the next START takes the restart branch', () => {
  const bench = new Bench().do('deposit 16 47F00400', 'deposit 400 A9000777', 'set clear on');
  expect([display(bench), ...lit(bench, 'punch-abn', 'select-b')]).toEqual([0xffff, 1, 0]);
  expect(bench.do('set clear off', 'press start').halts).toEqual([0x777]);
});

test('power off darkens the panel and keeps storage', () => {
  const bench = new Bench().do('deposit 500 AB', 'press off', 'press start');
  expect([bench.machine.lamps(), bench.machine.status().remedy[0].control]).toEqual([{}, 'on']);
  bench.do('press on', 'expect 500 AB');
});

test('SPACE held moves five lines a second, and HOME finds the next form', () => {
  const { machine } = new Bench();
  machine.controls.set('printer-space', 1);
  machine.run(1.9 * SECOND);
  machine.controls.set('printer-space', 0);
  expect(machine.units.printer.view().line).toBe(1 + 10);
  machine.controls.press('printer-home');
  machine.run(SECOND);
  expect(machine.units.printer.view().line).toBe(66 + 1);
});

test('lamps glow by the share of time that their bit is set', () => {
  // MVI (92) takes 16.8 microseconds and BC (47) takes 18.
  const bench = new Bench().do('deposit 400 9200050047F00400').begin(['go 400']);
  bench.station.advance(SECOND);
  const lamps = bench.machine.lamps();
  expect(lamps['display.4']).toBeCloseTo(16.8 / 34.8, 3);
  expect(lamps['display.5']).toBeCloseTo(18 / 34.8, 3);
  expect([lamps['display.6'], lamps['display.10']]).toEqual([0, 1]);
});

describe('advice', () => {
  test('names an empty hopper and a deck that is no program', () => {
    expect(() => new Bench().do('boot')).toThrow("the reader's hopper is empty");
    expect(() => new Bench().stack(textCards('JUST SOME WORDS ON A CARD')).do('boot')).toThrow(
      'This deck is not a program',
    );
  });

  test('followed a step at a time from any muddle, it boots the deck', () => {
    const bench = new Bench()
      .do('blanks reader 3')
      .program(' HPR 5')
      .do('set inst on', 'set reader-offline on', 'set data-entry 44', 'press off');
    const { machine } = bench;
    for (let steps = 0; steps < 30 && machine.status().haltCode === undefined; steps++) {
      const { control, value } = machine.status().remedy[0];
      if (value === undefined) machine.controls.press(control);
      else machine.controls.set(control, value);
      machine.run(10 * SECOND);
    }
    expect(machine.status().haltCode).toBe(5);
  });
});
