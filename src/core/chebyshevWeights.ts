import { coefficientsOf } from './coefficientsOf.ts';
import { dbToField } from './decibels.ts';
import { assertWithin, LIMITS } from './limits.ts';

/** acosh x₀, where x₀ is the argument at which the polynomial reaches the beam's height. */
const reach = (elements: number, sidelobeDb: number): number =>
  Math.acosh(dbToField(-sidelobeDb)) / (elements - 1);

/** x₀: T(x₀) is the ratio of the beam to a sidelobe. */
export function chebyshevScale(elements: number, sidelobeDb: number): number {
  assertWithin('elements', elements, { ...LIMITS.elements, min: 2 });
  assertWithin('sidelobeDb', sidelobeDb, LIMITS.sidelobeDb);
  return Math.cosh(reach(elements, sidelobeDb));
}

/**
 * The weight of element n when the factor is T(x₀ cos(ψ′/2)), with T the Chebyshev polynomial of
 * degree N − 1. Expanding T loses every digit past some 60 elements, so the pattern is transformed.
 */
export function chebyshevWeights(elements: number, sidelobeDb: number): (n: number) => number {
  const degree = elements - 1;
  const lift = Math.sinh(reach(elements, sidelobeDb) / 2) ** 2;
  const coefficients = coefficientsOf(elements, (turns) => {
    const half = Math.PI * (turns - Math.round(turns));
    // (x − 1)/2 without forming x, which is within 10⁻⁵ of 1 over the main lobe of a long array.
    const excess = lift * Math.cos(half) - Math.sin(half / 2) ** 2;
    const root = Math.sqrt(Math.abs(excess));
    const size =
      excess > 0
        ? Math.cosh(2 * degree * Math.asinh(root))
        : Math.cos(2 * degree * Math.asin(root));
    return [size, degree * half];
  });
  return (n) => coefficients[2 * n] ?? 0;
}
