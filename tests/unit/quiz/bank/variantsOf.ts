import { CATALOGUE, variantOf } from '../../../../src/quiz/index.ts';

const SEEDS = 500;

export const TEMPLATES = [...CATALOGUE.values()].map(({ template }) => template);

/** The different variants among a template's first seeds. Repeats need no second check. */
export function variantsOf(template) {
  const variants = Array.from({ length: SEEDS }, (_, seed) => variantOf(template, seed));
  const byContent = variants.map((v) => [JSON.stringify([v.values, v.key, v.plot]), v]);
  return [...new Map(byContent).values()];
}
