import { expect, test } from './support/test.ts';

for (const path of ['lab/?n=16', 'lab/embed/?n=16', 'assignment/', 'teach/', 'practice/']) {
  test(`${path} says so when its script does not arrive`, async ({ page, problems }) => {
    await page.route('**/_astro/**/*.js*', (route) => route.abort());
    await page.goto(`en/${path}`);
    await expect(page.getByRole('alert')).toContainText('did not load in full');
    await expect(page.getByText(/^Opening /)).toBeHidden();
    // The browser reports each request that failed.
    problems.length = 0;
  });
}
