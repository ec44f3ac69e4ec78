import { expect, it } from 'vitest';
import { toHtml } from '../../../src/quiz/toHtml.ts';

it.each([
  ['*θ*~0.5~ and *N*^2^', '<var>θ</var><sub>0.5</sub> and <var>N</var><sup>2</sup>'],
  ['**Half of *Nd*** is *not* it', '<strong>Half of <var>Nd</var></strong> is <em>not</em> it'],
  ['a <b> & c', 'a &lt;b&gt; &amp; c'],
  ['$a^2 < b^2$, $$x * y * z$$', '\\(a^2 &lt; b^2\\), \\[x * y * z\\]'],
])('renders %s', (text, html) => {
  expect(toHtml(text)).toBe(html);
});

it('hands TeX to a renderer as it was written', () => {
  const render = (source, display) => `[${source}|${display}]`;
  expect(toHtml('$a<b$ $$c$$', render)).toBe('[a<b|false] [c|true]');
});
