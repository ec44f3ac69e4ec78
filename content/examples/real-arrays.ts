import { range } from 'd3-array';
import { type Analysis, analyze, atFrequency, type ElementKind, fieldToDb, type LinearArray, steeredArray, type Survey, survey, type Taper, taperWeights } from '../../src/core/index.ts';

export const quiet: Taper = { kind: 'chebyshev', sidelobeDb: -30 };

export const eightOf = (element: ElementKind, spacing: number, beamDeg: number): Survey =>
  survey({ ...steeredArray(8, spacing, beamDeg), element });

export const single = (element: ElementKind): Analysis => analyze({ ...steeredArray(1, 0.5, 90), element });

export const rounded = (phaseBits: number): Analysis => analyze({ ...steeredArray(32, 0.5, 86), taper: quiet, phaseBits });

export const detuned = (ratio: number): Analysis => analyze(atFrequency(steeredArray(32, 0.5, 45), ratio));

export const healthy: LinearArray = { ...steeredArray(12, 0.5, 90), taper: quiet };
export const without = (n: number): Analysis => analyze({ ...healthy, failed: [n] });

const amplitudes = taperWeights(healthy.elements, quiet);
/** The share of the beam's field that element n supplies. */
export const shareOf = (n: number): number => (amplitudes[n] ?? NaN) / amplitudes.reduce((sum, next) => sum + next);
export const lossWithoutDb = (n: number): number => -fieldToDb(1 - shareOf(n));

/** The radar of the worked design, which scans to 45° either side of broadside. */
export const radar = (elements: number, beamDeg: number, phaseBits?: number): Analysis =>
  analyze({ ...steeredArray(elements, 0.55, beamDeg), taper: quiet, element: 'cosine', phaseBits });

export const worstSidelobeDb = (elements: number, phaseBits: number): number =>
  Math.max(...range(45, 90.1, 0.1).map((beamDeg) => radar(elements, beamDeg, phaseBits).sidelobeLevelDb ?? NaN));

const widthOf = (taper: Taper): number => analyze({ ...steeredArray(24, 0.55, 90), taper }).halfPowerBeamwidthDeg ?? NaN;
export const widening = widthOf(quiet) / widthOf({ kind: 'uniform' });
