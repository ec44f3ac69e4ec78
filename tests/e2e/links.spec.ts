import { LANGS } from '../../src/i18n/lang.ts';
import { PAGES } from './support/pages.ts';
import { expect, test } from './support/test.ts';

/** The ids and the addresses in each page's HTML as it is served. */
function outlines(page, urls) {
  return page.evaluate(
    (all) =>
      Promise.all(
        all.map(async (url) => {
          const html = new DOMParser().parseFromString(
            await (await fetch(url)).text(),
            'text/html',
          );
          const values = (name) =>
            [...html.querySelectorAll(`[${name}]:not([rel=canonical])`)].map((element) =>
              element.getAttribute(name),
            );
          const controlled = values('aria-controls').map((id) => `#${id}`);
          const links = [...values('href'), ...values('src'), ...controlled];
          return { url, ids: values('id'), links: links.map((link) => new URL(link, url).href) };
        }),
      ),
    urls,
  );
}

test('every link, anchor and figure that prose names exists, once', async ({
  page,
  request,
  baseURL,
}) => {
  await page.goto('en/');
  const pages = await outlines(
    page,
    [...PAGES, '', '404.html'].map((path) => baseURL + path),
  );
  const broken = [];
  const checked = new Set();
  for (const { url, ids, links } of pages) {
    broken.push(
      ...ids.filter((id, i) => ids.indexOf(id) !== i).map((id) => `${url} repeats #${id}`),
    );
    for (const link of links.filter((each) => !checked.has(each) && checked.add(each))) {
      const { origin, pathname, hash } = new URL(link);
      const target = pages.find((other) => other.url === origin + pathname);
      const exists = target
        ? hash === '' || target.ids.includes(decodeURIComponent(hash.slice(1)))
        : link.startsWith(baseURL) && (await request.get(link, { maxRedirects: 0 })).ok();
      if (!exists) broken.push(`${url} → ${link}`);
    }
  }
  expect(checked.size).toBeGreaterThan(PAGES.length);
  expect(broken).toEqual([]);
});

test('equations (1) to (16) can be linked to in the lessons that teach them', async ({
  page,
  baseURL,
}) => {
  const taught = {
    'array-factor': [1],
    nulls: [2, 3],
    maxima: [4],
    'grating-lobes': [5, 6, 7, 8],
    beamwidth: [9, 10, 11, 12, 13, 14],
    steering: [15, 16],
  };
  await page.goto('en/');
  for (const [slug, numbers] of Object.entries(taught)) {
    for (const { ids } of await outlines(
      page,
      LANGS.map((lang) => `${baseURL}${lang}/${slug}/`),
    )) {
      expect(ids.filter((id) => /^eq-\d+$/.test(id)).sort()).toEqual(
        numbers.map((n) => `eq-${n}`).sort(),
      );
    }
  }
});
