import {
  analyze,
  directionOfPhase,
  type LinearArray,
  phaseForDirectionDeg,
} from '../../../core/index.ts';

export const inPhase = (elements: number, spacing: number): LinearArray => ({
  elements,
  spacing,
  phaseShiftDeg: 0,
});

export const steered = (elements: number, spacing: number, thetaDeg: number): LinearArray => ({
  elements,
  spacing,
  phaseShiftDeg: phaseForDirectionDeg(spacing, thetaDeg),
});

/** Where the numerator of the array factor has its zero of this order, or NaN if out of sight. */
export const zeroDeg = (array: LinearArray, order: number): number =>
  directionOfPhase(array, order / array.elements) ?? NaN;

/** The half-power width. A pattern that never falls to half power fills the whole circle. */
export const widthDeg = (array: LinearArray): number => analyze(array).halfPowerBeamwidthDeg ?? 360;
