// Manual tape operation and the logical number switches (PX 18, "Input and Output Systems", 7).
import { expect, test } from 'vitest';
import { Scientific } from '../testing/bench.ts';

/** Writes three blocks on logical unit 1. */
const WRITER = `EF 0 WRITE; RP 120D *+2; EW 1, =7; IJ COUNT 100; PS;WRITE 02 606 10000;COUNT WORD 2; END`;
const written = (...before) => new Scientific().put(` ${WRITER}`).do(...before, 'go 100');
const keyed = (name, value) => [
  `press ${name}-clear`,
  ...Array.from({ length: 12 }, (_, bit) => bit).flatMap((bit) =>
    (value >> bit) & 1 ? `press ${name}-${bit}` : [],
  ),
];
const byHand = (order, blocks = 0) => [
  ...keyed('tape-control', order),
  ...keyed('block-counter', blocks),
  'press mt-start',
  'echo once the tape has stopped',
];
const controlOf = ({ machine }) => machine.snapshot()['tape control'];
const [MOVE_BACK_1, REWIND_1, WRITE_1, HIGH_BIAS] = [0o0141, 0o2001, 0o0061, 0o0017];

test('in test mode a move and a rewind are done by hand, and clear their registers', () => {
  const bench = written().do('set test on', ...byHand(MOVE_BACK_1, 2));
  const { tape1 } = bench.machine.units;
  expect([tape1.state.blockIndex, controlOf(bench)]).toMatchObject([
    1,
    { tcr: 0, blockCounter: 0 },
  ]);
  bench.do(...byHand(REWIND_1), ...byHand(HIGH_BIAS));
  expect([tape1.isAtLoadPoint, controlOf(bench)]).toMatchObject([true, { tcr: 0, bias: 0o17 }]);
});

test('TCR is not cleared outside test mode, without a unit, or for a write', () => {
  const bench = written();
  expect(controlOf(bench.do(...byHand(REWIND_1))).tcr).toBe(REWIND_1);
  bench.do('set test on');
  for (const order of [REWIND_1 - 1, WRITE_1])
    expect(controlOf(bench.do(...byHand(order))).tcr).toBe(order);
});

test('the switches send logical unit 1 to another Uniservo', () => {
  const { units } = written(
    'press unit-number-1',
    'press unit-number-2',
    'press unit-number-2',
  ).machine;
  expect([units.tape1.output.length, units.tape2.output.length]).toEqual([0, 3]);
});

test('two switches at one number are a fault once the computer operates', () => {
  expect(() => written('press unit-number-1')).toThrow(/MT fault .* same logical number/);
});
