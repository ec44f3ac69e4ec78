import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { CHUNK_GROUPS } from './scripts/chunks.ts';
import { compileEarly } from './scripts/compileEarly.ts';
import { onlyWoff2 } from './scripts/onlyWoff2.ts';
import { standIns } from './scripts/standIns.ts';
import { stagedIslands } from './src/components/staged/integration.ts';
import { PARTS, TOOLS } from './src/course/lessons.ts';
import { site } from './src/i18n/site.ts';
import { KATEX_OPTIONS } from './src/markdown/katexOptions.ts';
import { rehypeFailOnTexError } from './src/markdown/rehypeFailOnTexError.ts';
import { rehypeKeepPunctuation } from './src/markdown/rehypeKeepPunctuation.ts';
import { remarkComputedMath } from './src/markdown/remarkComputedMath.ts';
import { remarkHeadingAnchors } from './src/markdown/remarkHeadingAnchors.ts';
import { offline } from './src/offline/integration.ts';

const { BASE_PATH, SITE } = process.env;

const sidebar = [
  { en: site.en.parts.core, uk: site.uk.parts.core, slugs: PARTS.core },
  { en: site.en.parts.design, uk: site.uk.parts.design, slugs: PARTS.design },
  { en: site.en.tools, uk: site.uk.tools, slugs: TOOLS },
].map(({ en, uk, slugs }) => ({
  label: en,
  translations: { uk },
  items: [...slugs],
}));

export default defineConfig({
  ...(SITE ? { site: SITE } : {}),
  base: `/${BASE_PATH ?? ''}/`.replace(/\/+/g, '/'),
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  vite: {
    plugins: [standIns, onlyWoff2, compileEarly],
    environments: {
      client: {
        build: { rolldownOptions: { output: { codeSplitting: { groups: CHUNK_GROUPS } } } },
      },
    },
  },
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath, remarkComputedMath, remarkHeadingAnchors],
      rehypePlugins: [[rehypeKatex, KATEX_OPTIONS], rehypeFailOnTexError, rehypeKeepPunctuation],
    }),
  },
  integrations: [
    starlight({
      title: { en: site.en.title, uk: site.uk.title },
      defaultLocale: 'en',
      locales: { en: { label: site.en.language }, uk: { label: site.uk.language } },
      sidebar,
      // An SVG icon is parsed on the page's own thread, and again whenever the lab's address changes.
      favicon: '/favicon.png',
      disable404Route: true,
      expressiveCode: false,
      markdown: { processedDirs: ['./content'] },
      customCss: ['katex/dist/katex.min.css', './src/styles/index.css'],
      components: {
        Footer: './src/components/overrides/Footer.astro',
        Head: './src/components/overrides/Head.astro',
        MarkdownContent: './src/components/overrides/MarkdownContent.astro',
        PageTitle: './src/components/overrides/PageTitle.astro',
        Sidebar: './src/components/overrides/Sidebar.astro',
      },
    }),
    mdx({ optimize: true }),
    preact(),
    stagedIslands,
    offline(),
  ],
});
