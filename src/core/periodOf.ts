import { binomialPeriod } from './binomialPeriod.ts';
import type { LinearArray, SlopedPeriod } from './types.ts';
import { weightedPeriod } from './weightedPeriod.ts';
import { isIdeal, weightsOf } from './weightsOf.ts';

/** One period of the array factor, however the elements are fed. */
export const periodOf = (array: LinearArray): SlopedPeriod =>
  array.taper?.kind === 'binomial' && array.elements > 1 && isIdeal(array)
    ? binomialPeriod(array.elements)
    : weightedPeriod(weightsOf(array));

let recent: { key: string; period: SlopedPeriod } | undefined;

/** A taper's period depends on neither d nor ψ, so a plot keeps it while those are dragged. */
export function recentPeriodOf(array: LinearArray): SlopedPeriod {
  if (!array.taper || !isIdeal(array)) return periodOf(array);
  const key = JSON.stringify([array.elements, array.taper]);
  if (recent?.key !== key) recent = { key, period: periodOf(array) };
  return recent.period;
}
