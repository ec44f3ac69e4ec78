import { MAX_SEED } from './seeds.ts';
import type { Template, Variant } from './types.ts';
import { variantOf } from './variantOf.ts';

const MOST_TRIES = 30;

const looks = (variant: Variant): string =>
  JSON.stringify([variant.values, 'plot' in variant && variant.plot]);

/** A seed for "new numbers": one whose question differs from the last, and its key too if it can. */
export function freshSeed(
  template: Template,
  lastSeed: number,
  chance: () => number = Math.random,
): number {
  const last = variantOf(template, lastSeed);
  let best = lastSeed;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const next = variantOf(template, Math.floor(chance() * (MAX_SEED + 1)));
    if (looks(next) === looks(last)) continue;
    best = next.seed;
    // A choice whose key always changed could be answered by elimination.
    if (next.kind === 'choice' || JSON.stringify(next.key) !== JSON.stringify(last.key)) break;
  }
  return best;
}
