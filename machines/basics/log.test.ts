import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Log } from './log.ts';

test('a log behaves as an array does, and its snapshots never change', () => {
  const change = fc.record({ keep: fc.nat(4000), add: fc.nat(2500) });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
      const log = new Log();
      let model = [];
      const history = changes.map(({ keep, add }, round) => {
        const added = Array.from({ length: add }, (_, index) => round * 10_000 + index);
        log.truncate(keep);
        log.pushAll(added);
        model = [...model.slice(0, keep), ...added];
        return { snapshot: log.snapshot(), model };
      });
      for (const past of history) {
        log.restore(past.snapshot);
        expect(log.slice().join()).toBe(past.model.join());
      }
    }),
    { numRuns: 50 },
  );
});
