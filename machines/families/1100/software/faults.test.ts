// How a compiled program ends when something is wrong with it.
import { describe, expect, test } from 'vitest';
import { BOTH_MODELS, fixedForm, loadSources, runSources } from '../testing/compiled.ts';

const calling = (statements) =>
  fixedForm(`PRINT *, 'BEFORE'
    CALL WORK(0, 1E30)
    PRINT *, 'AFTER'
    END
    SUBROUTINE WORK(K, X)
    DIMENSION A(3)
    ${statements}
    END`);

describe.each(BOTH_MODELS)('on the %s', (id) => {
  test.each([
    ['Y = X * X', 'OVERFLOW'],
    ['N = 1 / K', 'DIVISION BY ZERO'],
    ['Y = X / K', 'DIVISION BY ZERO'],
    ['Y = DBLE(X) / K', 'DIVISION BY ZERO'],
    ['Y = CMPLX(X, X) * X', 'OVERFLOW'],
    ['N = X', 'TOO LARGE TO BECOME AN INTEGER'],
    ['Y = SQRT(-X)', 'NEGATIVE'],
    ['A(K - 12) = 1', 'SUBSCRIPT -12 IS OUTSIDE THE BOUNDS OF A'],
    ['CALL PLOTS(X)', 'MISSING SUBROUTINE OR FUNCTION PLOTS'],
  ])('%s ends with its cause, its line and its caller', (statement, cause) => {
    const bench = loadSources(id, calling(statement), { isChecked: true });
    const places = `\n  at test.f:7: ${statement}\n  called from test.f:2: CALL WORK(0, 1E30)`;
    expect(() => bench.do('boot')).toThrow(places);
    expect(bench.machine.status().reason).toContain(cause);
    expect(bench.lines.map((line) => line.trim())).toEqual([
      'BEFORE',
      expect.stringContaining(cause),
      'AT LINE 7 OF WORK',
      'CALLED FROM LINE 2 OF MAIN',
    ]);
  });

  test('an underflow gives zero, and a routine that is missing but not called does no harm', () => {
    const { lines, warnings } = runSources(id, calling('IF (1 / X / X .NE. 0) CALL PLOTS'));
    expect(lines.map((line) => line.trim())).toEqual(['BEFORE', 'AFTER']);
    expect(warnings).toEqual([
      expect.stringMatching(/^test.f:7:34: warning: there is no .* PLOTS/),
    ]);
  });

  test('an endless loop is stopped at the limit, with its line', () => {
    const bench = loadSources(id, calling('1 IF (K .EQ. 0) GO TO 1'));
    bench.station.instructionLimit = 300_000;
    expect(() => bench.do('boot')).toThrow(
      'instructions.\n  at test.f:7: 1     IF (K .EQ. 0) GO TO 1',
    );
  });

  test.each([
    [
      'DIMENSION B(300, 300)\nB(1, K) = 0',
      /test.f:7:\d+: B is too large for storage: it needs 90000/,
    ],
    [
      'DIMENSION B(30000), C(35000)\nB(K) = C(K)',
      /test.f:7:1: the program is too large .* is C, with 35000/,
    ],
  ])('too much storage is refused at its declaration', (statements, message) => {
    expect(() => loadSources(id, calling(statements))).toThrow(message);
  });

  test('nearly all of storage can be used', () => {
    const { lines } = runSources(
      id,
      calling('DIMENSION B(60000)\nB(60000) = 2\nPRINT *, INT(B(K + 60000))'),
    );
    expect(lines.map((line) => line.trim())).toEqual(['BEFORE', '2', 'AFTER']);
  });
});

test('a routine that two sources define is refused at the second', () => {
  const sources = {
    'one.f': calling(''),
    'two.f': fixedForm('C = 1\nSUBROUTINE WORK\nEND').replace(/^.*/, 'C'),
  };
  expect(() => loadSources('1107', sources)).toThrow(
    'two.f:2:1: an earlier source has a routine called WORK',
  );
});

test('routines without a main program are refused', () => {
  expect(() => loadSources('1107', fixedForm('SUBROUTINE S\nEND'))).toThrow(
    'there is no main program',
  );
});

test('a negative number may be raised to a REAL constant that is whole', () => {
  const { lines } = runSources(
    '1107',
    fixedForm('X = -3\nPRINT *, INT(X ** 2.), INT(X ** 5.0)\nEND'),
  );
  expect(lines[0].trim().split(/ +/)).toEqual(['9', '-243']);
});
