import { neighbourPhaseDeg } from './phase.ts';
import type { LinearArray } from './types.ts';
import { uniformFactor } from './uniformFactor.ts';

/** f_N(θ) with its sign, in units of one element's field: ±N where all fields add in phase. */
export function rawArrayFactor(array: LinearArray, thetaDeg: number): number {
  return uniformFactor(array.elements, neighbourPhaseDeg(array, thetaDeg) / 360);
}

/** |F(θ)|: 1 where all fields add in phase. */
export function arrayFactor(array: LinearArray, thetaDeg: number): number {
  return Math.abs(rawArrayFactor(array, thetaDeg)) / array.elements;
}
