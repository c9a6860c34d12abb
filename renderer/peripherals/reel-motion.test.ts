import { expect, test } from 'vitest';
import { LOOP_LIMIT, packRadius, TapeTransport } from './reel-motion.ts';

const at = (position) => ({ position, isLoaded: true, isRewinding: false });

test('tape leaving one pack adds the same area to the other', () => {
  const area = (position) => packRadius(position) ** 2 + packRadius(73_152 - position) ** 2;
  expect(area(10_000)).toBeCloseTo(area(40_000), 6);
  expect(packRadius(40_000)).toBeGreaterThan(packRadius(10_000));
});

test('a short move shifts the loops but turns no reel', () => {
  const transport = new TapeTransport(0);
  for (const position of [0, 1.5, 3]) transport.advance(at(position), 1 / 60);
  expect([transport.supply.loop, transport.takeUp.loop]).toEqual([
    expect.closeTo(-3),
    expect.closeTo(3),
  ]);
  expect(transport.supply.speed).toBe(0);
});

test('at full speed the reels keep the loops in their columns, then coast to rest', () => {
  const transport = new TapeTransport(0.5);
  const loops = Array.from({ length: 600 }, (_, frame) => {
    transport.advance(at((frame * 108.5) / 60), 1 / 60);
    return Math.max(Math.abs(transport.supply.loop), Math.abs(transport.takeUp.loop));
  });
  expect(Math.max(...loops)).toBeLessThan(LOOP_LIMIT);
  for (let frame = 0; frame < 180; frame++) transport.advance(at((599 * 108.5) / 60), 1 / 60);
  expect(transport.isAtRest).toBe(true);
});
