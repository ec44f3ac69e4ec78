export * from './analyze.ts';
export * from './angles.ts';
export * from './approximations.ts';
export * from './arrayFactor.ts';
export * from './beamOf.ts';
export * from './decibels.ts';
export { directionOfPhase } from './directionOfPhase.ts';
export * from './findRoot.ts';
export { DIRECTION_LIMIT, isWithin, type Limit, LIMITS } from './limits.ts';
export * from './maxSpacingForScan.ts';
export * from './patternOf.ts';
export {
  electricalSpacingDeg,
  generalisedAngle,
  neighbourPhaseDeg,
  pathDifference,
  phaseForDirectionDeg,
  visibleRegionDeg,
} from './phase.ts';
export * from './sinc.ts';
export type * from './types.ts';
export * from './uniformFactor.ts';
export * from './wavelength.ts';
