import { toRadians } from './angles.ts';
import { sinc } from './sinc.ts';
import type { LinearArray } from './types.ts';

/** |F|² averaged over the sphere. Each pair of elements m apart adds sinc(m kd) cos(mψ). */
export function meanPower({ elements, spacing, phaseShiftDeg }: LinearArray): number {
  const kd = 2 * Math.PI * spacing;
  const psi = toRadians(phaseShiftDeg % 360);
  let sum = elements;
  for (let m = 1; m < elements; m++) sum += 2 * (elements - m) * sinc(m * kd) * Math.cos(m * psi);
  return sum / elements ** 2;
}
