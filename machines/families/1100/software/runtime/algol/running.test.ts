// Input and output, the ends of a run in error, and calls to other languages.
import { describe, expect, it } from 'vitest';
import { printed, prints, withPrinting } from '../../../../../languages/algol/testing/running.ts';
import { linesOn } from '../../../testing/bench.ts';
import { BOTH_MODELS, fixedForm, runSources } from '../../../testing/compiled.ts';

const run = (id, statements, options) =>
  runSources(id, { 'test.alg': withPrinting(statements) }, options);

describe('input and output', () => {
  prints(
    'take numbers and characters from a stream of cards',
    `integer i, k; real x; array a[1 : 2];
     for k := 1, 2, 3 do begin ininteger(0, i); p(i) end;
     for k := 1 step 1 until 7 do begin inreal(0, a[2]); r(a[2]) end;
     inreal(0, i); p(i); ininteger(0, x); r(x);
     for k := 1 step 1 until 5 do begin inchar(0, "ab ", i); p(i) end;
     outchar(1, "xyz", 2); p(length("a\\nb"))`,
    '12 -34359738367 7  -0.5 0.00125 1.25E-5 12345678 1E8 300 0  3 4  2 0 3 1 3 Y3',
    { data: '12,-34359738367\n\n  +007; -.5 .00125 125E-7 12345678 1E8 3#2 0.0\n2.5 4 B?\nA' },
  );

  it.each(BOTH_MODELS)('end lines where told, and part no number, on the %s', (id) => {
    const { lines } = run(
      id,
      'integer i; outstring(1, "a\\nb"); space(1); p(1); newline(1); for i := 1 step 1 until 20 do p(123456)',
    );
    const [first, second] = id === '1107' ? [18, 2] : [19, 1];
    expect(lines).toEqual([
      'A',
      'B 1',
      ...[first, second].map((count) => '123456 '.repeat(count).trim()),
    ]);
  });

  it.each(BOTH_MODELS)('ask before they wait at the terminal of the %s', (id) => {
    const { bench } = run(id, 'integer i; outstring(1, "how many?"); ininteger(0, i); p(2 * i)', {
      isAtTerminal: true,
    });
    const shown = () => linesOn(bench.machine, id === '1107' ? 'typewriter' : 'console').join();
    expect(shown()).toContain('HOW MANY?');
    bench.do('type "21"');
    expect(shown()).toContain('42');
  });
});

describe('a run ends in error', () => {
  it.each([
    ['array a[1 : 70000];', 'AN ARRAY DOES NOT FIT IN STORAGE'],
    ['array a[-maxint : maxint, 1 : maxint];', 'AN ARRAY DOES NOT FIT IN STORAGE'],
    ['array a[1 : 2, 1 : 3]; a[2, 4] := 1', 'SUBSCRIPT 4 IS OUTSIDE THE BOUNDS OF A'],
    [
      'array a[1 : 2]; procedure q(v); array v; v[1, 1] := 1; q(a)',
      'V IS GIVEN AN ARRAY THAT DOES NOT TAKE 2',
    ],
    ['procedure q(n); integer n; n := 1; q(2)', 'A PARAMETER IS ASSIGNED TO, BUT'],
    ['procedure q(f); procedure f; f(1, 2); q(p)', 'THE PROCEDURE GIVEN FOR F DOES NOT TAKE 2'],
    ['procedure q(f); procedure f; f(true); q(p)', 'PARAMETER 1 OF P IS OF THE WRONG KIND'],
    ['p(4e10)', 'A NUMBER IS TOO LARGE TO BECOME AN INTEGER'],
    ['fault("no root near", 2.5)', 'NO ROOT NEAR 2.5'],
    ['outinteger(2, 1)', 'OUTPUT GOES TO CHANNEL 1, THE PRINTER, AND NOT TO 2'],
    [
      'integer i; ininteger(0, i)',
      'A WHOLE NUMBER IS WANTED, AND SOMETHING ELSE IS ON DATA CARD 1',
    ],
    ['real x; inreal(0, x); inreal(0, x)', 'READ PAST THE LAST DATA CARD, WHICH IS CARD 1'],
  ])('at %s', (statements, cause) => {
    const id = BOTH_MODELS[statements.length % 2];
    const text = printed(id, withPrinting(statements), { isChecked: true, data: '1.5' });
    expect(text).toMatch(new RegExp(`^ERROR ${cause}.* AT LINE 1 OF`));
  });

  prints(
    'with what it had printed, and the chain of calls through recursion and a name',
    `integer zero;
     real procedure f(n, x); value n; integer n; real x;
       f := if n = 0 then x else f(n - 1, x);
     p(5); r(f(1,
       1 div zero))`,
    `5 ERROR DIVISION BY ZERO AT LINE 5 OF MAIN CALLED FROM LINE 3 OF F CALLED FROM LINE 3 OF F
     CALLED FROM LINE 4 OF MAIN`,
  );

  it.each([['1100-60'], ...['16K', '32K', '48K', '65K'].map((storage) => ['1107', { storage }])])(
    'when recursion has filled the storage of the %s %j',
    (id, machine) => {
      const { lines } = run(id, 'procedure q;\nq;\nq', { machine });
      expect(lines.slice(0, 3).map((line) => line.trim())).toEqual([
        'ERROR THE STACK IS FULL: THE RECURSION IS TOO DEEP FOR STORAGE',
        'AT LINE 1 OF Q',
        'CALLED FROM LINE 2 OF Q',
      ]);
    },
  );
});

describe('routines in other languages', () => {
  const fortran = `FUNCTION TRACE(A, N)
    DIMENSION A(N, N)
    TRACE = 0
    DO 10 I = 1, N
    10 TRACE = TRACE + A(I, I)
    A(1, 2) = 9
    END
    SUBROUTINE BUMP(K)
    K = K + 1
    END
    SUBROUTINE SAY(TEXT)
    WRITE (6, '(1X, A5)') TEXT
    END
    FUNCTION ROOT(X)
    ROOT = SQRT(X)
    END`;
  const sleuth = [
    '          AXR$',
    '$(1)',
    'LESS*     LA    A0,*0,X11',
    '          ANA   A0,*1,X11',
    '          J     3,X11',
    '          END',
  ];
  prints(
    'take values, variables, arrays and text, and are in the chain of calls',
    `array m[0 : 1, 0 : 1]; integer i; real x;
     real procedure trace(a, n); value n; array a; integer n; code;
     procedure bump(k); integer k; code; procedure say(s); string s; code;
     integer procedure less(j, k); value j, k; integer j, k; code;
     real procedure root(x); value x; real x; code; real procedure tanh(x); value x; real x; code;
     integer procedure down(n); value n; integer n; down := if n = 0 then 0 else less(n, down(n - 1));
     procedure twice(k); integer k; begin bump(k); bump(k) end;
     say("hello"); m[0, 0] := 1; m[1, 1] := 2.5; r(trace(m, 2)); r(m[0, 1]);
     bump(i); bump(x); twice(i); twice(m[0, 1]); twice(i + 1); p(i); r(x); r(m[0, 1]); p(down(5));
     r(tanh(0)); r(root(-1))`,
    `HELLO 3.5 9 3 1 11 3 0 ERROR SQRT OF A NEGATIVE NUMBER AT LINE 15 OF ROOT
     CALLED FROM LINE 10 OF MAIN`,
    { others: { 'f.f': fixedForm(fortran), 's.asm': sleuth.join('\n') } },
  );
});
