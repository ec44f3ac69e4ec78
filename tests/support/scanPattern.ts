import { elementSum } from './elementSum.ts';

const STEP_DEG = 0.002;

/** The half-power width about `beamDeg`, by walking down both flanks of the element sum. */
export function scannedWidthDeg(array, beamDeg = 90) {
  const reach = (way) => {
    let offDeg = 0;
    while (elementSum(array, beamDeg + way * offDeg) > Math.SQRT1_2) offDeg += STEP_DEG;
    return offDeg - STEP_DEG / 2;
  };
  return reach(-1) + reach(1);
}

/** The first sidelobe of an in-phase array in decibels, by scanning between its two nulls. */
export function scannedSidelobeDb(array) {
  const levels = Array.from({ length: 1001 }, (_, i) => {
    const cosine = Math.min(1, (1 + i / 1000) / (array.elements * array.spacing));
    return elementSum(array, (Math.acos(cosine) * 180) / Math.PI);
  });
  return 20 * Math.log10(Math.max(...levels));
}

/** How far the worst of some [θ, level] points is from the element sum. */
export const worstMiss = (points, array) =>
  Math.max(...points.map(([thetaDeg, level]) => Math.abs(level - elementSum(array, thetaDeg))));
