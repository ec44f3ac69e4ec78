import { parse } from 'acorn';
import type { Program } from 'estree';
import type { Root } from 'mdast';
import type {} from 'mdast-util-math';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';

/** `\num[digits]{expression}`. The expression may hold one level of braces. */
const NUMBER = /\\num(?:\[(\d+)\])?\{((?:[^{}]|\{[^{}]*\})+)\}/g;
const IMPORT = "import ComputedTex from '~/components/lesson/Tex.astro';";

const estreeOf = (source: string): Program =>
  parse(source, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;

function attribute(name: string, source: string): MdxJsxAttribute {
  const data = { estree: estreeOf(source) };
  return {
    type: 'mdxJsxAttribute',
    name,
    value: { type: 'mdxJsxAttributeValueExpression', value: source, data },
  };
}

/** The source of `Tex`'s `parts`. Splitting leaves TeX, digits and expression in turn. */
function partsOf(tex: string): string {
  const pieces: (string | undefined)[] = tex.split(NUMBER);
  const parts = pieces.flatMap((piece, i) => {
    if (i % 3 === 0) return [JSON.stringify(piece)];
    return i % 3 === 2 ? [`[${piece}, ${pieces[i - 1] ?? 1}]`] : [];
  });
  return `[${parts.join(', ')}]`;
}

/** Lets an equation in MDX hold numbers that are computed at build time. */
export function remarkComputedMath(): (tree: Root) => void {
  return (tree) => {
    let count = 0;
    visit(tree, (node, index, parent) => {
      if (node.type !== 'math' && node.type !== 'inlineMath') return;
      if (!parent || index === undefined || node.value.search(NUMBER) < 0) return;
      const display = node.type === 'math';
      count++;
      parent.children[index] = {
        type: display ? 'mdxJsxFlowElement' : 'mdxJsxTextElement',
        name: 'ComputedTex',
        attributes: [attribute('parts', partsOf(node.value)), attribute('display', `${display}`)],
        children: [],
      };
    });
    if (count > 0)
      tree.children.unshift({
        type: 'mdxjsEsm',
        value: IMPORT,
        data: { estree: estreeOf(IMPORT) },
      });
  };
}
