import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';

const pagesOf = (lang) =>
  globSync(`content/${lang}/*.mdx`)
    .map((path) => basename(path))
    .sort();
const found = (lang, page, pattern) =>
  [...readFileSync(`content/${lang}/${page}`, 'utf8').matchAll(pattern)].map((match) => match[1]);

test('both languages have the same pages', () => {
  expect(pagesOf('uk')).toEqual(pagesOf('en'));
});

test.each(pagesOf('en'))('%s has the same sections, figures and equations in both', (page) => {
  for (const pattern of [
    /\[#([\w-]+)\]$/gm,
    /\sid="([^"]+)"/g,
    /<Equation (n="[^"]+"(?: name)?)/g,
  ]) {
    expect(found('uk', page, pattern)).toEqual(found('en', page, pattern));
  }
});

test.each(pagesOf('uk'))('%s writes Ukrainian decimals in TeX with a braced comma', (page) => {
  const formulas = found('uk', page, /\$+([^$]+)\$+/g);
  const typed = formulas.map((tex) =>
    tex.replace(/\\num(\[\d+\])?\{(?:[^{}]|\{[^{}]*\})+\}|\[[\d.]+em\]/g, ''),
  );
  expect(typed.filter((tex) => /\d[.,]\d/.test(tex))).toEqual([]);
});
