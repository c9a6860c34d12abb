import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { floating } from '../../../../languages/intermediate/build.ts';
import { decimalRatio, ratioOf } from '../../../../languages/intermediate/ratio.ts';
import { octal } from '../../testing/bench.ts';
import { BOTH_MODELS, fixedForm, runSources } from '../../testing/compiled.ts';
import { wordsOfConstant } from './constants.ts';

const printed = (id, sources, options) => {
  const { lines, status } = runSources(id, sources, options);
  expect(status.state).toBe('halted');
  return lines.map((line) => line.trim().replace(/ +/g, ' '));
};

describe('constants', () => {
  test('log10(2) has the words that the PORT library gives for the 1100', () => {
    const words = wordsOfConstant(floating('double', decimalRatio('0.30102999566398119521373889')));
    expect(words.map(octal)).toEqual(['177746420232', '411757177572']);
  });

  test('a real is the nearest that its 27 bits can be', () => {
    const whole = fc.bigInt(1n, 10n ** 30n);
    fc.assert(
      fc.property(whole, whole, (top, bottom) => {
        const word = BigInt(wordsOfConstant(floating('real', ratioOf(top, bottom)))[0]);
        const [fraction, unit] = [word % 2n ** 27n, 2n ** (word >> 27n)];
        const error = fraction * unit * bottom - top * 2n ** 155n;
        expect(fraction >= 2n ** 26n).toBe(true);
        expect(2n * (error < 0n ? -error : error) <= unit * bottom).toBe(true);
      }),
    );
  });
});

describe.each(BOTH_MODELS)('on the %s', (id) => {
  test('each comparison of each type agrees with plain numbers, and -0 is 0', () => {
    const values = [-30_000_000_000, -2, -1, -0, 0, 1, 2, 30_000_000_000];
    const six = (a, b) =>
      ['LT', 'LE', 'EQ', 'NE', 'GE', 'GT'].map((name) => `${a}.${name}.${b}`).join();
    const source = fixedForm(`DIMENSION K(8), X(8)
      DOUBLE PRECISION D(8)
      DATA K /-30000000000, -2, -1, O777777777777, 0, 1, 2, 30000000000/
      DO 1 I = 1, 8
      X(I) = K(I)
      1 D(I) = K(I)
      X(4) = -X(5)
      D(4) = -D(5)
      DO 2 I = 1, 8
      ${['K', 'X', 'D'].map((name) => `CALL ${name}S(${name}(I), ${name})`).join('\n')}
      2 CONTINUE
      END
      ${Object.entries({ K: 'INTEGER', X: 'REAL', D: 'DOUBLE PRECISION' })
        .map(
          ([name, type]) => `SUBROUTINE ${name}S(A, B)
          ${type} A, B(8)
          DO 1 J = 1, 8
          C = 0
          1 PRINT 2,${six('A', 'B(J)').replaceAll(',', '\n+,')}
          ${['0', '1', '-1'].map((each) => `PRINT 2,${six('A', each)}`).join('\n')}
          2 FORMAT (1X, 6L1)
          END`,
        )
        .join('\n')}`).replaceAll('      +', '     +');
    const row = (a, b) =>
      [a < b, a <= b, a === b, a !== b, a >= b, a > b].map((is) => (is ? 'T' : 'F')).join('');
    const rows = (a) => [...values, 0, 1, -1].map((b) => row(a, b));
    expect(printed(id, source)).toEqual(
      values.flatMap((a) => [...rows(a), ...rows(a), ...rows(a)]),
    );
  });

  test('conversions cut towards zero, and the extremes of doubles look at both words', () => {
    const source = fixedForm(`DOUBLE PRECISION D, E
      X = -7.9
      D = 34359738367.5D0
      E = D + 1D-6
      PRINT *, INT(X), INT(-X), INT(X / 1E30), INT(D), INT(-D)
      N = -34359738367
      PRINT '(F14.1, F6.1)', DBLE(N), FLOAT(INT(X))
      PRINT *, MAX(D, E) .EQ. E, MIN(E, D) .EQ. D, MIN(-D, -E) .EQ. -E
      END`);
    expect(printed(id, source)).toEqual([
      '-7 7 0 34359738367 -34359738367',
      '-34359738367.0 -7.0',
      'T T T',
    ]);
  });

  test('FORTRAN and SLEUTH II call each other, and the caller keeps its registers', () => {
    const main = fixedForm(`DIMENSION K(3)
      DATA K /1, 20, 300/
      PRINT *, KEEP(K)
      END
      FUNCTION ISUM(K, N)
      DIMENSION K(N)
      ISUM = 0
      DO 1 I = 1, N
      1 ISUM = ISUM + K(I)
      END`);
    const keep = `          AXR$
$(1)
KEEP*     SX    X11,BACK
          LA,U  A0,*0,X11
          SA,H2 A0,$+5
          LX,U  X1,4000
          LA,U  A6,50000
          LR    R4,(600000)
          LMJ   X11,ISUM
          +     0
          +     (3)
          +     0
          AA    A0,X1
          AA    A0,A6
          AA    A0,R4
          LX    X11,BACK
          J     2,X11
$(0)
BACK      RES   1
          END`;
    expect(printed(id, { 'main.f': main, 'keep.asm': keep })).toEqual(['654321']);
  });

  test.each([
    ['S = S + X(IX) * Y(IY)', 4],
    ['Y(IY) = Y(IY) + S * X(IX)', 5],
  ])('%s takes %i instructions an element, as it would by hand', (statement, each) => {
    const countFor = (length) => {
      const source = fixedForm(`DIMENSION X(1000), Y(1000)
        CALL WORK(${length}, X, 1, Y, 1)
        END
        SUBROUTINE WORK(N, X, INCX, Y, INCY)
        DIMENSION X(1), Y(1)
        IX = 1
        IY = 1
        DO 1 I = 1, N
        ${statement}
        IX = IX + INCX
        1 IY = IY + INCY
        END`);
      return runSources(id, source).bench.machine.instructionCount;
    };
    expect(countFor(1000) - countFor(500)).toBe(500 * each);
  });
});
