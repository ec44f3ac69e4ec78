import type { Lang } from './lang.ts';

/** Exactly `digits` decimals, with a true minus sign and the language's decimal mark. */
export function formatFixed(value: number, lang: Lang, digits: number): string {
  const sign = value < 0 ? '−' : '';
  if (Math.abs(value) === Infinity) return `${sign}∞`;
  const magnitude = Math.abs(value).toFixed(digits);
  const text = lang === 'uk' ? magnitude.replace('.', ',') : magnitude;
  return Number(magnitude) === 0 ? text : sign + text;
}

/** As `formatFixed`, without trailing zeros. */
export function formatNumber(value: number, lang: Lang, digits: number = 3): string {
  const text = formatFixed(value, lang, digits);
  return digits === 0 ? text : text.replace(/[.,]?0+$/, '');
}

/** A formatted number as TeX, where a bare comma would be spaced as punctuation. */
export const numberToTex = (text: string): string =>
  text.replace('−', '-').replace(',', '{,}').replace('∞', '\\infty');
