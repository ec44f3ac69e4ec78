import type { AstroGlobal } from 'astro';
import { common } from '../i18n/common.ts';
import { type Lang, toLang, type Translations } from '../i18n/lang.ts';
import type { LocaleData } from '../i18n/locale.ts';

type Page = Pick<AstroGlobal, 'currentLocale'>;

/** What a lesson passes to an island's wrapper: everything but the words. */
export type IslandProps<Island extends (props: never) => unknown> = Omit<
  Parameters<Island>[0],
  'locale' | 'words'
>;

export const langOf = (page: Page): Lang => toLang(page.currentLocale);

/** The props that give an island the page's language. */
export function localise<Words>(
  page: Page,
  words: Translations<Words>,
): { locale: LocaleData; words: Words } {
  const lang = langOf(page);
  return { locale: { lang, common: common[lang] }, words: words[lang] };
}
