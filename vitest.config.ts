import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: ['scripts/runtime.mjs'],
    setupFiles: ['machines/testing/seed.ts'],
    // Most of a short run is spent transforming files that have not changed.
    experimental: { fsModuleCache: true },
    testTimeout: 120_000,
    coverage: {
      include: ['{machines,main}/**/*.ts'],
      exclude: ['**/testing/**', '**/*.d.ts'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      // These mock nothing, and loading every machine afresh for each file takes over a minute.
      {
        extends: true,
        test: { name: 'machines', include: ['machines/**/*.test.ts'], isolate: false },
      },
      {
        extends: true,
        test: { name: 'application', include: ['{main,renderer,scripts}/**/*.test.ts'] },
      },
    ],
  },
});
