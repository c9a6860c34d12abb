import { expect, test } from 'vitest';
import { SECOND } from '../core/scheduler.ts';
import { fromBytes, toBytes } from '../protocol/codec.ts';
import { Bench } from '../testing/bench.ts';

/** Sums 0 to 9 into TOTL, by a subroutine, and halts. */
const SUMMING = `
LOOP BAL 9,ADD
 AI CNT,1
 CLI CNT+1,10
 BC 4,LOOP
DONE HPR X'1FFF',0
ADD LH 8,TOTL
 AH 8,CNT
KEEP STH 8,TOTL
 BC 15,0(,9)
CNT DC Y(0)
TOTL DC Y(0)`.slice(1);

const loaded = (...commands) => new Bench().program(SUMMING).do('blanks reader 2', ...commands);
const said = (bench, command) => ((bench.said = []), bench.do(command).said);
const total = (bench) => parseInt(bench.read(0x426, 2), 16);
const nextSymbol = ({ station }) => station.examiner.inspect(null, null).next.symbol;

test('a watchpoint stops after each store, and names the instruction', () => {
  const bench = loaded('break LOOP', 'boot', 'nobreak', 'watch 427', 'go');
  expect(bench.station.debug.status().reason).toBe('Stopped by a store into 0427, during 041C.');
  expect([1, 2, 3].map(() => total(bench.do('go')))).toEqual([1, 3, 6]);
  expect(total(bench.do('nobreak 427', 'go', 'expect halt 1FFF'))).toBe(45);
});

test('back store finds each earlier store in turn, even of the same value', () => {
  const bench = loaded('boot');
  const found = Array.from({ length: 10 }, () => [
    nextSymbol(bench.do('back store TOTL')),
    total(bench),
  ]);
  expect(found).toEqual([36, 28, 21, 15, 10, 6, 3, 1, 0, 0].map((before) => ['KEEP', before]));
  expect(() => bench.do('back store 3000')).toThrow('the history has no store into 3000');
});

test('next steps over a call, and until runs to a place', () => {
  const bench = loaded('break LOOP', 'boot', 'nobreak');
  const before = bench.machine.instructionCount;
  expect([bench.do('next').machine.instructionCount - before, bench.machine.nextAddress]).toEqual([
    5, 0x404,
  ]);
  expect([nextSymbol(bench.do('until DONE')), total(bench), bench.station.debug.isPaused]).toEqual([
    'DONE',
    45,
    true,
  ]);
});

test('a change in the past gives up the future, and the run goes on from the change', () => {
  const bench = loaded('boot', 'back store TOTL', 'back store TOTL', 'deposit R8 100');
  expect(bench.station.debug.history.span[1]).toBe(bench.machine.instructionCount);
  expect(total(bench.do('go', 'expect halt 1FFF'))).toBe(0x100 + 9);
  expect(total(bench.do('back store TOTL'))).toBe(0x100);
});

test('a mistaken deposit leaves the future alone', () => {
  const bench = loaded('boot', 'back 20');
  expect(() => bench.do('deposit R8 12345')).toThrow('does not fit');
  expect(total(bench.do('step 20'))).toBe(45);
});

test('going back too far is refused', () => {
  expect(() => loaded('boot').do('back 1000000')).toThrow(
    /the history goes back only [\d,]+ instructions/,
  );
});

test('the trace, the list and the profile carry the source', () => {
  const bench = loaded('boot');
  expect(said(bench, 'trace 2').map((line) => line.split(/ {2,}/).at(-1))).toEqual([
    '6: BC 4,LOOP',
    "7: DONE HPR X'1FFF',0",
  ]);
  expect(said(bench, 'list KEEP 1')[0]).toMatch(/^041C: +40800426 +STH .* 10: KEEP STH 8,TOTL$/);
  const { rows, instructions } = bench.station.examiner.profile(1000);
  expect([instructions, rows.find(({ symbol }) => symbol === 'KEEP')]).toMatchObject([
    bench.machine.instructionCount,
    { executions: 10, time: 10 * 34 * 600 },
  ]);
});

test('the trace shows when a unit moves', () => {
  const { station } = loaded('boot');
  const operations = station.examiner.trace(1e6).flatMap((row) => row.operations);
  expect(operations.filter((each) => each === 'reader feeds a card').length).toBeGreaterThan(3);
});

test('a pause, its watchpoints and its source are kept in a snapshot', () => {
  const { station } = loaded('boot', 'back store TOTL', 'watch CNT');
  const again = new Bench();
  again.station.restore(fromBytes(toBytes(station.snapshot())));
  expect([
    again.station.debug.isPaused,
    nextSymbol(again),
    [...again.station.debug.watchpoints],
  ]).toEqual([true, 'KEEP', [0x424]]);
});

test('the history of a long run, and of much handling, is bounded', () => {
  const bench = new Bench()
    .program('LOOP AI CNT,1\n BC 15,LOOP\nCNT DC Y(0)')
    .do('blanks reader 2', 'break LOOP', 'boot', 'nobreak');
  const { station, machine } = bench;
  for (let change = 0; change < 300; change++) bench.do('step');
  const { history } = station.debug;
  expect([history.checkpointCount, history.span[1] - history.span[0]]).toEqual([200, 200]);
  station.interject({ verb: 'go' });
  while (machine.instructionCount < 3e6) station.advance(10 * SECOND);
  const [count, value] = [machine.instructionCount, parseInt(bench.read(0x408, 2), 16)];
  station.interject({ verb: 'back', count: 2_000_000 });
  expect([
    history.checkpointCount <= 200,
    machine.instructionCount,
    parseInt(bench.read(0x408, 2), 16),
  ]).toEqual([true, count - 2e6, (value - 1e6) & 0xffff]);
});
