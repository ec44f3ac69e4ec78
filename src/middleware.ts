import type { MiddlewareHandler } from 'astro';

/**
 * KaTeX writes a formula three times over: as glyphs, as MathML and as TeX. This keeps the last
 * two, and displayed equations altogether, out of the search index and so out of its excerpts.
 */
export const onRequest: MiddlewareHandler = async (_, next) => {
  const response = await next();
  if (!response.headers.get('Content-Type')?.startsWith('text/html')) return response;
  const html = await response.text();
  const marked = html.replace(/<span class="katex-(?:mathml|display)"/g, '$& data-pagefind-ignore');
  return new Response(marked, response);
};
