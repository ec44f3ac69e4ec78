import { fileURLToPath } from 'node:url';

/** The end of a name that Starlight imports, and the lighter module that it gets instead. */
const STAND_INS = {
  '/starlight-toc': 'contentsFollower.ts',
  '@pagefind/default-ui': 'searchOnDemand.ts',
};

/** A Vite plugin. Should Starlight rename one of these, it gets its own module back. */
export const standIns = {
  name: 'starlight-stand-ins',
  enforce: 'pre' as const,
  resolveId(source: string, importer: string = ''): string | undefined {
    if (!importer.includes('/@astrojs/starlight/')) return undefined;
    const file = Object.entries(STAND_INS).find(([name]) => source.endsWith(name))?.[1];
    return file && fileURLToPath(new URL(`../src/components/overrides/${file}`, import.meta.url));
  },
  // After an early click Chromium may never call a page idle, and the search box would stay empty.
  // Without the idle callback Starlight uses a timer.
  transform(code: string, id: string): string | undefined {
    if (!/\/@astrojs\/starlight\/.*\/Search\.astro\?.*type=script/.test(id)) return undefined;
    return code.replace('window.requestIdleCallback', 'undefined');
  },
};
