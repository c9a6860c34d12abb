// The card utilities that the models share, on random decks.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findModel, MODELS } from './catalog.ts';
import { readCardFile } from './media/cards/card-file.ts';
import { cardOf, columnsOf, isBlank } from './media/cards/card.ts';
import { encode } from './testing/bench.ts';
import { runUtility } from './testing/library.ts';

/** These readers give characters, and no image of the holes. */
const TEXT_ONLY = ['csp', '1100-60'];
const sample = (arbitrary) => fc.sample(fc.noBias(arbitrary), 1)[0];
const several = (arbitrary, length) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

function paperOf({ machine: { units } }) {
  const { output } = units.printer.output.length > 0 ? units.printer : units.typewriter;
  return output.contents().strikes.flatMap(({ text }) => text.trimEnd() || []);
}

describe.each(MODELS)('$id', (model) => {
  const { cardWidth, cardCode } = model;
  const punch = (lines) =>
    readCardFile('data.txt', encode(`${lines.join('\n')}\n`), { usualCode: cardCode }).cards;
  const anyLine = several(
    fc.constantFrom(...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,-/'),
    cardWidth,
  );
  const lines = sample(several(anyLine, 3)).map((line) => line.join('').trimEnd());
  const holes = fc.nat(cardWidth === 80 ? 0o7777 : 0o77);
  const deck = TEXT_ONLY.includes(model.id)
    ? punch(lines)
    : sample(several(several(holes, cardWidth), 3)).map((columns) => cardOf(columns, cardWidth));

  test('list prints every column, and goes on past a blank card and the foot of the page', () => {
    const numbers = Array.from({ length: 70 }, (_, index) => `  ${index}`);
    const bench = runUtility(model, 'list', punch([...lines, '']), punch(numbers));
    expect(paperOf(bench)).toEqual([...lines, ...numbers]);
  });

  test('reproduce copies every hole, and a blank card', () => {
    const cards = [cardOf([], cardWidth), ...deck];
    const { punched } = runUtility(model, 'reproduce', cards);
    expect(punched.slice(0, cards.length)).toEqual(cards);
    expect(punched.slice(cards.length).every(isBlank)).toBe(true);
  });

  if (model.family === 'solid-state')
    test('dump prints every hole, row by row', () => {
      const rows = cardWidth === 80 ? 12 : 6;
      const picture = deck.flatMap((card) =>
        Array.from({ length: rows }, (_, row) =>
          columnsOf(card)
            .map((column) => (column >> (rows - 1 - row)) & 1)
            .join(''),
        ),
      );
      const printed = paperOf(runUtility(model, 'dump', deck)).map((line) =>
        line.replace(/^(.{40})0{5}(.{45})0{5}(.{5})$/, '$1$2$3').replaceAll(/[245]/g, '1'),
      );
      expect(printed).toEqual(picture);
    });

  if (TEXT_ONLY.includes(model.id) || model.family === 'solid-state') return;
  test('dump prints every hole', () => {
    const octal = deck.flatMap(columnsOf).map((column) => column.toString(8).padStart(4, '0'));
    expect(
      paperOf(runUtility(model, 'dump', deck))
        .join(' ')
        .split(/ +/),
    ).toEqual(octal);
  });
});

test('the 1100/60 lists control cards, and does not obey them', () => {
  const lines = ['@RUN X', '@EOF', '@ADD Y', '@END', '@FIN', 'LAST'];
  const { cards } = readCardFile('data.txt', encode(lines.join('\n')), { usualCode: 'fieldata' });
  expect(paperOf(runUtility(findModel('1100-60'), 'list', cards))).toEqual(lines);
});

test.each([
  ['csp', /^C1 F1 4B 40 /],
  ['1100-60', /^066175050505 /],
])('the %s dumps "A1." in its own code', (id, start) => {
  const model = findModel(id);
  const { cards } = readCardFile('data.txt', encode('A1.\n'), { usualCode: model.cardCode });
  expect(paperOf(runUtility(model, 'dump', cards))[0]).toMatch(start);
});
