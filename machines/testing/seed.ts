import fc from 'fast-check';

fc.configureGlobal({ seed: 9300, numRuns: Number(process.env['PROPERTY_RUNS'] ?? 200) });
