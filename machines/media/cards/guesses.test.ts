// Decks as they were really kept, and the guesses that reading them takes.
import { expect, test } from 'vitest';
import { encode, textCards } from '../../testing/bench.ts';
import { joinBytes } from '../bytes.ts';
import { readCardFile, writeCardFile } from './card-file.ts';
import { cardOf, punches } from './card.ts';

test('a form feed takes no column', () => {
  expect(readCardFile('a.txt', encode('A\n\fB C\n\f\n'))).toMatchObject({
    cards: textCards('A\nB C\n\n'),
    problems: [],
  });
});

test("SIMH's 7-8 card, a marker with text behind it, and a short last column", () => {
  const { cards, problems } = readCardFile('a.dck', encode('~78\n~EOR 17\n~raw400012\n'));
  expect(cards).toEqual(
    [[punches('7-8')], [punches('7-8-9')], [0o4000, 0o12]].map((each) => cardOf(each)),
  );
  expect(problems).toEqual(['a.dck: card 2, column 5: the text after ~eor is dropped']);
});

test.each(['h16', 'cbn'])('text and %s cards may be joined end to end, as for SIMH', (format) => {
  const binary = [cardOf([0o7777, 0o1234]), cardOf([1])];
  const bytes = joinBytes([
    encode('$JOB\n'),
    writeCardFile(`a.${format}`, binary).bytes,
    encode('$END\n'),
  ]);
  expect(readCardFile('a', bytes).cards).toEqual([
    ...textCards('$JOB'),
    ...binary,
    ...textCards('$END'),
  ]);
});

const RUSSIAN = 'Склад 17 гвозди 440\n'.repeat(12);

test.each([
  ['UTF-8', encode(RUSSIAN)],
  ['UTF-16', new Uint8Array(Buffer.from(`\ufeff${RUSSIAN}`, 'utf16le'))],
  [
    'Windows-1251',
    Uint8Array.from(RUSSIAN, (each) => (each < 'А' ? 0 : -0x350) + each.charCodeAt(0)),
  ],
])('Russian in %s is text, whose letters are reported', (_encoding, bytes) => {
  const { cards, problems } = readCardFile('a.txt', bytes);
  expect(cards).toEqual(textCards('      17        440\n'.repeat(12)));
  expect(problems.at(-1)).toContain('132 in all');
});

test('a binary EBCDIC deck is read as one, with a word of warning', () => {
  const bytes = Uint8Array.from({ length: 160 }, (_, index) => (index < 80 ? 0 : 37 * index));
  const { cards, problems } = readCardFile('boot.deck', bytes);
  expect(writeCardFile('a.ebc', cards).bytes).toEqual(bytes);
  expect(problems).toEqual([expect.stringMatching(/read as EBCDIC; --from/)]);
});

test('a code that is guessed is announced if it changes other holes', () => {
  const problems = (text, code) => readCardFile('a.txt', encode(text), { code }).problems;
  expect(problems('A|B\nX[1]')).toEqual([
    expect.stringMatching(/card 2: "\[".* ebcdic.* \|; --code/),
  ]);
  expect([...problems('AB\nX[1]'), ...problems('A|B\nX[1]', 'ebcdic')]).toEqual([]);
});

test('so is a format that is not the one named', () => {
  expect(readCardFile('a.h16', encode('HELLO')).problems).toEqual([
    expect.stringMatching(/as text; --from/),
  ]);
});
