import { expect, test } from 'vitest';
import { objectionTo } from './layers.mjs';

test.each([
  ['machines/catalog.ts', './families/new/models.ts'],
  ['machines/families/new/software/a/b.ts', '../../processor/word.ts'],
  ['machines/families/new/models.ts', '../../languages/a.ts'],
  ['machines/media/a.ts', 'fflate'],
  ['main/host/a.ts', '../worker/a.ts'],
  ['main/cli/a.ts', '../host/a.ts'],
  ['renderer/room/a.ts', '../../machines/media/cards/card.ts'],
])('%s may import %s', (file, specifier) => {
  expect(objectionTo(file, specifier)).toBeUndefined();
});

test.each([
  ['machines/families/new/models.ts', '../old/models.ts', 'imports a family'],
  ['machines/families/new/software/a/b.ts', '../../../old/word.ts', 'imports a family'],
  ['machines/operator/a.ts', '../families/new/models.ts', 'imports a family'],
  ['machines/families/new/models.ts', '../../catalog.ts', 'lies below'],
  ['machines/core/a.ts', '../jit/jit.ts', 'lies below'],
  ['machines/core/a.ts', '../testing/bench.ts', 'no place'],
  ['machines/core/a.ts', 'node:fs', 'cannot use'],
  ['machines/core/a.ts', '../../main/paths.ts', 'outside itself'],
  ['main/cli/a.ts', '../../machines/families/new/models.ts', 'through the catalog'],
  ['main/worker/a.ts', '../host/a.ts', 'lies below'],
  ['main/workspace/a.ts', '../worker/a.ts', 'lies below'],
  ['renderer/a.ts', '../machines/devices/drum.ts', 'no emulation'],
  ['renderer/a.ts', '../main/paths.ts', 'only by messages'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(objectionTo(file, specifier)).toContain(reason);
});
