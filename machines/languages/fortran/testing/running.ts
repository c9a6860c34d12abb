// Runs a small program on both models, and compares what it prints with what was worked by hand.
import { expect, it } from 'vitest';
import { BOTH_MODELS, runSources } from '../../../families/1100/testing/compiled.ts';
import { deck } from './deck.ts';

/** Printed lines are compared between bars, with each run of blanks made one. */
export function prints(title: string, source: string, expected: string, options = {}) {
  it.each(BOTH_MODELS)(`${title}, on the %s`, (id) => {
    const { lines } = runSources(id, deck(source).join('\n'), options);
    const printed = lines.map((line) => line.trim().replace(/ +/g, ' ')).join(' | ');
    expect(printed).toBe(expected.trim().replace(/\s+/g, ' '));
  });
}
