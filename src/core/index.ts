export * from './analyze.ts';
export * from './angles.ts';
export * from './approximations.ts';
export * from './arrayFactor.ts';
export * from './arrayZeros.ts';
export * from './atFrequency.ts';
export * from './beamOf.ts';
export * from './chebyshevPolynomial.ts';
export { chebyshevScale } from './chebyshevFactor.ts';
export { dbToField, fieldToDb, HALF_POWER_LEVEL, powerToDb } from './decibels.ts';
export { directionOfPhase } from './directionOfPhase.ts';
export { ELEMENT_KINDS, elementPattern } from './elements.ts';
export * from './excitationOf.ts';
export * from './findRoot.ts';
export * from './hansenWoodyardPhaseDeg.ts';
export { DIRECTION_LIMIT, isWithin, type Limit, LIMITS } from './limits.ts';
export * from './maxSpacingForScan.ts';
export { patternOf } from './patternOf.ts';
export {
  electricalSpacingDeg,
  generalisedAngle,
  neighbourPhaseDeg,
  pathDifference,
  phaseForDirectionDeg,
  visibleRegionDeg,
} from './phase.ts';
export * from './quantisation.ts';
export * from './scanLossDb.ts';
export * from './sinc.ts';
export * from './steeredArray.ts';
export * from './taperEfficiency.ts';
export * from './taperWeights.ts';
export type * from './types.ts';
export * from './uniformFactor.ts';
export * from './wavelength.ts';
export * from './weightsFromZeros.ts';
