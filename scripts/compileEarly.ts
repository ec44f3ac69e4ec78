/** Most of the code in these chunks runs as an island wakes. */
const RUN_AT_ONCE = ['preact', 'figures', 'LabFigure'];

type Bundle = Record<string, { name?: string | undefined; code?: string }>;

/** A Vite plugin. It has Chromium compile these off the main thread, and not call by call. */
export const compileEarly = {
  name: 'compile-early',
  generateBundle: {
    // The comment must come first in the file, and Vite puts code of its own before a banner.
    order: 'post' as const,
    handler(_options: unknown, bundle: Bundle): void {
      for (const file of Object.values(bundle)) {
        if (file.code && RUN_AT_ONCE.includes(file.name ?? '')) {
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
        }
      }
    },
  },
};
