// Compiles small programs, and runs them on both models.
import { expect, it } from 'vitest';
import { BOTH_MODELS, runSources } from '../../../families/1100/testing/compiled.ts';
import { compileAlgol } from '../compiler.ts';

/** `p` and `r` print an integer and a real, and `b` prints 1 or 0. The program's lines keep their numbers. */
export const withPrinting = (statements) =>
  'begin procedure p(i); value i; integer i; outinteger(1, i); ' +
  'procedure r(x); value x; real x; outreal(1, x); ' +
  `procedure b(t); value t; Boolean t; p(if t then 1 else 0); begin ${statements} end end`;

const squeezed = (text) => text.trim().replace(/\s+/g, ' ');

/** What is printed, with each run of blanks and ends of lines made one blank. */
export function printed(id, source, { others, ...options } = {}) {
  return squeezed(runSources(id, { 'test.alg': source, ...others }, options).lines.join(' '));
}

export function prints(title, statements, expected, options = {}) {
  it.each(BOTH_MODELS)(`${title}, on the %s`, (id) =>
    expect(printed(id, withPrinting(statements), options)).toBe(squeezed(expected)),
  );
}

export function complaints(source) {
  const { diagnostics } = compileAlgol(source.split('\n'), {});
  return diagnostics.map(({ line, column, message }) => `${line}:${column}: ${message}`);
}
