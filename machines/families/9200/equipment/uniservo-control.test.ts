import { expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { hex } from '../../../basics/words.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { Bench, fromHex } from '../../../testing/bench.ts';

const record = (digits, more = {}) => ({ data: fromHex(digits), ...more });
const TAPE = [record('C1C2C3'), record('F1F2'), 'mark', record('E9', { damaged: true })];

function mounted(blocks = TAPE) {
  return new Bench().do(loadCommand('tape1', 'test', { kind: 'reel', blocks }));
}

/** Gives one order to tape 1 with this control word, waits, and gives the status. */
function give(bench, order, controlWord = '00500800') {
  const program = `A4C000${hex(order, 2)} A5C00700 47200404 A9000001`.replaceAll(' ', '');
  bench.do(`deposit 60 ${controlWord}`, `deposit 400 ${program}`, 'go 400');
  return bench.read(0x700, 1);
}

const sense = (bench) => (give(bench, 0x04, '00050900'), bench.read(0x900, 5));
const blocksOn = (bench) => bench.machine.units.tape1.output.contents().blocks;

test('read gives the record and the residue, and a mark gives exception', () => {
  const bench = mounted();
  expect([give(bench, 0x02), bench.read(0x800, 4), bench.read(0x60, 4)]).toEqual([
    '0C',
    'C1C2C300',
    '004D0803',
  ]);
  expect([give(bench, 0x12, '00010800'), bench.read(0x800, 2), bench.read(0x60, 4)]).toEqual([
    '0C',
    'F1C2',
    '20000801',
  ]);
  expect(give(bench, 0x02)).toBe('0D');
});

test('a damaged record is delivered with a data check, and blank tape is a runaway', () => {
  const bench = mounted();
  expect([give(bench, 0x3f), give(bench, 0x02), bench.read(0x800, 1), sense(bench)]).toEqual([
    '04',
    '0E',
    'E9',
    '0842038000',
  ]);
  expect([give(bench, 0x02), sense(bench).slice(8)]).toEqual(['0E', '80']);
});

test('read backward fills storage downward', () => {
  const bench = mounted();
  give(bench, 0x37);
  expect([give(bench, 0x0c, '40500802'), bench.read(0x800, 3)]).toEqual(['0C', 'C1C2C3']);
  expect([give(bench, 0x27), sense(bench)]).toEqual(['02', '004A030200']);
});

test('spacing stops at marks', () => {
  const bench = mounted();
  expect([0x37, 0x37, 0x37, 0x27, 0x3f, 0x37, 0x2f].map((order) => give(bench, order))).toEqual([
    '04',
    '04',
    '05',
    '05',
    '04',
    '04',
    '04',
  ]);
  expect(bench.machine.units.tape1.view().blockIndex).toBe(2);
});

test('writing needs the ring, and erases what lay beyond', () => {
  const bench = mounted().do('deposit 800 AABB');
  expect([give(bench, 0x01, '80020800'), sense(bench)]).toEqual(['02', '804A030000']);
  bench.do('set tape1-ring on');
  expect([0x37, 0x01, 0x1f].map((order) => give(bench, order, '80020800'))).toEqual([
    '04',
    '0C',
    '04',
  ]);
  expect(blocksOn(bench)).toEqual([TAPE[0], record('AABB'), 'mark']);
  expect([give(bench, 0x27), give(bench, 0x17), blocksOn(bench).length]).toEqual(['05', '04', 2]);
  expect([give(bench, 0x01, 'A0020800'), sense(bench).slice(0, 2)]).toEqual(['02', '02']);
});

test('rewind and lock leaves the unit not ready until LOAD', () => {
  const bench = mounted();
  expect([give(bench, 0x37), give(bench, 0x07), give(bench, 0x0f), give(bench, 0x02)]).toEqual([
    '04',
    '04',
    '06',
    '02',
  ]);
  expect(sense(bench).slice(0, 4)).toBe('4022');
  expect(give(bench.do('press tape1-load'), 0x02)).toBe('0C');
});

test('test and mode set do nothing, and an unknown order is refused', () => {
  expect([0x00, 0x10, 0x20, 0x30, 0xb3, 0x05].map((order) => give(mounted(), order))).toEqual([
    '00',
    '00',
    '00',
    '00',
    '00',
    '02',
  ]);
});

test('the control unit is busy for one unit at a time, except in a rewind', () => {
  const statusOfTape2After = (order) =>
    mounted().do(`deposit 400 A4C000${order}A5C10700A9000001`, 'go 400').read(0x700, 1);
  expect([statusOfTape2After('37'), statusOfTape2After('07')]).toEqual(['50', '00']);
});

test('data moves at 34,160 bytes a second, within 2%', () => {
  const secondsFor = (count) => {
    const bench = mounted([]);
    give(bench, 0x01, `${hex(0x8000 + count, 4)}0800`);
    return bench.machine.now / SECOND;
  };
  expect(Math.abs(8000 / (secondsFor(8001) - secondsFor(1)) / 34_160 - 1)).toBeLessThan(0.02);
});

test('the end-of-tape marker gives exception, and the tape then runs out', () => {
  const bench = mounted([]).do(
    'deposit 400 D20300600420A4C00001A5C007004720040A9103070047800400A9000001',
  );
  bench.do('deposit 420 80000800', 'go 400', 'expect 700 0D');
  // 2,400 feet, in blocks of 8,192 bytes at 800 to the inch with 1.5 cm gaps.
  expect(blocksOn(bench)).toHaveLength(Math.ceil(73_152 / (8192 / 320 + 1.5)));
  expect(Array.from({ length: 40 }, () => give(bench, 0x01, '80000800')).at(-1)).toBe('02');
});

test('a program can be loaded from tape', () => {
  const boot = record(`${'00'.repeat(0x12)}0014A9000ABC`);
  expect(mounted([boot]).do('boot tape1').halts).toEqual([0xabc]);
});

test('a reel changed while it moves is set aside whole, and the order still ends', () => {
  const bench = mounted([])
    .do('deposit 60 80020800', 'deposit 400 A4C00001A5C0070047200404A9000001')
    .begin(['go 400']);
  bench.station.advance(SECOND / 1000);
  bench.station.media.load('tape1', { kind: 'reel', blocks: TAPE }, 'other');
  expect(bench.finish().halts).toEqual([1]);
  expect([bench.setAside[0].blocks, blocksOn(bench)]).toEqual([[record('0000')], TAPE]);
});

test('at A8 the control is on subchannel 5, whose control word is at 54', () => {
  const bench = new Bench('9300', { 'tape-address': 'a8' });
  bench.do(loadCommand('tape1', 'test', { kind: 'reel', blocks: TAPE }), 'deposit 54 00500800');
  bench.do('deposit 400 A4A80002A5A8070047200404A9000001', 'go 400');
  expect([bench.read(0x700, 1), bench.read(0x800, 3)]).toEqual(['0C', 'C1C2C3']);
});
