// Multiply and divide, against the manual's steps and against division in BigInts.
import { expect, test } from 'vitest';
import { Arithmetic } from './arithmetic.ts';

const [ONES, SIGN] = [2 ** 36 - 1, 2 ** 35];
let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
const half = () => [0, 0, 1 << below(18), 0o777777, below(2 ** 18), below(2 ** 18)][below(6)];
const word = () => Math.abs(below(2) * ONES - (half() * 2 ** 18 + half()));

function holding(state) {
  const arithmetic = new Arithmetic();
  Object.assign(arithmetic.state, state);
  return arithmetic;
}

test('multiply leaves what 36 steps of shifting and adding would', () => {
  for (let trial = 0; trial < 5000; trial++) {
    const state = { al: word(), ar: word(), q: word(), x: word() };
    if (below(2)) state.al = state.ar = below(2) * ONES;
    const [quick, slow] = [holding(state), holding(state)];
    const bits = [...state.q.toString(2).padStart(36, '0')];
    if (state.q >= SIGN) slow.subtractDouble(state.x);
    for (const bit of bits) {
      slow.rotate(1);
      if (bit === '1') slow.addDouble(state.x);
    }
    if (state.q >= SIGN) slow.addDouble(state.x);
    const ones = bits.filter((bit) => bit === '1').length;
    expect([quick.multiply(), quick.state]).toEqual([ones, slow.state]);
  }
});

test('divide gives the quotient and remainder of positive numbers', () => {
  for (let trial = 0; trial < 5000; trial++) {
    const x = word() % SIGN || 1;
    const state = { al: word() % x, ar: word(), x };
    const dividend = (BigInt(state.al) << 36n) | BigInt(state.ar);
    const [q, ar] = [dividend / BigInt(x), dividend % BigInt(x)].map(Number);
    const arithmetic = holding(state);
    expect(arithmetic.divide()).toBe(q < SIGN);
    if (q < SIGN) expect(arithmetic.state).toEqual({ al: 0, ar, q, x });
  }
});
