import { analyze, visibleRegionDeg, wavelengthMm } from '../../src/core/index.ts';
import { inPhase } from './inPhase.ts';

export const five = inPhase(5);

export const steered = { elements: 5, spacing: 0.75, phaseShiftDeg: 135 };

const spacingMm = wavelengthMm(2.4) / 2;
const wavelength = wavelengthMm(5.8);
const array = inPhase(6, spacingMm / wavelength);

/** Six elements half a wavelength apart at 2.4 GHz, used at 5.8 GHz. */
export const dualBand = {
  spacingMm,
  wavelength,
  array,
  edgeDeg: visibleRegionDeg(array)[1],
  lobesDeg: analyze(array).gratingLobesDeg,
};
