import { build } from 'astro';
import { TEST_SITE } from './testSite.ts';

process.env['BASE_PATH'] = TEST_SITE.base;
await build({ outDir: TEST_SITE.root, logLevel: 'warn' });
