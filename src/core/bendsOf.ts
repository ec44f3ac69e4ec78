import { signChanges } from './signChanges.ts';

/**
 * Where a polynomial changes sign within ±1, however close the roots are: it is monotonic between
 * the roots of its derivative, which are found first.
 */
function polynomialRoots(coefficients: readonly number[]): number[] {
  const bends = bendsOf(coefficients);
  if (!bends) return [];
  const value = (x: number): number => coefficients.reduceRight((sum, next) => sum * x + next);
  return signChanges(value, [-1, ...bends, 1]).map(({ at }) => at);
}

/**
 * The points that separate a polynomial's roots within ±1, for coefficients from the constant up.
 * It is `null` when the constant outweighs the rest, so that there can be no root.
 */
export function bendsOf(coefficients: readonly number[]): number[] | null {
  const total = coefficients.reduce((sum, next) => sum + Math.abs(next), 0);
  if (2 * Math.abs(coefficients[0] ?? 0) >= total) return null;
  return polynomialRoots(coefficients.slice(1).map((next, k) => next * (k + 1)));
}
