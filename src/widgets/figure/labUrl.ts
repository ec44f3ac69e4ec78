import type { LinearArray } from '../../core/index.ts';
import { pageUrl } from '../../course/pageUrl.ts';
import type { Lang } from '../../i18n/lang.ts';

const short = (value: number): string => `${Number(value.toFixed(9))}`;

/** The lab, opened on this array. */
export function labUrl(lang: Lang, { elements, spacing, phaseShiftDeg }: LinearArray): string {
  const query = new URLSearchParams({
    n: `${elements}`,
    d: short(spacing),
    psi: short(phaseShiftDeg),
  });
  return `${pageUrl(lang, 'lab')}?${query.toString()}`;
}
