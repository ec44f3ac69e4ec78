import { expect, test } from 'vitest';
import { fill } from '../../../src/i18n/fill.ts';

test('a Ukrainian noun agrees with its number', () => {
  const counted = [1, 2, 5, 11, 21, 104].map((n) => fill('{n} {n|нуль|нулі|нулів}', { n }, 'uk'));
  expect(counted).toEqual(['1 нуль', '2 нулі', '5 нулів', '11 нулів', '21 нуль', '104 нулі']);
});

test('an English noun agrees with its number', () => {
  const counted = [0, 1, 21].map((n) => fill('{n} {n|null|nulls}', { n }, 'en'));
  expect(counted).toEqual(['0 nulls', '1 null', '21 nulls']);
});

test('a value is never read as a placeholder or a replacement pattern', () => {
  expect(fill('Hello, {name}', { name: '{name} $&' }, 'en')).toBe('Hello, {name} $&');
});

test('a missing value is an error', () => {
  expect(() => fill('{n}', {}, 'en')).toThrow('{n}');
});
