import { beamOf, sidelobesOf, widthBetween } from './beamOf.ts';
import { directionOfPhase, turnsAroundVisibleRegion } from './directionOfPhase.ts';
import { meanPower } from './meanPower.ts';
import { patternOf } from './patternOf.ts';
import type { Analysis, Beam, LinearArray, Lobe, Pattern } from './types.ts';

/** The metrics together with what they were measured on, so that a figure computes each once. */
export interface Survey {
  pattern: Pattern;
  beam: Beam | null;
  sidelobes: Lobe[];
  analysis: Analysis;
}

function gratingLobes(array: LinearArray): number[] {
  return turnsAroundVisibleRegion(array)
    .filter((turns) => turns !== 0)
    .flatMap((turns) => directionOfPhase(array, turns) ?? []);
}

export function survey(array: LinearArray): Survey {
  const pattern = patternOf(array);
  const beam = beamOf(array, pattern);
  const sidelobes = sidelobesOf(array, pattern);
  const highestDb = sidelobes.reduce((most, { levelDb }) => Math.max(most, levelDb), -Infinity);
  const analysis: Analysis = {
    mainBeamDeg: beam && directionOfPhase(array, 0),
    nullsDeg: pattern.landmarks.filter(({ kind }) => kind === 'null').map((at) => at.thetaDeg),
    gratingLobesDeg: beam ? gratingLobes(array) : [],
    halfPowerBeamwidthDeg: beam && widthBetween(beam.halfPowerEdges),
    firstNullBeamwidthDeg: beam && widthBetween(beam.firstNullEdges),
    sidelobeLevelDb: sidelobes.length > 0 ? highestDb : null,
    directivity: beam ? beam.level ** 2 / meanPower(array) : 1,
  };
  return { pattern, beam, sidelobes, analysis };
}

/** Beam, nulls, grating lobes, widths, sidelobe level and directivity, all exact. */
export function analyze(array: LinearArray): Analysis {
  return survey(array).analysis;
}
