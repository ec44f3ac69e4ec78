import { LESSON_PAGES } from './support/pages.ts';
import { expect, test } from './support/test.ts';
import { weigh } from './support/weigh.ts';

for (const path of LESSON_PAGES) {
  test(`${path} keeps to 80 kB of script and 350 kB for its first view`, async ({ page }) => {
    const { script, firstView } = await weigh(page, path);
    expect.soft(script).toBeLessThanOrEqual(80_000);
    expect(firstView).toBeLessThanOrEqual(350_000);
  });
}
