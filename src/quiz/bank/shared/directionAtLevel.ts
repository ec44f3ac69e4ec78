import { arrayFactor, findRoot, type LinearArray } from '../../../core/index.ts';
import { zeroDeg } from './arrays.ts';

/** Where the main lobe of an in-phase array falls to this field, on the side below 90°. */
export const directionAtLevel = (array: LinearArray, level: number): number =>
  findRoot((theta) => arrayFactor(array, theta) - level, zeroDeg(array, 1), 90);
