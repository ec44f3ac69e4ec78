import { renderToString } from 'katex';
import { KATEX_OPTIONS } from '../../markdown/katexOptions.ts';
import type { TexRenderer } from '../../quiz/toHtml.ts';

/** This brings in KaTeX, so load it with `import()`. */
export const renderTex: TexRenderer = (source, displayMode) =>
  renderToString(source, { ...KATEX_OPTIONS, displayMode, throwOnError: false });
