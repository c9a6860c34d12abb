import { expect, test } from 'vitest';
import { textCards } from '../../testing/bench.ts';
import { punches } from './card.ts';
import { CODE_029, interpret } from './codes.ts';
import { Keypunch } from './keypunch.ts';

function atKeypunch(text?) {
  const deck = { cards: text ? [...textCards(text)] : [], index: 0 };
  const keypunch = new Keypunch({
    current: () => deck.cards[deck.index],
    add: (card) => deck.cards.push(card),
    replace: (card) => (deck.cards[deck.index] = card),
    advance: () => deck.index++,
  });
  const type = (keys) =>
    [...keys].forEach((key) =>
      key === '\n' ? keypunch.feed() : keypunch.key(CODE_029.holesOf.get(key)),
    );
  return { keypunch, type, texts: () => deck.cards.map((card) => interpret(card).trimEnd()) };
}

test('nothing is punched until FEED, so a slip can be taken back', () => {
  const { keypunch, type, texts } = atKeypunch();
  type('CARX');
  keypunch.backspace();
  expect(texts()).toEqual([]);
  type('D\n');
  expect(texts()).toEqual(['CARD']);
});

test('multi-punch piles holes into one column', () => {
  const { keypunch, type } = atKeypunch();
  keypunch.multiPunch(true);
  type('&29');
  keypunch.multiPunch(false);
  expect([keypunch.card.charCodeAt(0), keypunch.column]).toEqual([punches('12-2-9'), 1]);
});

test('duplication copies a column or the rest of the card', () => {
  const { keypunch, type, texts } = atKeypunch();
  type('ABCDEF\n');
  keypunch.duplicate('column');
  type('-');
  keypunch.duplicate('field');
  type('\n');
  expect(texts()).toEqual(['ABCDEF', 'A-CDEF']);
});

test('a program card duplicates, skips, shifts and right-justifies by field', () => {
  const { keypunch, type, texts } = atKeypunch();
  type('77\n');
  keypunch.setSwitches({ load: 'program' });
  type(`0&-1AAA &&&-${'&'.repeat(68)}\n`);
  expect([keypunch.column, keypunch.isAlpha]).toEqual([3, true]);
  type('AB');
  keypunch.skip();
  expect([keypunch.column, keypunch.isAlpha]).toEqual([7, false]);
  type('41');
  keypunch.rightJustify(true);
  expect(keypunch.column).toBe(80);
  type('\n');
  expect(texts()).toEqual(['77', '77 AB  004J']);
  keypunch.setSwitches({ program: 1 });
  expect(keypunch.hasProgram).toBe(false);
});

test('a card can be taken in, typed over and replaced', () => {
  const { keypunch, type, texts } = atKeypunch('MVC A,B\nNEXT');
  keypunch.correct();
  keypunch.position(2);
  type('N\n');
  expect(texts()).toEqual(['MVN A,B', 'NEXT']);
});

test('verifying locks at a difference until it is corrected or cleared', () => {
  const { keypunch, type, texts } = atKeypunch('ABC\nDEF');
  keypunch.setSwitches({ isVerifying: true });
  type('AXC\n');
  expect(keypunch.column).toBe(1);
  keypunch.correct();
  type('C\nZ');
  keypunch.clear();
  type('DEF\n');
  expect(texts()).toEqual(['AXC', 'DEF']);
});
