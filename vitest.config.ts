import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{machines,main,renderer}/**/*.test.ts'],
    setupFiles: ['machines/testing/seed.ts'],
    testTimeout: 120_000,
  },
});
