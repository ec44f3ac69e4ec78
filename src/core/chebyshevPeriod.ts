import { dbToField } from './decibels.ts';
import { assertWithin, LIMITS } from './limits.ts';
import type { SlopedPeriod, TurningPoint } from './types.ts';

/**
 * T(x₀ cos(ψ′/2)) over its top, with T the Chebyshev polynomial of degree m = N − 1. Writing the
 * argument as cos φ gives cos mφ among the sidelobes, and as cosh φ gives cosh mφ on the beam.
 */
export function chebyshevPeriod(elements: number, sidelobeDb: number): SlopedPeriod {
  assertWithin('taper.sidelobeDb', sidelobeDb, LIMITS.sidelobeDb);
  const degree = elements - 1;
  const top = dbToField(-sidelobeDb);
  // (x₀ − 1)/2. On a long array x₀ is so near 1 that forming it would lose digits.
  const lift = Math.sinh(Math.acosh(top) / degree / 2) ** 2;
  const scale = 1 + 2 * lift;

  const halfPhase = (turns: number): number => Math.PI * (turns - Math.round(turns));
  /** sinh²(φ/2) on the beam, and −sin²(φ/2) beyond it. */
  const excessAt = (turns: number): number => lift - scale * Math.sin(halfPhase(turns) / 2) ** 2;

  const level = (turns: number): number => {
    const excess = excessAt(turns);
    const size =
      excess > 0
        ? Math.cosh(2 * degree * Math.asinh(Math.sqrt(excess)))
        : Math.cos(2 * degree * Math.asin(Math.sqrt(-excess)));
    return Math.min(1, Math.abs(size) / top);
  };

  /** T′/T. */
  const steepness = (excess: number): number => {
    if (excess === 0) return degree ** 2;
    const phi = 2 * (excess > 0 ? Math.asinh : Math.asin)(Math.sqrt(Math.abs(excess)));
    return excess > 0
      ? (degree * Math.tanh(degree * phi)) / Math.sinh(phi)
      : (degree * Math.tan(degree * phi)) / Math.sin(phi);
  };

  // Each quarter turn of mφ brings a null or a top. The second half mirrors the first.
  const turnsOf = (quarter: number): number => {
    if (quarter >= degree) return quarter === degree ? 0.5 : 1 - turnsOf(2 * degree - quarter);
    const depth = Math.sin((Math.PI * quarter) / (4 * degree)) ** 2;
    return (2 * Math.asin(Math.sqrt((lift + depth) / scale))) / Math.PI;
  };
  const turningPoints: TurningPoint[] = [{ turns: 0, level: 1, kind: 'peak' }];
  for (let quarter = 1; quarter < 2 * degree; quarter++) {
    const turns = turnsOf(quarter);
    turningPoints.push(
      quarter % 2 ? { turns, level: 0, kind: 'null' } : { turns, level: 1 / top, kind: 'peak' },
    );
  }

  return {
    level,
    growth: (turns) => -Math.PI * scale * Math.sin(halfPhase(turns)) * steepness(excessAt(turns)),
    turningPoints,
  };
}
