import * as fc from 'fast-check';

fc.configureGlobal({ seed: 1886, numRuns: 200 });
