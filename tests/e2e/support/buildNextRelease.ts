// Builds the site as a later deployment would be: every script has new content, and so a new name.
import { build } from 'astro';
import { TEST_SITE } from '../../../scripts/testSite.ts';

const nextRelease = {
  name: 'next-release',
  enforce: 'pre',
  transform: (code, id) =>
    /(?<!node_modules.*)\/src\/.*\.tsx?$/.test(id)
      ? `${code.replace('Lesson {number}', 'Chapter {number}')}\nglobalThis.nextRelease = true;`
      : null,
};

process.env.BASE_PATH = TEST_SITE.base;
await build({ outDir: process.argv[2], logLevel: 'error', vite: { plugins: [nextRelease] } });
