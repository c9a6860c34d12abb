import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Controls } from '../core/controls.ts';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { deckOf } from '../media/medium.ts';
import { settle } from '../testing/clock.ts';
import { TapeDrive } from './tape-drive.ts';

const block = (frames) => ({ data: new Uint8Array(frames) });
const reelOf = (...blocks) => ({ kind: 'reel', blocks });

/** A centimetre takes 10 ms and holds 100 frames, and the gap is 2 cm. */
function mounted(...blocks) {
  const [scheduler, controls] = [new Scheduler(), new Controls()];
  const stops = [];
  const drive = new TapeDrive(scheduler, controls, {
    name: 'tape1',
    speed: 100,
    rewindSpeed: 500,
    framesPerCentimetre: 100,
    gap: 2,
    startStopTime: 7 * MILLISECOND,
    reversalTime: 600 * MILLISECOND,
    onStopped: () => stops.push(scheduler.now),
  });
  drive.load(reelOf(...blocks), 'master');
  const milliseconds = (act) => (act(), settle(scheduler) / MILLISECOND);
  return { drive, scheduler, controls, stops, milliseconds };
}

describe('time', () => {
  test('a block costs the start and stop, its frames and a gap', () => {
    const { drive, milliseconds, stops } = mounted(block(300));
    expect(milliseconds(() => drive.pass(1))).toBe(7 + 30 + 20);
    expect(milliseconds(() => drive.write(block(800)))).toBe(7 + 80 + 20);
    expect(milliseconds(() => drive.write('mark'))).toBeCloseTo(7 + 0.1 + 20);
    expect(milliseconds(() => drive.erase(9))).toBe(7 + 90);
    expect(stops).toHaveLength(4);
  });

  test('each change of direction costs a reversal, and going on the same way does not', () => {
    const { drive, milliseconds } = mounted(block(300), block(300), block(300));
    const times = [1, 1, 1, -1, -1, 1].map((way) => milliseconds(() => drive.pass(way)));
    expect(times).toEqual([57, 57, 57, 657, 57, 657]);
  });

  test('a rewind reverses, runs at its own speed, and leaves the drive set forward', () => {
    const { drive, milliseconds } = mounted(block(300), block(9300));
    milliseconds(() => drive.pass(1));
    milliseconds(() => drive.pass(1));
    milliseconds(() => drive.write(block(300)));
    milliseconds(() => drive.pass(-1));
    drive.rewind();
    expect(drive.view().isRewinding).toBe(true);
    expect(milliseconds(() => {})).toBe(600 + 200);
    expect(drive.view()).toMatchObject({ isRewinding: false, isLoaded: true, position: 0 });
    expect(milliseconds(() => drive.pass(1))).toBe(57);
  });

  test('blank tape is searched for 25 feet, and the load point not at all', () => {
    const { drive, milliseconds } = mounted();
    expect(milliseconds(() => expect(drive.pass(1)).toBeUndefined())).toBe(7 + 25 * 304.8);
    expect(milliseconds(() => expect(drive.pass(-1)).toBeUndefined())).toBe(600 + 7);
  });

  test('the room sees the tape part of the way', () => {
    const { drive, scheduler } = mounted(block(300));
    drive.pass(1);
    scheduler.idle((57 / 2) * MILLISECOND);
    expect([drive.isMoving, drive.view().position]).toEqual([true, 2.5]);
  });
});

test('any run of orders leaves what a list and an index would', () => {
  const blocks = fc.oneof(fc.constant('mark'), fc.integer({ min: 1, max: 500 }).map(block));
  const order = fc.oneof(blocks, fc.constantFrom(1, -1, -1, 'rewind', 'erase'));
  const check = (first, orders) => {
    const { drive, scheduler } = mounted(...first);
    let [list, index] = [first, 0];
    for (const each of orders) {
      if (each === 1) expect(drive.pass(1)).toBe(index < list.length ? list[index++] : undefined);
      else if (each === -1) expect(drive.pass(-1)).toBe(index > 0 ? list[--index] : undefined);
      else if (each === 'rewind') {
        drive.rewind();
        index = 0;
      } else if (each === 'erase') {
        drive.erase(9);
        list = list.slice(0, index);
      } else {
        drive.write(each);
        list = [...list.slice(0, index++), each];
      }
      settle(scheduler);
      const frames = list.slice(0, index).reduce((sum, { data }) => sum + (data?.length ?? 1), 0);
      expect(drive.view().position).toBeCloseTo(frames / 100 + 2 * index);
      expect(drive.isAtLoadPoint).toBe(index === 0);
    }
    expect(drive.contents().blocks).toEqual(list);
  };
  fc.assert(fc.property(fc.array(blocks), fc.array(order), check), { numRuns: 100 });
});

test('spacing a file stops just past the mark, either way', () => {
  const { drive } = mounted(block(1), 'mark', block(2), block(3), 'mark', block(4));
  const space = (way) => [drive.pass(way, true), drive.view().blockIndex];
  expect([1, 1, 1, -1, -1, -1].map(space)).toEqual([
    ['mark', 2],
    ['mark', 5],
    [undefined, 6],
    ['mark', 4],
    ['mark', 1],
    [undefined, 0],
  ]);
});

test('the marker is at 2,400 feet, and the tape ends 25 feet later', () => {
  const { drive } = mounted();
  const afterWriting = (centimetres) => {
    drive.write(block((centimetres - 2) * 100));
    return [drive.isPastEndMarker, drive.isOffTheEnd];
  };
  expect([73_152, 762, 3].map(afterWriting)).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

describe('the operator', () => {
  test('mounts an image without its ring and a blank reel with it', () => {
    const { drive } = mounted(block(1));
    expect([drive.hasRing, drive.isWritten]).toEqual([false, false]);
    drive.loadBlanks();
    drive.write('mark');
    expect([drive.hasRing, drive.isWritten, drive.length]).toEqual([true, true, 1]);
  });

  test('cannot mount cards, and the reel stays', () => {
    const { drive } = mounted(block(1));
    expect(() => drive.load(deckOf([]), 'deck')).toThrow('tape unit 1 takes a reel, not a deck');
    expect(drive.view()).toMatchObject({ reelName: 'master', blockCount: 1 });
  });

  test('unloads and loads by the buttons, which are dead while the tape moves', () => {
    const { drive, controls, milliseconds } = mounted(block(1));
    const loadedAfter = (button) => {
      milliseconds(() => controls.press(`tape1-${button}`));
      return [drive.view().isLoaded, drive.isAtLoadPoint];
    };
    drive.pass(1);
    expect(['unload', 'unload', 'rewind', 'load'].map(loadedAfter)).toEqual([
      [true, false],
      [false, true],
      [false, true],
      [true, true],
    ]);
  });

  test('takes a reel back only from the load point, and only if it is unwritten', () => {
    const { drive } = mounted(block(1));
    const takeBack = () => drive.takeBack(reelOf(block(1)));
    drive.pass(1);
    expect(takeBack()).toBe(false);
    drive.rewind();
    expect([takeBack(), drive.view().reelName]).toEqual([true, null]);
    drive.loadBlanks();
    drive.write(block(1));
    drive.rewind();
    expect(takeBack()).toBe(false);
  });
});
