import { expect, test } from 'vitest';
import { MILLISECOND } from '../../machines/core/scheduler.ts';
import { Pacer } from './pacer.ts';

/** Emulated milliseconds run, when the ticks come after these gaps on a pretend wall clock. */
function emulatedAfter(speed, gaps) {
  let wall = 0;
  const pacer = new Pacer(speed, () => wall);
  // Like a real machine, it finishes the instruction that it is in.
  const machine = {
    now: 0,
    advance: (span) => ((machine.now += Math.ceil(span / 700_000) * 700_000), true),
  };
  for (const gap of [0, ...gaps]) {
    wall += gap;
    pacer.tick(machine);
  }
  return machine.now / MILLISECOND;
}

const UNEVEN_SECOND = Array.from({ length: 50 }, (_, tick) => (tick % 2 === 0 ? 3 : 37));

test('true speed and ten times follow the wall clock, however uneven the ticks', () => {
  expect(Math.floor(emulatedAfter('true', UNEVEN_SECOND))).toBe(1000);
  expect(Math.floor(emulatedAfter('10x', UNEVEN_SECOND))).toBe(10_000);
});

test('an hour asleep is not made up for', () => {
  expect(Math.floor(emulatedAfter('true', [3_600_000]))).toBe(500);
});
