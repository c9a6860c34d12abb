import { describe, expect, it } from 'vitest';
import { MODELS } from '../../families/1100/testing/bench.ts';
import { pick, seededRandom } from '../../testing/mutation.ts';
import { isAlgol } from './recognise.ts';
import { complaints } from './testing/running.ts';

const EVERYTHING = `begin comment all of it; integer i, j; real x; own Boolean t; array a, c[1 : 2, -1 : 3];
  switch s := one, if t then 2 else s[i];
  real procedure f(n, v, g, l, w, z) and: (u); value n, v; integer n; array v; real procedure g;
    label l; switch w; string z;
  begin own integer array o[n : 2 * n]; o[n] := j := g(u, v, z) ^ n; f := v[1, o[1]] end f;
  integer procedure h(y, v, z); real y; array v; string z; begin y := length(z); h := sign(y) end;
  real procedure outside(k, v); integer k; array v; code;
  one: for i := 1, 2 step j until 9, i + 1 while t impl x > 1.5e2 do
    if not t and i /= 3 then x := f(i, a, h, one, s, "text", c[i, j]) else goto s[i];
  2: inreal(0, a[1, outside(x, c)]); outreal(1, if t equiv true then -abs(x) else 2 ^ i / maxint)
end`;

const PIECE = /\w+|:=|\s+|[^]/g;
const PIECES = EVERYTHING.match(PIECE);
const NAMES = [...PIECES.filter((each) => /^[a-z]$/.test(each)), 'one', 'sin', 'stop', '1', '"s"'];
const EXTREMES = [
  '0',
  '34359738367',
  '1e38',
  '1e-99',
  '()',
  "'",
  '`',
  '\0',
  '😀',
  '"',
  '_',
  '\u0332',
  '#',
];

/** A name for a name keeps the syntax sound, and so reaches the later stages. */
function damaged(random) {
  const pieces = [...PIECES];
  for (let count = 1 + random(2); count > 0; count--) {
    const names = pieces.flatMap((each, index) => (/^[a-z\d]$/.test(each) ? [index] : []));
    if (random(3)) pieces[pick(random, names)] = pick(random, NAMES);
    else
      pieces.splice(random(pieces.length), random(2), pick(random, random(4) ? PIECES : EXTREMES));
  }
  return pieces.join('').split('\n');
}

const translated = (id, text, options = {}) =>
  MODELS[id].languages
    .find((each) => each.id === 'algol')
    .translate({ name: 'test.alg', cards: [], text }, options);

describe('a hostile source', () => {
  it('is made from a sound one', () => expect(complaints(EVERYTHING)).toEqual([]));

  it('gets code, or diagnostics that lie within it, however it is damaged', () => {
    let compiled = 0;
    for (let seed = 0; seed < 300; seed++) {
      const lines = damaged(seededRandom(seed));
      const { relocatables, diagnostics } = translated(seed % 2 ? '1107' : '1100-60', lines, {
        isChecked: seed % 3 === 0,
      });
      const isRefused = diagnostics.some(({ severity }) => severity === 'error');
      expect(relocatables.length === 0, `seed ${seed}`).toBe(isRefused);
      for (const { line, column } of diagnostics)
        expect(column, `seed ${seed}`).toBeLessThanOrEqual(lines[line - 1].length + 1);
      compiled += relocatables.length;
    }
    expect(compiled).toBeGreaterThan(20);
  });

  const many = (text, count = 20_000) => text.repeat(count);
  it.each([
    ['parentheses', `x := ${many('(')}1${many(')')}`, /nested over 150/],
    ['signs', `x := ${many('- ')}1`, /nested over 150/],
    ['subscripts', `x := ${many('a[')}1${many(']')}`, /nested over 150/],
    ['blocks', `${many('begin ')}${many('end ')}`, /nested over 150/],
    ['procedures', many('procedure q; begin '), /nested over 150/],
    ['labels', many('l: '), /nested over 150/],
    ['a sum', `x := ${many('x + ')}1`, /at most 400 operators/],
    [
      'parameters',
      `procedure q(${Array.from({ length: 64 }, (_, n) => `p${n}`)}); ;`,
      /at most 63/,
    ],
    ['mistakes', many('x := ); '), /over 100 errors/],
    ['strange signs', many('$?'), /over 100 errors/],
  ])('with too much in %s is refused in words', (_, text, expected) => {
    expect(complaints(`begin real x; ${text} end`).join('\n')).toMatch(expected);
  });

  it.each([
    ['a for list', `for x := ${many('1, ', 1000)}1 do`],
    ['a left part list', `${many('x := ', 1000)}1`],
    ['the deepest nesting', `x := ${many('f(x + x + ', 140)}1${many(')', 140)}`],
  ])('with much in %s is compiled', (_, text) => {
    const source = `begin real x; real procedure f(y); real y; f := y; ${text} end`;
    expect(translated('1107', [source]).diagnostics).toEqual([]);
  });

  it('is not taken for ALGOL if it is one endless line', () => {
    expect(isAlgol([' '.repeat(1_000_000), 'A('.repeat(500_000)])).toBe(false);
  });
});
