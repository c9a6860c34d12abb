// `npm run test:quick`: each processor, assembler, mechanism and format, with few random cases.
import { defineConfig } from 'vitest/config';
import everything from './vitest.config.ts';

export default defineConfig({
  test: {
    ...everything.test,
    projects: undefined,
    include: [
      'machines/{basics,devices,jit,media,protocol}/**/*.test.ts',
      'machines/families/*/processor/**/*.test.ts',
      'machines/families/*/software/**/assembler.test.ts',
    ],
    exclude: ['**/jit.test.ts'],
    isolate: false,
    env: { PROPERTY_RUNS: '10', UNIVAC_ORIGINALS: 'none' },
  },
});
