import { phaseForDirectionDeg } from './phase.ts';
import type { LinearArray } from './types.ts';

/** The array with the phase shift that puts its main beam at `thetaDeg`. */
export const steered = (
  { elements, spacing }: Pick<LinearArray, 'elements' | 'spacing'>,
  thetaDeg: number,
): LinearArray => ({ elements, spacing, phaseShiftDeg: phaseForDirectionDeg(spacing, thetaDeg) });
