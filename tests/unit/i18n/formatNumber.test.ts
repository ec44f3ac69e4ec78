import { expect, test } from 'vitest';
import { formatFixed, formatNumber, numberToTex } from '../../../src/i18n/formatNumber.ts';

test.each([
  [-13.2614, 'en', 2, '−13.26'],
  [-13.2614, 'uk', 2, '−13,26'],
  [100, 'uk', 2, '100'],
  [100, 'en', 0, '100'],
  [0.5, 'uk', 3, '0,5'],
  [-0.0001, 'en', 2, '0'],
  [-Infinity, 'en', 1, '−∞'],
])('%s in %s to %s decimals reads %s', (value, lang, digits, text) => {
  expect(formatNumber(value, lang, digits)).toBe(text);
});

test('a fixed number keeps its zeros', () => {
  expect(formatFixed(2, 'uk', 2)).toBe('2,00');
});

test('a decimal comma is braced in TeX', () => {
  expect(numberToTex('−0,5')).toBe('-0{,}5');
});
