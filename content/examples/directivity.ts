import { analyze, arrayFactor, hansenWoodyardPhaseDeg, type LinearArray, steeredArray } from '../../src/core/index.ts';

export const directivityOf = (elements: number, spacing: number, beamDeg: number = 90): number =>
  analyze(steeredArray(elements, spacing, beamDeg)).directivity;

const endFire = steeredArray(10, 0.25, 0);
const lagged: LinearArray = { ...endFire, phaseShiftDeg: hansenWoodyardPhaseDeg(10, 0.25) };

export const ordinary = analyze(endFire);
export const sharpened = analyze(lagged);

/** What the extra lag leaves of the power along the axis, and of the power in all. */
export const axisShare = arrayFactor(lagged, 0) ** 2;
export const totalShare = (axisShare * ordinary.directivity) / sharpened.directivity;
