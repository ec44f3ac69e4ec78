import { fromBroadsideDeg, toRadians } from '../../../core/index.ts';

/** What the two commonest slips make of a direction. */
export const directionSlips = (thetaDeg: number): Record<'fromBroadside' | 'radians', number> => ({
  fromBroadside: fromBroadsideDeg(thetaDeg),
  radians: toRadians(thetaDeg),
});

/**
 * Drops the mistakes that happen to give the key. Without this such numbers are drawn again,
 * and a key such as 0, which most slips leave unchanged, would never come up.
 */
export function exceptKey<Name extends string>(
  key: number,
  mistakes: Record<Name, number>,
): Record<Name, number | null> {
  const entries = Object.entries<number>(mistakes).map(([name, value]) => [
    name,
    Math.abs(value - key) < 1e-9 ? null : value,
  ]);
  return Object.fromEntries(entries) as Record<Name, number | null>;
}
