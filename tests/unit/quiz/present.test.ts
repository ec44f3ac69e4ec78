import { expect, it } from 'vitest';
import { mistakeName } from '../../../src/quiz/phrasebook.ts';
import { present } from '../../../src/quiz/present.ts';
import { words } from '../../../src/quiz/words.ts';
import { design, fixed } from '../../support/sampleTemplates.ts';

const bookOf = (lang, sample = {}) => ({
  lang,
  quiz: words[lang],
  templates: { sample: { title: '', prompt: '', hints: [], solution: [], ...sample } },
});
const values = { n: 3, x: -1.23456, list: [60, 120.04], empty: [], way: 'up' };
const variant = fixed('number', { key: 75.5225, values });
const say = (prompt, lang = 'en') =>
  present(variant, bookOf(lang, { prompt, phrases: { up: 'up by {n}' } })).prompt;

it.each([
  ['{x} {x:1} {x:0°} {key}', 'en', '−1.235 −1.2 −1° 75.5'],
  ['{n} {n|нуль|нулі|нулів}, {x:2}', 'uk', '3 нулі, −1,23'],
  ['{list:1°} or {empty}', 'en', '60°, 120° or none'],
  ['{list:2}', 'uk', '60; 120,04'],
  ['it goes {way}', 'en', 'it goes up by 3'],
  ['$\\frac{n}{\\num[1]{x}} = \\num[°]{key}$ {n}', 'uk', '$\\frac{n}{-1{,}2} = 75{,}5^\\circ$ 3'],
])('fills in %s', (text, lang, filled) => {
  expect(say(text, lang)).toBe(filled);
});

it.each(['{absent}', '$\\num{absent}$', '{absent|a|b}'])('refuses %s', (text) => {
  expect(() => say(text)).toThrow(/absent/);
});

it('states the method, the precision and the form of the answer', () => {
  const instruction = (...args) => present(fixed(...args), bookOf('en')).instruction;
  expect(instruction('number', { key: 1 }, { method: 'rule', unit: 'dB', tolerance: 0.05 })).toBe(
    'Use the rule of thumb. Answer to within ±0.05\u00a0dB.',
  );
  expect(instruction('number', { key: 1 }, { tolerance: 0 })).toBe('Give a whole number.');
  expect(instruction('set', { key: [] })).toMatch(/±0\.1°.*semicolons/);
});

it('prints each kind of key', () => {
  expect(present(variant, bookOf('uk')).key).toBe('75,5°');
  expect(present(fixed('set', { key: [0, 60.04] }), bookOf('en')).key).toBe('0°; 60°');
  expect(present(fixed('set', { key: [] }), bookOf('uk')).key).toBe('немає');
  const book = bookOf('en', { controls: { taper: 'Taper' }, options: { hann: 'Hann' } });
  expect(present(design, book).key).toBe('*N* = 10; Taper: Hann');
});

it('names a mistake without the numbers of any variant', () => {
  const book = bookOf('en', {
    mistakes: { half: '**Half the width.** Double {key}.' },
    options: { grows: 'It grows {n} times' },
  });
  expect(mistakeName('sample', 'half', book)).toBe('Half the width');
  expect(mistakeName('sample', 'grows', book)).toBe('It grows … times');
});
