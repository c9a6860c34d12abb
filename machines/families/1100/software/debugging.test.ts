// The debugger, on a compiled program.
import { describe, expect, test } from 'vitest';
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

describe.each(BOTH_MODELS)('on the %s', (id) => {
  const stoppedAt = (line) => loadSources(id, SOURCE).do(`break :${line}`, 'boot', 'nobreak');
  const shown = (bench, name = '') => {
    bench.said.length = 0;
    return bench.do(`show ${name}`).said.map((line) => line.replace(/ +/g, ' '));
  };
  const lineOf = ({ station, machine }) => station.examiner.site(machine.nextAddress).line;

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
