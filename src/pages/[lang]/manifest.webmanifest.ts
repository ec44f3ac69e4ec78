import type { APIRoute, GetStaticPaths } from 'astro';
import { pageUrl, withBase } from '../../course/pageUrl.ts';
import { LANGS, toLang } from '../../i18n/lang.ts';
import { site } from '../../i18n/site.ts';

export const getStaticPaths: GetStaticPaths = () => LANGS.map((lang) => ({ params: { lang } }));

export const GET: APIRoute = ({ params }) => {
  const lang = toLang(params['lang']);
  return Response.json({
    id: withBase(''),
    scope: withBase(''),
    start_url: pageUrl(lang),
    lang,
    name: site[lang].title,
    description: site[lang].description,
    display: 'standalone',
    background_color: '#fcfaf6',
    theme_color: '#155e93',
    icons: [192, 512].flatMap((size) =>
      ['any', 'maskable'].map((purpose) => ({
        src: withBase(`icon-${size}.png`),
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
  });
};
