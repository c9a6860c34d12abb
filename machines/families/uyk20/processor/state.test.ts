import { expect, test } from 'vitest';
import { seededRandom } from '../../../testing/mutation.ts';
import { Navy } from '../testing/bench.ts';

const TRIALS = Number(process.env.TRIALS ?? 1);

test('restoring replaces the block that the tape control holds, and leaves the old one whole', () => {
  const { machine } = new Navy();
  const fresh = machine.snapshot();
  const block = Uint8Array.of(1, 2, 3);
  for (const frames of [block, Uint8Array.of(9), Uint8Array.of(4, 5, 6, 7), null]) {
    machine.restore({ ...fresh, 'tape control': { ...fresh['tape control'], frames } });
    expect(machine.snapshot()['tape control'].frames).toEqual(frames);
  }
  expect([...block]).toEqual([1, 2, 3]);
});

test('whatever any instruction leaves is admitted', () => {
  const navy = new Navy({ memory: '8K' });
  const { machine } = navy;
  const random = seededRandom(20);
  const word = () => [0, 1, 0x7fff, 0x8000, 0xffff, random(0x2000), random(0x10000)][random(7)];
  for (let trial = 0; trial < 256 * TRIALS; trial++) {
    const instruction = ((trial % 256) << 8) | random(256);
    navy.once({ r0: Array.from({ length: 16 }, word), [0o2000]: [instruction, word()] });
    expect(() => machine.restore(machine.snapshot()), instruction.toString(16)).not.toThrow();
    machine.controls.press('master-clear');
  }
});
