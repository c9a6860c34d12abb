// The routines as FORTRAN programs meet them.
import { describe, expect, test } from 'vitest';
import { BOTH_MODELS, fixedForm, runSources } from '../../../testing/compiled.ts';

describe.each(BOTH_MODELS)('on the %s', (id) => {
  const printed = (text) => runSources(id, fixedForm(text)).lines.map((line) => line.trim());

  test('a program prints the well-known constants', () => {
    const lines = printed(`
      DOUBLE PRECISION D
      COMPLEX Z
      X = 2
      D = 2
      Z = (-5, 12)
      N = 3
      WRITE (6, 1) SQRT(X), EXP(X/2), ALOG(X), 4*ATAN(X/2), X**(-N)
      WRITE (6, 2) DSQRT(D), DEXP(D / 2), DLOG(D)
      WRITE (6, 1) CSQRT(Z), CABS(Z), Z**N / Z / Z
      1 FORMAT (5F10.6)
      2 FORMAT (3F19.16)
      END`);
    expect(lines.filter(Boolean)).toEqual([
      '1.414214  2.718282  0.693147  3.141593  0.125000',
      '1.4142135623730950 2.7182818284590452 0.6931471805599453',
      '2.000000  3.000000 13.000000 -5.000000 12.000000',
    ]);
  });

  test.each([
    ['X = SQRT(X - 1)', 'SQRT OF A NEGATIVE NUMBER'],
    ['D = DLOG(D)', 'LOGARITHM OF ZERO'],
    ['D = 1 / D', 'DIVISION BY ZERO'],
    ['Z = (1, 1) / Z', 'DIVISION BY ZERO'],
    ['Z = (Z + 10)**(N + 50)', 'THE RESULT OF ** IS TOO LARGE'],
  ])('%s ends with its cause and line', (statement, cause) => {
    const text = printed(`DOUBLE PRECISION D\nCOMPLEX Z\n${statement}\nPRINT *, X, D, Z\nEND`);
    expect(text.join('\n')).toContain(cause);
    expect(text.join('\n')).toMatch(/LINE 3\b/);
  });
});
