import type { Lang } from '../../i18n/lang.ts';
import { rewrite } from './plainText.ts';
import { refuse } from './refusal.ts';
import { measureOf, nameOf } from './vocabulary.ts';

const TOKEN = /([.,]?\d[\d.,]*(?:[eе][-+]?\d+)?)|([-+*/^()])|[a-zа-яіїєґѕ]+|\S/gu;

const SHORTHAND: [RegExp, string][] = [
  [/(sin|cos|tan|tg)\^\(?-1\)?/g, 'arc$1 '],
  [/(arc)\s+/g, '$1'],
  [/(pi|п)(?=sin|cos)/g, 'π'],
  [/log_?10(?=\s*\()/g, 'lg'],
  [/log_?2(?=\s*\()/g, 'lb'],
  [/\|([^|]+)\|/g, ' abs($1)'],
  [/(^|[^\d.,])([1-9]\d{0,2})\s(?=0\d\d(?!\d))/g, '$1$2'],
];

/** These act on names with one space after each, and `#` for a number. */
const GROUPING = (
  [
    [
      '(#) deg ([0-5]?\\d(?:\\.\\d+)?) arcmin (?:(#) arcsec )?',
      '( $1 + $2 / 60 + 0$3 / 3600 ) deg ',
    ],
    ['\\b(sin|cos) \\^ (?:2|\\( 2 \\)) ', '$1Squared '],
    [
      '\\b((?:sin|cos)(?:Squared)?|tan|cot) ((?:- )?(?:(?:# )?pi (?:/ # )?|# )(?:deg |rad )?)',
      '$1 ( $2) ',
    ],
    ['\\b(sqrt|asin|acos|atan|a?cosh|lg|lb|ln) ((?:- )?(?:#|pi) )', '$1 ( $2) '],
  ] as const
).map(([from, to]): [RegExp, string] => [RegExp(from.replaceAll('#', '\\d\\S*'), 'g'), to]);

function readNumber(text: string, lang: Lang): number {
  if (lang === 'en' && /^[1-9]\d{0,2},\d{3}$/.test(text)) refuse('thousands', text);
  const grouped = /^[1-9]\d{0,2}((,\d{3})+\.\d+|(\.\d{3})+,\d+)$/.test(text);
  const digits = grouped ? text.replace(/[.,](?=.*[.,])/g, '') : text;
  const value = Number(digits.replace(',', '.').replace('е', 'e'));
  if (Number.isNaN(value)) refuse(/,.*[.,]|\..*,/.test(text) ? 'several' : 'number', text);
  return value === Infinity ? refuse('value') : value;
}

function names(text: string, lang: Lang): string[] {
  const tokens = [...rewrite(text, SHORTHAND).matchAll(TOKEN)];
  const spaced = tokens.map(([token, number, sign]) => {
    const name = number ? readNumber(number, lang) : (sign ?? nameOf(token));
    return `${name ?? refuse('word', token)} `;
  });
  return rewrite(spaced.join(''), GROUPING).trim().split(' ');
}

/**
 * Everyday notation as a strict formula: products are written out, `@` gives a number its unit,
 * and brackets become calls of `group`, since a parser forgets them and −2² is not (−2)².
 */
export function toFormula(text: string, lang: Lang): string {
  let formula = '';
  let last: 'sign' | 'function' | 'unit' | 'operand' = 'sign';
  for (const name of names(text, lang)) {
    const follows: boolean = last !== 'sign' && last !== 'function';
    const times = follows ? '*' : '';
    if (last === 'function' && name !== '(') refuse('syntax');
    if (/^\d/.test(name)) {
      if (follows) refuse('several');
      formula += name;
      last = 'operand';
    } else if (measureOf(name)) {
      // Only λ is a quantity in its own right, as in λ/2 and 51°λ/L.
      const alone: boolean = !follows || last === 'unit';
      if (alone && name !== 'lambda') refuse(follows ? 'unit' : 'syntax');
      formula += `${alone ? `${times}1` : ''}@${name}`;
      last = 'unit';
    } else if (name === '(') {
      formula += last === 'function' ? name : `${times}group(`;
      last = 'sign';
    } else if (/^\w/.test(name)) {
      formula += times + name;
      last = name === 'pi' ? 'operand' : 'function';
    } else {
      if (!follows && !'+-'.includes(name)) refuse('syntax');
      formula += ` ${name} `;
      last = name === ')' ? 'operand' : 'sign';
    }
  }
  return formula;
}
