export type TexRenderer = (source: string, display: boolean) => string;

/** Splits text so that every odd part is `$inline$` or `$$displayed$$` TeX. */
export const splitTex = (text: string): string[] => text.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/);

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Tells a stressed word from a symbol such as *Nd*, which is set in the face of the equations. */
const WORD = /[a-z]{3}|\p{Script=Cyrillic}/u;

const lightMarkup = (text: string): string =>
  escape(text)
    .replace(/\*\*(.+?)\*\*(?!\*)/g, '<strong>$1</strong>')
    .replace(/\*([^*]+)\*/g, (_, inner: string) =>
      WORD.test(inner) ? `<em>${inner}</em>` : `<var>${inner}</var>`,
    )
    .replace(/~([^~\s]+)~/g, '<sub>$1</sub>')
    .replace(/\^([^^\s]+)\^/g, '<sup>$1</sup>')
    .replaceAll(' —', '\u00a0—')
    .replaceAll(' = ', '\u00a0=\u00a0');

const delimitedTex: TexRenderer = (source, display) =>
  display ? `\\[${escape(source)}\\]` : `\\(${escape(source)}\\)`;

/** A question's text as inline HTML. Without a renderer, TeX is left in `\(…\)` and `\[…\]`. */
export const toHtml = (text: string, renderTex: TexRenderer = delimitedTex): string =>
  splitTex(text)
    .map((part, index) =>
      index % 2 === 0
        ? lightMarkup(part)
        : renderTex(part.replaceAll('$', ''), part.startsWith('$$')),
    )
    .join('');
