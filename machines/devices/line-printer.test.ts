import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MILLISECOND, Scheduler } from '../core/scheduler.ts';
import { parseLoop } from '../media/paper/loop.ts';
import { settle } from '../testing/clock.ts';
import { LinePrinter } from './line-printer.ts';

/** Ten lines to a form. Counting from 0, home is line 1, code 3 line 4 and overflow line 8. */
function threaded() {
  const scheduler = new Scheduler();
  const events = [];
  const note = (event) => () => events.push([event, scheduler.now / MILLISECOND]);
  const printer = new LinePrinter(scheduler, {
    name: 'printer',
    moveTime: (lines) => (10 + 5 * lines) * MILLISECOND,
    onStruck: note('struck'),
    onPaperStopped: note('stopped'),
  });
  printer.fitLoop(parseLoop('10,2=7,5=3,9=1'));
  const print = (text) => {
    printer.strike(text, 80 * MILLISECOND);
    settle(scheduler);
  };
  return { printer, scheduler, events, print };
}

test('printing begins at home, and overprints until the paper is spaced', () => {
  const { printer, scheduler, events, print } = threaded();
  print('TOTAL  ');
  printer.space(0);
  print('_____');
  printer.space(2);
  settle(scheduler);
  print(' 12');
  const strikes = [
    { line: 1, text: 'TOTAL' },
    { line: 1, text: '_____' },
    { line: 3, text: ' 12' },
  ];
  expect(printer.contents()).toEqual({ kind: 'listing', linesPerForm: 10, strikes });
  expect(events.join(' ')).toBe('struck,80 struck,160 stopped,180 struck,260');
});

test('spacing senses overflow when it reaches or passes that line, and not as it leaves', () => {
  const check = (spacings) => {
    const { printer } = threaded();
    const formsOverflowed = (line) => Math.floor((line + 2) / 10);
    let line = 1;
    for (const lines of spacings) {
      expect(printer.space(lines)).toBe(formsOverflowed(line + lines) > formsOverflowed(line));
      line += lines;
    }
  };
  fc.assert(fc.property(fc.array(fc.nat(12)), check));
});

test('a skip goes to the next line with its code, or stays if that line is clean', () => {
  const { printer, print } = threaded();
  for (const code of [7, 7, 3, 3, 1, 7]) {
    expect(printer.skipTo(code)).toBe(true);
    print('X');
  }
  expect(printer.contents().strikes.map(({ line }) => line)).toEqual([1, 11, 14, 24, 28, 31]);
});

test('a skip to a code that the loop lacks feeds two forms and fails', () => {
  const { printer, scheduler } = threaded();
  expect([printer.skipTo(5), printer.isPaperMoving]).toEqual([false, true]);
  scheduler.idle(55 * MILLISECOND);
  expect(printer.view().line).toBe(11);
  expect([settle(scheduler), printer.view().line]).toEqual([55 * MILLISECOND, 21]);
});

test('a new loop moves no paper that has been printed on', () => {
  const { printer, print } = threaded();
  print('A');
  printer.fitLoop(parseLoop('10,6=7'));
  expect(printer.view().line).toBe(1);
  printer.clear();
  expect(printer.view()).toMatchObject({ line: 5, strikeCount: 0, listingNumber: 1 });
});

test('a box of 3,500 forms runs out, by spacing or by overprinting', () => {
  const [spaced, overprinted] = [threaded(), threaded()];
  spaced.printer.space(3500 * 66 - 2);
  for (let count = 1; count < 3500 * 66; count++) overprinted.print('');
  const areLow = () => [spaced, overprinted].map(({ printer }) => printer.isPaperLow);
  expect(areLow()).toEqual([false, false]);
  spaced.printer.space(1);
  overprinted.print('');
  expect(areLow()).toEqual([true, true]);
});
