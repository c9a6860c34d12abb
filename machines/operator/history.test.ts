// The history's limit, held against what the JavaScript engine says is really kept alive.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { MODELS } from '../catalog.ts';
import { cardOf } from '../media/cards/card.ts';
import { Bench } from '../testing/bench.ts';
import { History } from './history.ts';

const MEGABYTE = 1024 * 1024;
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function megabytesInUse() {
  // Buffers are freed in the background, and the second collection waits for that.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

/** Takes a checkpoint after each change. Gives how many are left, and what letting them go frees. */
function keptAfter(machine, turns, change) {
  const view = { instructionCount: 0, snapshot: () => machine.snapshot() };
  const histories = [new History(view)];
  for (let turn = 1; turn <= turns; turn++) {
    change(turn);
    view.instructionCount = turn;
    histories[0].noteInput();
    histories[0].beforeRunning();
  }
  const [checkpoints, before] = [histories[0].checkpointCount, megabytesInUse()];
  histories.pop();
  return { checkpoints, megabytes: before - megabytesInUse() };
}

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const reelOf = (blocks, bytes, turn) => ({
  kind: 'reel',
  blocks: many(blocks, () => ({ data: new Uint8Array(bytes).fill(1 + (turn % 63)) })),
});
const MEDIA = {
  deck: (turn, width) => ({
    kind: 'deck',
    cards: many(2100, (index) => cardOf([turn, index % 64, index >> 6], width)),
  }),
  reel: (turn) => reelOf(20, 6144, turn),
  'paper-tape': () => ({ kind: 'paper-tape', frames: new Uint8Array(MEGABYTE) }),
};

test.each(MODELS)('$id: storage and media that keep changing stay within 48 MB', ({ id }) => {
  const { machine } = new Bench(id);
  const { inspector } = machine;
  const feeds = Object.values(machine.units).flatMap(({ input }) => input ?? []);
  const { checkpoints, megabytes } = keptAfter(machine, 60, (turn) => {
    for (let address = 512; address < inspector.storageSize; address += 1024)
      inspector.word(address).write(BigInt(turn % 4));
    for (const feed of feeds) {
      feed.clear();
      feed.load(MEDIA[feed.kind](turn, id.startsWith('ss90') ? 90 : 80), 'medium');
    }
  });
  expect(megabytes).toBeLessThan(48);
  // Nor is the history thinned while there is plenty of room.
  expect(checkpoints === 60 || megabytes > 20).toBe(true);
});

test("the largest 1100/60's pages are counted, once each", () => {
  const { machine } = new Bench('1100-60', { storage: '1048K' });
  const writeEvery = (step) => (turn) => {
    for (let address = 512; address < 2 ** 20; address += step)
      machine.inspector.word(address).write(BigInt(turn));
  };
  const everyPage = keptAfter(machine, 20, writeEvery(1024));
  expect([everyPage.checkpoints, everyPage.megabytes < 48]).toEqual([5, true]);
  expect(keptAfter(machine, 100, writeEvery(2 ** 19)).checkpoints).toBe(100);
});

test('a mounted tape costs no history, and is let go once it is taken off', () => {
  const { machine } = new Bench('1107');
  const drive = Object.entries(machine.units).find(([name]) => name.startsWith('tape'))[1].input;
  drive.load(reelOf(1600, 65_536, 0), 'long');
  expect(keptAfter(machine, 30, () => {}).checkpoints).toBe(30);
  const { checkpoints, megabytes } = keptAfter(machine, 30, (turn) => turn === 21 && drive.clear());
  expect([checkpoints, megabytes < 48]).toEqual([10, true]);
});
