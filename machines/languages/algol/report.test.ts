// The language of the Revised Report. Every expected value is worked from its text.
import { describe } from 'vitest';
import { prints } from './testing/running.ts';

describe('expressions', () => {
  prints(
    'have their precedence and types',
    `integer n; real x;
     p(2 + 3 * 4 ^ 2); p(-2 ^ 2); p(2 ^ 3 ^ 2); p(-7 div 2); r(7 / 2); r(2 ^ (-2)); r(9 ^ .5);
     n := 21; p(3 ^ n); p(3 ^ n div 3 + 1); n := -3; r(2 ^ n); p(40 * 2 ^ n); b(2 ^ n < 1);
     r(if n < 0 then 1 else 2.5); p(sign(n) + 10 * sign(0.0) + 100 * sign(.1)); r(abs(n)); p(-0);
     b(true or false and false); b(not 1 < 2 equiv false); b(false impl false); b(true impl false);
     p(maxint); r(maxreal); r(minreal); b(1 + epsilon > 1); b(1 + epsilon / 2 > 1)`,
    `50 -4 64 -3 3.5 0.25 3  10460353203 3486784402 0.125 5 1  1 99 3 0  1 1 1 0
     34359738367 1.7014118E38 1.4693679E-39 1 0`,
  );
  prints(
    'round as entier(x + 0.5)',
    `real x; integer n;
     for x := 2.5, 2.49, -2.5, -2.51, -0.5, 0.49999999, -3, -1e-30, 1e-30, 0, 134217727.0, -3 * 2.0 ^ 33 do
     begin p(x); p(entier(x)) end; p(entier(maxint)); n := -1; p((-2) ^ n)`,
    `3 2  2 2  -2 -3  -3 -3  0 -1  0 0  -3 -3  0 -1  0 0  0 0  134217727 134217727
     -25769803776 -25769803776  34359738367 0`,
  );
  prints(
    'are worked from the left, subscripts before the value, and both sides of "and"',
    `integer i; integer array a[0 : 9];
     integer procedure next; next := i := i + 1;
     Boolean procedure noted; begin p(99); noted := true end;
     i := 1; p(i + next * i); a[i] := i := a[next] := next + 10; p(a[2]); p(a[3]); p(i);
     b(false and noted); b(true or noted)`,
    '5 14 14 14 99 0 99 1',
  );
});

describe('procedures', () => {
  prints(
    'tell a man from a boy',
    `integer k;
     real procedure A(k, x1, x2, x3, x4, x5); value k; integer k; real x1, x2, x3, x4, x5;
     begin real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2, x3, x4) end;
       if k <= 0 then A := x4 + x5 else B end;
     for k := 0 step 1 until 10 do r(A(k, 1, -1, -1, 1, 0))`,
    '1 0 -2 0 1 0 1 -1 -10 -30 -67',
  );
  prints(
    'take parameters by name, of either arithmetic type',
    `integer i; real x; array v[1 : 3]; integer array a[1 : 3];
     real procedure sum(k, n, term); value n; integer k, n; real term;
     begin real s; for k := 1 step 1 until n do s := s + term; sum := s end;
     procedure swap(m, n); integer m, n; begin integer t; t := m; m := n; n := t end;
     procedure put(y) the value: (z); real y, z; y := z;
     r(sum(i, 4, i * i)); r(sum(x, 3, x / 2)); r(sum(a[1], 3, sum(v[2], a[1], 1)));
     i := 1; a[1] := 2; a[2] := 7; swap(i, a[i]); p(i); p(a[1]); p(a[2]);
     put(i, 2.6); put(a[i], -1.5); put(v[i], i); p(i); p(a[3]); r(v[3])`,
    '30 3 6  2 2 1  3 -1 3',
  );
  prints(
    'are parameters themselves, with all that those may take',
    `integer array a[1 : 2]; switch s := wrong, right;
     real procedure twice(f, x); real procedure f; real x; twice := f(f(x));
     integer procedure half(n); value n; integer n; half := n div 2;
     procedure all(t, v, w, q, u, l); value v, l; string t; array v; integer array w; procedure q; switch u; label l;
     begin outstring(1, t); r(v[1] / 2); v[1] := 0; w[2] := 8; q(1, w[1]); goto if w[1] = 5 then u[2] else l end;
     procedure use(q); procedure q; q("text ", a, a, outinteger, s, wrong);
     r(twice(sqrt, 81)); r(twice(half, 21.4)); r(twice(entier, -1.5)); a[1] := 5; use(all);
     wrong: p(-1); right: p(a[2])`,
    '3 5 -2 TEXT 2.5 5 8',
  );
  prints(
    'take truth values, functions and labels, by value too',
    `integer i; Boolean array t[1 : 8]; switch s := last;
     Boolean procedure all(c); Boolean c;
     begin all := true; for i := 1 step 1 until 8 do if not c then all := false end;
     procedure set(c); Boolean c; c := true;
     real procedure one; begin p(7); one := 1 end;
     procedure double(f); value f; real procedure f; r(f + f);
     procedure go(l); value l; label l; begin goto l; p(8) end;
     real procedure at(f); real procedure f; at := f(4);
     procedure show(x); real x; r(x);
     b(all(not t[i])); set(t[4]); b(all(not t[i])); double(one); go(s[2]);
     show(if true then 1.0 else at(sqrt)); show(at(sqrt)); last:`,
    '1 0 7 2 8 1 2',
  );
  prints(
    'need not specify what they call by name',
    `integer i; array a[1 : 2];
     procedure inner(x, t); if t then p(x div 2);
     procedure outer(x, v, f, l, s); begin inner(x, x > 0); v[1] := f(4); outstring(1, s); goto l end;
     procedure both(x); r(x);
     procedure passed(v, l); begin r(v[1]); goto l end;
     procedure use(q); q(a, last);
     i := 34359738367; both(1); both(1.5); outer(i, a, sqrt, on, "s "); p(-1); on: use(passed); p(-1); last:`,
    '1 1.5 17179869183 S 2',
  );
});

describe('blocks', () => {
  prints(
    'hide names, and keep what is their own',
    `integer n;
     integer procedure count; begin own integer c; count := c := c + 1 end;
     procedure grow(low, high); value low, high; integer low, high;
     begin own integer array a[low : high, 0 : 1]; integer i;
       for i := low step 1 until high do p(a[i, 1]);
       for i := low step 1 until high do a[i, 1] := a[i, 1] + i end;
     n := 1; begin real n; n := 2.5; r(n) end; p(n); count; count; p(count);
     grow(1, 2); grow(1, 2); grow(2, 4); grow(-1, 3)`,
    '2.5 1 3  0 0  1 2  4 0 0  0 0 0 6 3',
  );
  prints(
    'make arrays of any bounds, and give their storage back however they are left',
    `integer n;
     procedure leave; begin array big[1 : 20000]; goto next end;
     for n := 1 step 1 until 4 do begin begin array big[1 : 20000 + n]; leave end; next: end;
     for n := 1, 2, 3, 4 do begin array big[n : 20000]; end;
     begin integer array a, c[-n : n, 1000000 : 1000001, 2.6 : 4], none[1 : 0];
       a[-4, 1000000, 3] := 1; a[4, 1000001, 4] := 2; c[-4, 1000000, 3] := 3;
       p(a[-4, 1000000, 3]); p(a[4, 1000001, 3.5]); p(c[-4, 1000000, 3]); p(c[4, 1000001, 4]) end`,
    '1 2 3 0',
  );
});

describe('control', () => {
  prints(
    'goes through every kind of for list',
    `integer i, s, n; real x;
     for i := 7, 1 step 2 until 5, i + 1 while i < 10, 3 step -1 until 2, 1 step 1 until 0 do p(i);
     s := 1; for i := 1 step s until 20 do begin p(i); s := s * 2 end;
     n := 3; for i := 1 step 1 until n do begin p(i); n := 2 end;
     s := -2; for x := 1 step s / 4 until 0 do r(x);
     s := 0; for i := 5 step s until 1 do begin p(i); goto out end; out:`,
    '7 1 3 5 8 9 3 2  1 3 7 15  1 2  1 0.5 0  5',
  );
  prints(
    'jumps by switches and numbers, and to the right activation',
    `integer i; switch inner := 017, two; switch s := one, if i > 5 then one else inner[2], inner[i - 2];
     procedure down(n, back); value n; integer n; label back;
     begin if n = 0 then goto back; down(n - 1, if n = 2 then here else back); p(-1); here: p(n) end;
     again: i := i + 1; goto s[i]; p(0); down(3, 17); goto done;
     one: p(1); goto again; two: p(2); goto again; 17: p(17); goto again; done:`,
    '1 2 17 0 2 -1 3',
  );
});
