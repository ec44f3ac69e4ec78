import { formatNumber } from './formatNumber.ts';
import type { Lang, Translations } from './lang.ts';

export type Values = Readonly<Record<string, string | number>>;

const PLURAL_FORMS: Translations<Intl.LDMLPluralRule[]> = {
  en: ['one', 'other'],
  uk: ['one', 'few', 'many'],
};

const pluralRules: Partial<Record<Lang, Intl.PluralRules>> = {};

function pluralForm(forms: string[], count: number, lang: Lang): string {
  const category = (pluralRules[lang] ??= new Intl.PluralRules(lang)).select(count);
  return forms[PLURAL_FORMS[lang].indexOf(category)] ?? forms[1] ?? '';
}

/**
 * Puts values into a sentence. `{n}` is the value itself, and `{n|null|nulls}` or
 * `{n|нуль|нулі|нулів}` is the form of a word that agrees with it.
 */
export function fill(sentence: string, values: Values, lang: Lang): string {
  return sentence.replace(/\{(\w+)(?:\|([^{}]*))?\}/g, (_, name: string, forms?: string) => {
    const value = values[name];
    if (value === undefined) throw new Error(`No value for {${name}} in "${sentence}"`);
    if (forms !== undefined) return pluralForm(forms.split('|'), Number(value), lang);
    return typeof value === 'number' ? formatNumber(value, lang) : value;
  });
}
