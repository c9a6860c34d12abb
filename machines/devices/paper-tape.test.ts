import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { deckOf } from '../media/medium.ts';
import { settle } from '../testing/clock.ts';
import { PaperTapePunch, PaperTapeReader } from './paper-tape.ts';

const design = (name) => ({ name, frameTime: 5 * MILLISECOND, onStopped: () => {} });
const tapeOf = (...frames) => ({ kind: 'paper-tape', frames: Uint8Array.from(frames) });

function readerWith(tape, scheduler = new Scheduler()) {
  const reader = new PaperTapeReader(scheduler, design('paper-reader'));
  reader.load(tape);
  return reader;
}

test('what is punched reads back, in pieces of any size, at the frame time', () => {
  const check = (pieces, most) => {
    const scheduler = new Scheduler();
    const punch = new PaperTapePunch(scheduler, design('paper-punch'));
    for (const piece of pieces) {
      punch.punch(piece);
      settle(scheduler);
    }
    const reader = readerWith(punch.contents(), scheduler);
    const read = [];
    while (reader.framesLeft > 0) {
      read.push(...reader.read(most));
      settle(scheduler);
    }
    expect([read, scheduler.now]).toEqual([pieces.flat(), 2 * read.length * 5 * MILLISECOND]);
  };
  fc.assert(fc.property(fc.array(fc.array(fc.nat(255))), fc.integer({ min: 1, max: 9 }), check));
});

test('a read ends after a stop frame, at its count, or with the tape', () => {
  const reader = readerWith(tapeOf(9, 1, 9, 2, 3, 4, 5));
  const read = () => [...reader.read(3, (frame) => frame === 9)];
  expect([read(), read(), read(), read(), read()]).toEqual([[9], [1, 9], [2, 3, 4], [5], []]);
});

test('a new tape starts at its beginning, and is taken back only if it is unread', () => {
  const reader = readerWith(tapeOf(1, 2));
  reader.read(1);
  expect(reader.takeBack(tapeOf(1, 2))).toBe(false);
  expect(() => reader.load(deckOf([]))).toThrow('paper-tape reader takes paper tape, not a deck');
  reader.load(tapeOf(3, 4, 5));
  expect([reader.framesLeft, reader.takeBack(tapeOf(3, 4, 5)), reader.length]).toEqual([
    3,
    true,
    0,
  ]);
});

test('a roll is 1,000 feet at ten frames to the inch', () => {
  const punch = new PaperTapePunch(new Scheduler(), design('paper-punch'));
  punch.punch(Array.from({ length: 1000 * 12 * 10 - 1 }, () => 0));
  expect(punch.isOutOfTape).toBe(false);
  punch.punch([0]);
  expect(punch.isOutOfTape).toBe(true);
  punch.clear();
  expect([punch.isOutOfTape, punch.view().position]).toEqual([false, 0]);
});
