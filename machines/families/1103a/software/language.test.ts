import { expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { assembleToLoad } from '../../../operator/sources.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { roundTrip, testRewinding } from '../../../testing/workbench.ts';
import { INSTRUCTION_SET } from './language.ts';
import { MODEL_1103A } from '../models.ts';
import { REPERTOIRE } from '../processor/repertoire.ts';

const FIELDS = {
  u: 'A',
  v: '41234',
  w: '00200',
  k: '43',
  j: '1,0',
  jk: '1,7',
  jn: '3,12',
  '-': '0',
};

const loaded = (source) =>
  new Bench('1103a').do(
    assembleToLoad(MODEL_1103A, [{ name: '', cards: textCards(source) }], () => {}),
  );

test('every instruction disassembles to the line that it was assembled from', () => {
  for (const { mnemonic, form } of REPERTOIRE) {
    const line = `       ${mnemonic} ${form.replace(/\S+/g, (part) => FIELDS[part])}`;
    const returnsTo = mnemonic === 'RJ' || mnemonic === 'IP' ? 0o40001 : undefined;
    expect(roundTrip(MODEL_1103A, line, 0o40000)).toEqual({ text: line, length: 1, returnsTo });
  }
});

test('a tape that is not bioctal is refused', () => {
  const tape = { kind: 'paper-tape', frames: Uint8Array.of(0, 1, 2, 0o100, 3) };
  expect(() => INSTRUCTION_SET.readObject(tape)).toThrow('is not a bioctal tape');
});

test('a comment begins after the operands', () => {
  const commentOf = (line) => new RegExp(INSTRUCTION_SET.syntax.comment).exec(line)?.[0];
  const lines = ['L TP A Q WHY', " FLEX 'A B' WHY", ' PS . WHY', ' TP A Q'];
  expect(lines.map(commentOf)).toEqual(['WHY', 'WHY', '. WHY', undefined]);
});

test('breakpoints stop at a repeated instruction, at F1 and straight after it', () => {
  const bench = loaded(' RP 1,3 *+2\n TP Q 200\n PS\n END').do('break 100', 'boot');
  bench.do('break 101', 'break 0', 'break 102');
  const stops = [1, 2, 3].map(() => bench.do('go').machine.nextAddress);
  expect(stops).toEqual([0o101, 0, 0o102]);
});

test('asking after a machine that has just been given its tape changes nothing', () => {
  const { machine, station } = loaded(' PS\n END');
  const tape = machine.units['paper-reader'].input.contents();
  station.media.detach('paper-reader');
  machine.start();
  machine.run(SECOND);
  expect([machine.isBusy, machine.status().state]).toEqual([false, 'waiting']);
  station.media.load('paper-reader', tape, 'tape');
  const before = machine.snapshot();
  expect([machine.isBusy, machine.status().state]).toEqual([true, 'running']);
  expect(machine.snapshot()).toEqual(before);
});

test('the scope shows nothing of the time that was rewound', () => {
  const { machine } = loaded(' MJ 0 *\n END');
  machine.start();
  const start = machine.snapshot();
  machine.run(SECOND);
  expect(machine.units.scope.view().glow[0o100]).toBeGreaterThan(0);
  machine.restore(start);
  expect(machine.units.scope.view().glow[0o100]).toBe(0);
});

test('the operator is refused an address in a bank that is not fitted', () => {
  for (const command of ['examine 10000', 'deposit 10000 0'])
    expect(() => new Bench('1103a').do(command)).toThrow('this machine has no address 10000');
});

testRewinding(MODEL_1103A);
