import type { TypedVariant } from './readTyped.ts';
import { isNear, isSameSet } from './tolerance.ts';
import type { QuizWords } from './words.ts';

/** An answer within this many tolerances of the key was probably rounded too early. */
const CLOSE = 4;

/** What can still be said about wrong values that match no known mistake. */
export function nudgeFor(
  variant: TypedVariant,
  values: readonly number[],
): keyof QuizWords['nudge'] | null {
  const keys = [variant.key].flat();
  if (isSameSet(values, keys, { ...variant, tolerance: CLOSE * variant.tolerance })) {
    return variant.kind === 'read' ? null : 'close';
  }
  const within = (some: readonly number[], all: readonly number[]): boolean =>
    some.length > 0 && some.every((value) => all.some((other) => isNear(value, other, variant)));
  if (variant.kind !== 'set') return null;
  if (within(values, keys)) return 'some';
  return within(keys, values) ? 'extra' : null;
}
