import type { LinearArray } from '../../src/core/index.ts';

/** An array with no phase shift, its spacing in wavelengths. */
export const inPhase = (elements: number, spacing: number = 0.5): LinearArray => ({
  elements,
  spacing,
  phaseShiftDeg: 0,
});
