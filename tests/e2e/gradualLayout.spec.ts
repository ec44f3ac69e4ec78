import { expect, laidOut, test } from './support/test.ts';

test.use({ viewport: { width: 360, height: 640 } });

/** Opens a lesson with no timers, so that it stays as it first appears. */
async function openFrozen(page, path) {
  await page.addInitScript(() => (window.setTimeout = () => 0));
  await page.goto(path);
  await expect(page.locator('#recap')).toBeHidden();
}

test('a lesson shows its opening first, and a key press brings the rest at once', async ({
  page,
}) => {
  await openFrozen(page, 'uk/steering/');
  await expect(page.locator('.sl-markdown-content > p').first()).toBeInViewport();
  await page.keyboard.press('Shift');
  await expect(page.locator('#recap')).toBeVisible();
});

test('the contents jump to a section that was still waiting', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await openFrozen(page, 'en/steering/');
  await page.locator('starlight-toc a[href="#recap"]').click();
  await expect(page.locator('#recap')).toBeInViewport();
});

test('a waiting section is not taken for the one being read', async ({ page }) => {
  await openFrozen(page, 'en/steering/');
  await page.goto('en/');
  await expect(page.locator('[data-continue]')).toHaveAttribute('href', /\/en\/steering\/$/);
});

test('a link to a phrase finds it', async ({ page }) => {
  await page.goto('en/lab/#:~:text=no%20mutual%20coupling');
  await expect(page.getByText('no mutual coupling')).toBeInViewport();
  await expect(page.locator('html')).not.toHaveAttribute('data-gradual');
});

for (const [path, last] of [
  ['en/steering/', '#recap'],
  ['en/lab/', '[data-table=lobes]'],
]) {
  test(`all of ${path} appears when no script file arrives`, async ({ page, problems }) => {
    await page.route('**/_astro/**/*.js*', (route) => route.abort());
    await page.goto(path);
    await laidOut(page);
    await expect(page.locator(last)).toBeVisible();
    const gapBelowText = await page
      .locator('.sl-markdown-content')
      .evaluate(
        (text) =>
          text.getBoundingClientRect().bottom -
          text.lastElementChild.getBoundingClientRect().bottom,
      );
    expect(gapBelowText).toBeLessThan(100);
    // The browser reports each request that failed.
    problems.length = 0;
  });
}

test('paper gets a whole lesson even at once', async ({ page }) => {
  await openFrozen(page, 'en/steering/');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('#recap')).toBeVisible();
});
