import type { Analysis } from '../core/index.ts';
import type { Locale } from '../i18n/locale.ts';

/** A longer list of directions is given as a count. */
const LONGEST_LIST = 6;

/** One field of an analysis as the reader sees it, with its unit. */
export function formatMetric(analysis: Analysis, metric: keyof Analysis, locale: Locale): string {
  const { common } = locale;
  const value = analysis[metric];
  if (value === null) return common.none;
  if (Array.isArray(value)) {
    if (value.length > LONGEST_LIST)
      return locale.fill(common.metric.many, { count: value.length });
    return locale.list(value.map((angle) => locale.degrees(angle))) || common.none;
  }
  if (metric === 'directivity') return locale.number(value, 2);
  if (metric === 'sidelobeLevelDb') return locale.decibels(value);
  return locale.degrees(value, value < 1 ? 3 : 2);
}
