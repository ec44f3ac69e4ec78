import type { Variant } from './types.ts';

type Precision = Pick<Variant<'number'>, 'tolerance' | 'period'>;

/** Keeps the boundary inclusive where binary fractions would put 60.1 − 60 just past 0.1. */
const ROUNDING = 1e-9;

export function isNear(value: number, target: number, { tolerance, period }: Precision): boolean {
  const gap = value - target;
  const least = period === undefined ? gap : gap - period * Math.round(gap / period);
  return Math.abs(least) <= tolerance + ROUNDING;
}

/** Whether each value has a target and each target a value. Order and repeats do not matter. */
export const isSameSet = (
  values: readonly number[],
  targets: readonly number[],
  precision: Precision,
): boolean =>
  values.every((value) => targets.some((target) => isNear(value, target, precision))) &&
  targets.every((target) => values.some((value) => isNear(value, target, precision)));

/** The decimals to which a key is printed, so that rounding takes at most half the tolerance. */
export const digitsFor = (tolerance: number): number =>
  tolerance === 0 ? 0 : Math.max(0, Math.ceil(-Math.log10(tolerance) - ROUNDING));
