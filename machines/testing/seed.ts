import fc from 'fast-check';

fc.configureGlobal({ seed: 9300, numRuns: 200 });
