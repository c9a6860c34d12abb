import { expect, test } from 'vitest';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { settle } from '../testing/clock.ts';
import { asciiOfKey, capitalKey, strikeOfAscii } from './ascii.ts';
import { Typewriter } from './typewriter.ts';

/** Five columns wide, with a control that echoes each key and stops listening at Return. */
function echoing() {
  const scheduler = new Scheduler();
  const idleAt = [];
  const typewriter = new Typewriter(scheduler, {
    name: 'console',
    columns: 5,
    characterTime: 100 * MILLISECOND,
    returnTime: 350 * MILLISECOND,
    keyFor: capitalKey,
    onKey(key) {
      typewriter.print(key);
      typewriter.listen(key !== '\n');
    },
    onIdle: () => idleAt.push(scheduler.now / MILLISECOND),
  });
  const paper = () => {
    settle(scheduler);
    return [...typewriter.contents().strikes.map(({ text }) => text), typewriter.view().current];
  };
  return { typewriter, idleAt, paper };
}

test('each character and each return takes its time, and then the control is told once', () => {
  const { typewriter, idleAt, paper } = echoing();
  typewriter.print('AB ');
  typewriter.print('\nC');
  expect([paper(), idleAt]).toEqual([['AB', 'C'], [4 * 100 + 350]]);
});

test.each([
  ['ABCDEFG', ['ABCDE', 'FG']],
  ['ABCDE G', ['ABCDE', ' G']],
  ['ABCDE\nF', ['ABCDE', 'F']],
  ['ABCDE\bF', ['ABCDF']],
  ['\bA', ['A']],
])('at the margins, %j', (text, lines) => {
  const { typewriter, paper } = echoing();
  typewriter.print(text);
  expect(paper()).toEqual(lines);
});

test('keys struck early wait for the program to listen, and for its prompt', () => {
  const { typewriter, paper } = echoing();
  typewriter.type('a\nb\n');
  expect(paper()).toEqual(['']);
  typewriter.print('? ');
  typewriter.listen(true);
  expect([paper(), typewriter.hasKeysAhead]).toEqual([['? A', ''], true]);
  typewriter.listen(true);
  expect([paper(), typewriter.hasKeysAhead]).toEqual([['? A', 'B', ''], false]);
});

test.each([
  ['A{', 'the console has no key for "{"'],
  ['A\u00a0', 'no key for U+00A0'],
  ['A'.repeat(65_537), 'at most 65536 keys typed ahead'],
])('text that cannot be typed is refused whole (%#)', (text, cause) => {
  const { typewriter } = echoing();
  expect(() => typewriter.type(text)).toThrow(cause);
  expect(typewriter.hasKeysAhead).toBe(false);
});

test('the roll holds 30,000 lines, and tearing it off keeps the unfinished one', () => {
  const { typewriter, paper } = echoing();
  const isOutAfter = (text) => (typewriter.print(text), paper(), typewriter.isOutOfPaper);
  expect(['\n'.repeat(29_999), '\nA'].map(isOutAfter)).toEqual([false, true]);
  typewriter.clear();
  expect([paper(), typewriter.isOutOfPaper]).toEqual([['A'], false]);
});

test('ASCII loses its parity bit and its small letters, and most controls print nothing', () => {
  const bytes = [0x41, 0xc1, 0x7a, 0x20, 0x0a, 0x08, 0x0d, 0x1f, 0x7f];
  expect(bytes.map(strikeOfAscii)).toEqual(['A', 'A', 'Z', ' ', '\n', '\b', '', '', '']);
  expect(['A', '\n', '\b'].map(asciiOfKey)).toEqual([0x41, 0x0d, 0x7f]);
});
