import type { LinearArray } from './types.ts';

export interface Limit {
  min: number;
  max: number;
  whole?: boolean;
}

type Limited =
  'elements' | 'spacing' | 'phaseShiftDeg' | 'sidelobeDb' | 'nBar' | 'phaseBits' | 'frequencyRatio';

export const LIMITS: Readonly<Record<Limited, Limit>> = {
  elements: { min: 1, max: 1024, whole: true },
  spacing: { min: 0.01, max: 10 },
  phaseShiftDeg: { min: -3600, max: 3600 },
  sidelobeDb: { min: -200, max: -0.1 },
  nBar: { min: 1, max: 100, whole: true },
  phaseBits: { min: 1, max: 16, whole: true },
  frequencyRatio: { min: 0.1, max: 10 },
};

export const DIRECTION_LIMIT: Limit = { min: 0, max: 180 };

export function isWithin(value: number, { min, max, whole }: Limit): boolean {
  return Number.isFinite(value) && value >= min && value <= max && (!whole || value % 1 === 0);
}

export function assertWithin(field: string, value: number, limit: Limit): void {
  if (isWithin(value, limit)) return;
  const kind = limit.whole ? 'a whole number' : 'a number';
  throw new RangeError(`${field} must be ${kind} from ${limit.min} to ${limit.max}, got ${value}`);
}

export function assertFinite(field: string, value: number): void {
  if (!Number.isFinite(value)) {
    throw new RangeError(`${field} must be a finite number, got ${value}`);
  }
}

export function assertOneOf(field: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${field} must be one of ${choices.join(', ')}, got ${value}`);
  }
}

export function assertArray(array: LinearArray): void {
  assertWithin('elements', array.elements, LIMITS.elements);
  assertWithin('spacing', array.spacing, LIMITS.spacing);
  assertWithin('phaseShiftDeg', array.phaseShiftDeg, LIMITS.phaseShiftDeg);
}
