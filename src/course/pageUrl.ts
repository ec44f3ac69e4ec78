import type { Lang } from '../i18n/lang.ts';

/** A path from the site's root, under whatever base the site is hosted at. */
export const withBase = (path: string): string =>
  `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`;

/** The address of a page, or of the landing page when there is no slug. */
export const pageUrl = (lang: Lang, slug?: string): string =>
  withBase(slug ? `${lang}/${slug}/` : `${lang}/`);
