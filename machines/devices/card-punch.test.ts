import { expect, test } from 'vitest';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { BLANK_CARD, cardOf } from '../media/cards/card.ts';
import { deckOf } from '../media/medium.ts';
import { settle } from '../testing/clock.ts';
import { CardPunch } from './card-punch.ts';

function punchWith(...cards) {
  const scheduler = new Scheduler();
  const read = [];
  const punch = new CardPunch(scheduler, {
    name: 'punch',
    width: 80,
    cycleTime: (columns) => (100 + columns) * MILLISECOND,
    onCycleEnd: (card) => read.push(card),
  });
  punch.load(deckOf(cards));
  /** Gives the milliseconds that it took. */
  const cycle = (...order) => (punch.cycle(...order), settle(scheduler) / MILLISECOND);
  return { punch, read, cycle };
}

test('a card is read in its second cycle, and punched over its old holes in its third', () => {
  const { punch, read, cycle } = punchWith(cardOf([0b0011, 8]));
  for (const holes of [[64], [128], [0b0110, 0, 1]]) cycle(holes);
  expect(read).toEqual([null, cardOf([0b0011, 8]), BLANK_CARD]);
  expect(punch.output.contents().cards).toEqual([cardOf([0b0111, 8, 1])]);
});

test('the time goes by the last column with a hole', () => {
  const { cycle } = punchWith();
  expect([[], [0, 0], [1], [1, 0, 1, 0, 0]].map((holes) => cycle(holes))).toEqual([
    100, 100, 101, 103,
  ]);
});

test('selection takes only the card that it was given with, even if a cycle is cut short', () => {
  const { punch, cycle } = punchWith();
  cycle();
  cycle();
  punch.cycle([1]);
  punch.cycle([2], true);
  cycle([3]);
  expect(punch.output.contents().cards).toEqual([cardOf([1]), cardOf([3])]);
  expect(punch.selectStacker.contents().cards).toEqual([cardOf([2])]);
});

test('the cards inside come first in what it holds, and the stock is not counted', () => {
  const cards = [1, 2, 3].map((holes) => cardOf([holes]));
  const { punch, cycle } = punchWith(...cards);
  cycle();
  cycle();
  expect([punch.contents().cards, punch.length, punch.cardsToFeed]).toEqual([cards, 3, 10_001]);
});

test('a runaway program gets five boxes of cards, and clearing brings five more', () => {
  const { punch, cycle } = punchWith();
  for (let cycles = 0; cycles < 10_010; cycles++) cycle([1]);
  expect([punch.output.length, punch.cardsToFeed]).toEqual([5 * 2000, 0]);
  punch.clear();
  expect(punch.cardsToFeed).toBe(5 * 2000);
});
