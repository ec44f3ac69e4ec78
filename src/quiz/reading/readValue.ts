import { evaluate } from './evaluate.ts';
import { rewrite } from './plainText.ts';
import { type Field, refuse } from './refusal.ts';
import { toFormula } from './toFormula.ts';

export const SEPARATOR = /;|,\s|\s,|\s(?:and|or|&|і|i|й|та|або|чи)\s/;

/** The same symbol given a value twice, as in θ₁ = 60 θ₂ = 120. */
const TWO_EQUATIONS = /^(\p{L}).*=.*[\s,]\1\w*\s*=/u;

/** What surrounds a value without changing it: a name, earlier working, "about", "4×". */
const SURROUNDINGS: [RegExp, string][] = [
  [/^\p{L}[\p{L}\w/]*\s*[<>≤≥]=?/u, ''],
  [/^[^<>≤≥!]*=\s*/, ''],
  [/^(about|approx\S*|приблизно|близько|у|в)\s/, ''],
  [/(\d)\s*[*xх]$/, '$1'],
];

/** One value, from text that `plainText` has prepared. */
export function readValue(text: string, { unit, lang }: Field): number {
  if (SEPARATOR.test(text) || TWO_EQUATIONS.test(text) || text.includes('±')) refuse('several');
  const bare = rewrite(text, SURROUNDINGS).trim();
  return bare === '' ? refuse('empty') : evaluate(toFormula(bare, lang), unit);
}
