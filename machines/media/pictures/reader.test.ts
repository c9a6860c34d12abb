import { describe, expect, test } from 'vitest';
import { textCards } from '../../testing/bench.ts';
import { BLANK_CARD, cardOf } from '../cards/card.ts';
import { Brush, drawCards } from './drawing.ts';
import { checkedHeader, upright } from './header.ts';
import { blankPicture, reduced } from './picture.ts';
import { readCardAt, readPicture } from './reader.ts';
import { doubtfulColumns, doubtsOf, isSeenFaceUp, turnedReading } from './reading.ts';
import { photograph } from './testing/photographs.ts';

const [HELLO] = textCards('      PRINT 10, (X(I), I = 1, 9)');
const cardsIn = (picture) => readPicture(picture).cards.map(({ card }) => card);
/** The first card of a short drawn deck lies half an inch in, at 184 pixels to the inch. */
const brushOn = (picture) => new Brush(picture, 184, [0.5, 0.5]);

describe('photographs', () => {
  test.each([
    [1, { light: 'dark ground', isFaceDown: false, cutSide: 'right', hasThumb: true }],
    [2, { light: 'light ground', isFaceDown: true, cutSide: 'left' }],
    [3, { light: 'from behind', cutSide: 'left' }],
    [17, { light: 'dark ground', isFaceDown: false }],
  ])('seed %i, %o', (seed, given) => {
    const { scene, picture } = photograph(seed, { ...given, size: 1100 });
    const { cards } = readPicture(picture);
    expect(cards.map(({ card }) => card)).toEqual([scene.card]);
    expect(isSeenFaceUp(cards[0])).toBe(!scene.isFaceDown);
  });

  test('a binary card lit from behind may be either way up, until the user says', () => {
    const card = cardOf(Array.from({ length: 80 }, (_, column) => (column * 1237 + 5) & 0o5353));
    const given = { card, light: 'from behind', isFaceDown: true, cutSide: 'right', size: 1000 };
    const { picture } = photograph(5, given);
    expect(readPicture(picture).cards[0].isSettled).toBe(false);
    expect(readPicture(picture, 'down').cards).toMatchObject([{ card, isSettled: true }]);
  });

  test('one that is blurred, small or of no card is refused with advice', () => {
    const { picture } = photograph(1, { blur: 0.05, size: 800 });
    expect(() => readPicture(picture)).toThrow(/too blurred.*hold the camera still/);
    expect(() => readPicture(reduced(drawCards([HELLO, HELLO, HELLO]), 5))).toThrow(/too small/);
    const envelope = blankPicture(900, 600);
    new Brush(envelope, 100).fill([4.5, 3], [7.375, 3.25], [150, 120, 80]);
    expect(() => readPicture(envelope)).toThrow(/no punched card.*plain dark ground/);
  });
});

describe('drawn cards', () => {
  test('are read back in order, with no doubts', () => {
    const deck = [...textCards('1\n 22\nTHREE\n4\n5\n6'), cardOf(Array(80).fill(0o7777)), HELLO];
    const { cards, cautions } = readPicture(drawCards(deck));
    expect(cards.map(({ card }) => card)).toEqual(deck);
    expect([...cautions, ...cards.flatMap(doubtsOf)]).toEqual([]);
  });

  test('may have 90 columns, or no holes', () => {
    const round = cardOf(
      Array.from({ length: 90 }, (_, column) => column % 64),
      90,
    );
    expect(cardsIn(drawCards([round]))).toEqual([round]);
    const [blank] = readPicture(drawCards([BLANK_CARD])).cards;
    expect([blank.card, doubtsOf(blank)]).toEqual([BLANK_CARD, [expect.stringMatching(/blank/)]]);
  });

  test('have doubtful columns where a thumb hides them', () => {
    const picture = drawCards([HELLO]);
    // Columns 51 to 55 have their centres from 4.601 to 4.949 inches.
    brushOn(picture).fill([4.775, 0.2], [0.42, 1], [200, 140, 120]);
    const columns = doubtfulColumns(readPicture(picture).cards[0]);
    expect(columns).toEqual(expect.arrayContaining([51, 52, 53, 54, 55]));
    expect(columns.length).toBeLessThan(10);
  });

  test('that touch are not passed over in silence', () => {
    const picture = drawCards([HELLO, HELLO, HELLO]);
    brushOn(picture).fill([3.6875, 7.25], [7.375, 1], [236, 225, 192]);
    const { cards, cautions } = readPicture(picture);
    expect([cards.length, cautions]).toEqual([1, [expect.stringMatching(/may be a card/)]]);
  });

  test('are read between given corners, which follow the card when it is turned', () => {
    const picture = drawCards([HELLO]);
    const reading = readCardAt(picture, [
      [93, 91],
      [1450, 92],
      [1448, 691],
      [92, 690],
    ]);
    expect(reading.card).toBe(HELLO);
    const turned = turnedReading(reading, { swapsEnds: true, swapsEdges: false });
    expect(turned.card).toBe([...HELLO].reverse().join(''));
    expect(readCardAt(picture, turned.corners).card).toBe(turned.card);
  });
});

describe('headers', () => {
  const exif = [0xff, 0xe1, 0, 30, ...Buffer.from('Exif\0\0II*\0'), 8, 0, 0, 0, 1, 0];
  const tag = [0x12, 1, 3, 0, 1, 0, 0, 0, 6, 0, 0, 0];
  const frame = (high) => [0xff, 0xc0, 0, 8, 8, high, 0, high, 16, 1];
  const jpeg = (...parts) => Uint8Array.from([0xff, 0xd8, ...parts.flat()]);

  test('give the size and the orientation', () => {
    const header = { kind: 'JPEG', width: 528, height: 512, orientation: 6 };
    expect(checkedHeader(jpeg(exif, tag, frame(2)))).toEqual(header);
  });

  test('refuse too many pixels or scans', () => {
    expect(() => checkedHeader(jpeg(frame(32)))).toThrow('8208 by 8192 pixels, over the limit');
    const scans = Array(101).fill([0xff, 0xda, 0, 2]);
    expect(() => checkedHeader(jpeg(frame(2), ...scans))).toThrow('100 scans');
  });

  // Exif says on which sides the stored first row and first column are to be seen.
  test.each(
    ['123456', '321654', '654321', '456123', '142536', '415263', '635241', '362514'].map(
      (seen, index) => [index + 1, seen],
    ),
  )('orientation %i shows rows 123 and 456 as %s', (orientation, seen) => {
    const data = new Uint8Array(Uint32Array.of(1, 2, 3, 4, 5, 6).buffer);
    const picture = upright({ width: 3, height: 2, data }, orientation);
    expect(new Uint32Array(picture.data.buffer).join('')).toBe(seen);
    expect(picture.width).toBe(orientation < 5 ? 3 : 2);
  });
});
