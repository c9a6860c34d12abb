import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BACKDROP, panned, viewOf, zoomed } from './camera.ts';

const ROOM = { x: -157, y: -34, width: 327, height: 130 };
const between = (min, max) => fc.integer({ min, max });

test('no window, zoom or drag shows anything beyond the backdrop', () => {
  const size = fc.record({ width: between(200, 4000), height: between(200, 4000) });
  const move = fc.tuple(between(-30, 30), between(-3000, 3000), between(-3000, 3000));
  const property = fc.property(size, fc.array(move), (window, moves) => {
    const { x, y, scale } = moves.reduce(
      (view, [power, ...by]) => panned(zoomed(view, 1.2 ** power, by, window), by, window),
      viewOf(ROOM, window),
    );
    const [across, down] = [window.width / scale / 2 - 1e-6, window.height / scale / 2 - 1e-6];
    expect(x - across).toBeGreaterThan(BACKDROP.x);
    expect(x + across).toBeLessThan(BACKDROP.x + BACKDROP.width);
    expect(y - down).toBeGreaterThan(BACKDROP.y);
    expect(y + down).toBeLessThan(BACKDROP.y + BACKDROP.height);
  });
  fc.assert(property, { seed: 1 });
});

test('what is under the pointer stays there in a zoom', () => {
  // 200 pixels right of the middle is 20 inches at a scale of 10, and 10 inches at 20.
  const view = zoomed({ x: 0, y: 0, scale: 10 }, 2, [700, 300], { width: 1000, height: 600 });
  expect(view).toEqual({ x: 10, y: 0, scale: 20 });
});
