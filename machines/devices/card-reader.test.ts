import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_CARDS } from '../basics/limits.ts';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { BLANK_CARD, cardOf } from '../media/cards/card.ts';
import { deckOf } from '../media/medium.ts';
import { settle } from '../testing/clock.ts';
import { CardReader } from './card-reader.ts';

const numbered = (...numbers) => numbers.map((number) => cardOf([number]));

function readerWith(cards) {
  const scheduler = new Scheduler();
  const read = [];
  const reader = new CardReader(scheduler, {
    name: 'reader',
    width: 80,
    cycleTime: 150 * MILLISECOND,
    onCycleEnd: (card) => read.push(card),
  });
  reader.load(deckOf(cards));
  const feed = (cycles) => {
    for (let done = 0; done < cycles; done++) {
      reader.cycle();
      settle(scheduler);
    }
  };
  return { reader, scheduler, read, feed };
}

test('the first cycle only fills the wait station, and each takes the cycle time', () => {
  const { reader, scheduler, read, feed } = readerWith(numbered(1, 2));
  feed(4);
  expect(read).toEqual([null, ...numbered(1, 2), null]);
  expect([scheduler.now, reader.length]).toEqual([600 * MILLISECOND, 0]);
});

test('a card reaches the program and the stacker only as its cycle ends', () => {
  const { reader, scheduler, read, feed } = readerWith(numbered(1, 2, 3));
  feed(1);
  reader.cycle();
  scheduler.idle(scheduler.now + 30 * MILLISECOND);
  const [passing, waiting] = numbered(1, 2);
  expect(reader.view()).toMatchObject({ passing, waiting, hopper: 1, stacker: 0, phase: 0.2 });
  expect(read).toEqual([null]);
});

test('no card is lost or put out of order, whenever more are stacked', () => {
  const turn = fc.tuple(fc.array(fc.nat(4095), { maxLength: 5 }), fc.nat(6));
  const check = (turns, from, count) => {
    const { reader, feed } = readerWith([]);
    for (const [numbers, cycles] of turns) {
      reader.load(deckOf(numbered(...numbers)));
      feed(cycles);
    }
    const left = reader.contents().cards;
    const all = numbered(...turns.flatMap(([numbers]) => numbers));
    expect([...reader.output.contents().cards, ...left]).toEqual(all);
    expect(reader.length).toBe(left.length);
    expect(reader.contents(from, from + count).cards).toEqual(left.slice(from, from + count));
  };
  fc.assert(fc.property(fc.array(turn), fc.nat(4), fc.nat(4), check));
});

test('a deck is taken back only while it is whole, and last in the hopper', () => {
  const { reader, feed } = readerWith(numbered(1, 2, 3, 4));
  feed(1);
  const decks = [numbered(1, 2, 3, 4), numbered(2, 3), numbered(3, 4)];
  expect(decks.map((cards) => reader.takeBack(deckOf(cards)))).toEqual([false, false, true]);
  expect(reader.contents().cards).toEqual(numbered(1, 2));
});

test('clearing empties the wait station too, and leaves the stacker', () => {
  const { reader, feed } = readerWith(numbered(1, 2, 3));
  feed(2);
  reader.clear();
  reader.loadBlanks(1);
  expect([reader.contents().cards, reader.output.length]).toEqual([[BLANK_CARD], 1]);
});

test('what does not fit the hopper is refused whole', () => {
  const { reader } = readerWith(numbered(1));
  const mixed = deckOf([BLANK_CARD, cardOf([], 90)]);
  expect(() => reader.load(mixed)).toThrow('takes 80-column cards, not 90-column');
  expect(() => reader.load({ kind: 'reel', blocks: [] })).toThrow('takes cards, not a reel');
  expect(() => reader.loadBlanks(MOST_CARDS)).toThrow(`over its limit of ${MOST_CARDS} cards`);
  expect(reader.length).toBe(1);
});
