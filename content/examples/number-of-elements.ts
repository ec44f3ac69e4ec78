import { analyze, sinDeg, survey } from '../../src/core/index.ts';
import { inPhase } from './inPhase.ts';

/** The analysis of N in-phase elements half a wavelength apart. */
export const of = (elements: number): ReturnType<typeof analyze> => analyze(inPhase(elements));

/** The highest sidelobe as a share of the main beam. */
export const sidelobeShare = (elements: number): number =>
  Math.max(...survey(inPhase(elements)).sidelobes.map(({ level }) => level));

/** The N that puts the first nulls 3° from broadside. */
export const neededForSixDegrees = 2 / sinDeg(3);
