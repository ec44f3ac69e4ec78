import { fill } from '../i18n/fill.ts';
import { formatNumber, numberToTex } from '../i18n/formatNumber.ts';
import type { Lang } from '../i18n/lang.ts';
import { splitTex } from './toHtml.ts';
import type { Values } from './types.ts';

interface Filling {
  lang: Lang;
  values: Values;
  phrases: Readonly<Record<string, string>>;
  /** The decimals of `{key}`. Other numbers get up to three. */
  keyDigits: number | undefined;
  /** What an empty list reads as. */
  none: string;
}

/** `{name}`, `{name:2}` and `{name:1°}` in prose. */
const IN_PROSE = /\{(?<name>\w+)(?::(?<digits>\d)?(?<degrees>°)?)?\}/g;
/** `\num{name}`, `\num[2]{name}` and `\num[1°]{name}` in TeX, where bare braces are taken. */
const IN_TEX = /\\num(?:\[(?<digits>\d)?(?<degrees>°)?\])?\{(?<name>\w+)\}/g;
const PLURAL = /\{(\w+)\|[^{}]*\}/g;

type Placeholder = Partial<Record<'name' | 'digits' | 'degrees', string>>;

function quote(placeholder: Placeholder, filling: Filling, inTex: boolean): string {
  const { name = '', degrees } = placeholder;
  const { lang, values, phrases, keyDigits, none } = filling;
  const value = values[name];
  if (value === undefined) throw new Error(`No value named ${name}`);
  if (typeof value === 'string') {
    const phrase = phrases[value];
    if (phrase === undefined) throw new Error(`No phrase named ${value}`);
    return inTex ? fillPart(phrase, filling, true) : fillText(phrase, filling);
  }
  const stated = placeholder.digits === undefined ? undefined : Number(placeholder.digits);
  const digits = stated ?? (name === 'key' ? keyDigits : undefined);
  const items = [value].flat().map((item) => {
    const text = formatNumber(item, lang, digits);
    return inTex ? numberToTex(text) + (degrees ? '^\\circ' : '') : text + (degrees ?? '');
  });
  if (items.length === 0) return inTex ? `\\text{${none}}` : none;
  return items.join((lang === 'uk' ? ';' : ',') + (inTex ? '\\ \\allowbreak ' : ' '));
}

const fillPart = (part: string, filling: Filling, inTex: boolean): string =>
  part.replace(inTex ? IN_TEX : IN_PROSE, (...match) =>
    quote(match.at(-1) as Placeholder, filling, inTex),
  );

const withPlurals = (prose: string, { values, lang }: Filling): string =>
  prose.replace(PLURAL, (plural, name: string) =>
    fill(plural, name in values ? { [name]: Number(values[name]) } : {}, lang),
  );

/** Puts a variant's numbers and phrases into one of its template's sentences. */
export const fillText = (text: string, filling: Filling): string =>
  splitTex(text)
    .map((part, index) =>
      index % 2 === 1
        ? fillPart(part, filling, true)
        : fillPart(withPlurals(part, filling), filling, false),
    )
    .join('');
