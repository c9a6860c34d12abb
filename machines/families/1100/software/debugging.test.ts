// The debugger, on a compiled program.
import { describe, expect, test } from 'vitest';
import { boot } from '../testing/bench.ts';
import { BOTH_MODELS, fixedForm, loadSources } from '../testing/compiled.ts';

const SOURCE = fixedForm(`PROGRAM TRIAL
  DIMENSION K(2, 0:2)
  DOUBLE PRECISION D
  COMPLEX Z
  LOGICAL L
  CHARACTER*4 NAMES(2)
  DATA NAMES /'ADA', 'MARY'/, Z /(1.5, -2E-9)/, L /.TRUE./
  D = 1D100 / 4
  K(2, 1) = -7
  CALL TOTAL(K, 6, N)
  IF (L .AND. NAMES(1) .LT. 'B' .AND. Z .NE. 0) X = N / 8.
  END
  SUBROUTINE TOTAL(K, M, N)
  DIMENSION K(M)
  DO 1 I = 1, M
  1 NEAR = NEAR + K(I) + 1
  N = NEAR
  END`);

const shown = (bench, name = '') => {
  bench.said.length = 0;
  return bench.do(`show ${name}`).said.map((line) => line.replace(/ +/g, ' '));
};
const lineOf = ({ station, machine }) => station.examiner.site(machine.nextAddress).line;

describe.each(BOTH_MODELS)('on the %s', (id) => {
  const stoppedAt = (line) => loadSources(id, SOURCE).do(`break :${line}`, 'boot', 'nobreak');

  test('variables are shown by name and type', () => {
    const bench = stoppedAt(12);
    expect(shown(bench)).toEqual([
      'In TRIAL',
      ' at test.f:12: END',
      'D DOUBLE PRECISION 2.5D99',
      'K(2,0:2) INTEGER 0, 0, 0, -7, 0, 0',
      'L LOGICAL .TRUE.',
      'N INTEGER -1',
      "NAMES(2) CHARACTER*4 'ADA ', 'MARY'",
      'X REAL -0.125',
      'Z COMPLEX (1.5, -2.0E-9)',
    ]);
    expect(shown(bench, 'k(2,1)')).toEqual(['K(2,1) = -7']);
    expect(() => shown(bench, 'K(3,1)')).toThrow('K(3,1) is no element of K(2,0:2)');
    expect(() => shown(bench, 'Q')).toThrow('TRIAL has no variable Q');
  });

  test('a loop shows the variables that it keeps in registers, either way in time', () => {
    const bench = stoppedAt(16);
    const state = () => [lineOf(bench), ...shown(bench, 'I'), ...shown(bench, 'NEAR')].join();
    expect(state()).toBe('16,I = 1,NEAR = 0');
    bench.do('statement', 'statement', 'statement', 'statement');
    expect(state()).toBe('16,I = 5,NEAR = -3');
    bench.do('back statement');
    expect(state()).toBe('16,I = 4,NEAR = 3');
    expect(shown(bench, 'K')).toHaveLength(6);
    expect(shown(bench)[2]).toBe(' called from test.f:10: CALL TOTAL(K, 6, N)');
  });

  test('stepping follows the statements, and a variable can be traced to its store', () => {
    const bench = stoppedAt(8);
    expect([1, 2, 3, 4].map(() => lineOf(bench.do('statement')))).toEqual([9, 10, 13, 15]);
    bench.do('until :12', 'back store K(2,1)');
    expect(lineOf(bench)).toBe(9);
  });

  test('the source and its variables survive a snapshot', () => {
    const [first, second] = [stoppedAt(12), loadSources(id, fixedForm('END'))];
    second.station.restore(first.station.snapshot());
    expect(shown(second, 'X')).toEqual(['X = -0.125']);
  });
});

const NESTED = `begin integer n, K; real array a[0 : 1, 1 : 2];
  real procedure f(k, x, y, v); value k; integer k; real x, y; array v;
  begin Boolean last;
    procedure inner;
    begin integer n;
      n := 10 * k;
      v[1, k] := n
    end;
    last := k = 1;
    if last then inner
    else f := f(k - 1, x, y, v)
  end;
  n := 2; K := 7;
  begin real n; n := 1.5;
    f(2, n, n + 1, a)
  end;
  K := n
end`;

describe.each(BOTH_MODELS)('with nested procedures, on the %s', (id) => {
  const loaded = (source = NESTED) => loadSources(id, { 'test.alg': source });
  const stoppedAt = (line) => loaded().do(`break :${line}`, 'boot', 'nobreak');

  test('each name means what it does at that place, in that activation', () => {
    const bench = stoppedAt(7).do('statement');
    expect(shown(bench)).toEqual([
      'In inner',
      ' at test.alg:8: end;',
      ' called from test.alg:10: if last then inner',
      ' called from test.alg:11: else f := f(k - 1, x, y, v)',
      ' called from test.alg:15: f(2, n, n + 1, a)',
      'n INTEGER 10',
      'f REAL 0.0',
      'k INTEGER 1',
      'last BOOLEAN true',
      'v[0:1,1:2] REAL 0.0, 10.0, 0.0, 0.0',
      'x REAL 1.5',
      'y REAL ?',
      'K INTEGER 7',
      'a[0:1,1:2] REAL 0.0, 10.0, 0.0, 0.0',
    ]);
    expect(['K', 'k', 'A[1,1]'].flatMap((name) => shown(bench, name))).toEqual([
      'K = 7',
      'k = 1',
      'a[1,1] = 10.0',
    ]);
    expect([15, 17].flatMap((line) => shown(stoppedAt(line), 'n'))).toEqual(['n = 1.5', 'n = 2']);
  });

  test('stepping goes into calls and out again, either way in time', () => {
    const bench = stoppedAt(15);
    const lines = Array.from({ length: 6 }, () => lineOf(bench.do('statement')));
    expect(lines).toEqual([2, 9, 10, 11, 2, 9]);
    expect(shown(bench, 'k')).toEqual(['k = 1']);
    expect(shown(bench.do('back statement', 'back statement'), 'k')).toEqual(['k = 2']);
  });

  test('the variables are right at every instruction of a call', () => {
    const source =
      'begin integer array a[1 : 1]; procedure q(k, x); value k; integer k; real x;\nif k = 1 then q(k + 1, x + a[1]) else a[1] := x;\nq(1, a[1])\nend';
    const bench = loaded(source).do('break :3', 'boot', 'nobreak');
    const seen = new Set();
    for (; lineOf(bench) !== 4; bench.do('step')) {
      const { name, variables } = bench.station.examiner.whereabouts.view();
      seen.add(`${name} ${variables.map(({ elements }) => elements[0][1]).join()}`);
    }
    expect([...seen].toSorted()).toEqual(['MAIN 0', 'q 1,?,0', 'q 2,?,0']);
  });

  test('the variables can be read after an error', () => {
    const bench = loaded(
      'begin procedure q(k); value k; integer k;\nq(k - 1 + 0 div k);\nq(3) end',
    );
    boot(bench);
    expect(shown(bench, 'k')).toEqual(['k = 0']);
  });
});
