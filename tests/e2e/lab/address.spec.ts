import AxeBuilder from '@axe-core/playwright';
import { control, enter, expectQuery, metric, openLab, unfold } from '../support/lab.ts';
import { expect, test } from '../support/test.ts';

const BUSY =
  'n=32&f=10&mm=20&beam=60&taper=taylor&element=cosine&bits=4&offset=5&from=40&to=80&floor=1&pin=n:16_taper:hann';

test('bad values in a link are named as text, and the rest loads', async ({ page }) => {
  const lab = await openLab(page, 'n=5000&d=1&psi=<img src=x>&taper={max}');
  await expect(lab.getByRole('alert').getByRole('listitem')).toHaveText([
    'n=5000: needs a whole number from 1 to 1024.',
    'psi=<img src=x>: needs a number from −3600 to 3600.',
    /^taper=\{max\}: needs one of uniform, /,
  ]);
  await expect(metric(page, 'gratingLobesDeg')).toHaveText('0°, 180°');
  await lab.getByRole('button', { name: 'Close this message' }).click();
  await expect(lab.getByRole('alert')).toHaveCount(0);
});

test('a change made just before switching language is kept', async ({ page }) => {
  await openLab(page, 'from=60&to=120&pin=n:4');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await enter(page, 'd', '0.75');
  await page
    .locator('header starlight-lang-select select')
    .first()
    .selectOption({ label: 'Українська' });
  await page.waitForURL(/uk\/lab/);
  await page.clock.resume();
  await expect(control(page, 'd')).toHaveValue('0,75');
  await expectQuery(page, { from: '60', to: '120', pin: 'n:4_d:0.5_psi:0' });
});

test('a burst of changes rewrites the address once and adds nothing to the history', async ({
  page,
}) => {
  await openLab(page);
  const before = await page.evaluate(() => history.length);
  await control(page, 'psi-slider').evaluate((slider) => {
    const replace = history.replaceState.bind(history);
    window.writes = 0;
    history.replaceState = (...rest) => {
      window.writes++;
      replace(...rest);
    };
    for (let step = 0; step < 100; step++) {
      slider.stepUp();
      slider.dispatchEvent(new Event('input'));
    }
  });
  await expectQuery(page, { psi: '100' });
  expect(await page.evaluate(() => [window.writes, history.length])).toEqual([1, before]);
});

test('Back undoes a reset', async ({ page }) => {
  const lab = await openLab(page, 'n=20&pin=n:4');
  await enter(page, 'psi', '45');
  await lab.locator('[data-reset]').click();
  await expect(control(page, 'n')).toHaveValue('8');
  await page.goBack();
  await expect(control(page, 'psi')).toHaveValue('45');
  await expect(lab.locator('[data-table="pins"] tbody tr')).toHaveCount(2);
});

for (const [width, query] of [
  [360, ''],
  [360, BUSY],
  [1280, BUSY],
  [1280, 'view=polar'],
]) {
  test(`nothing moves as "?${query.slice(0, 10)}" wakes at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 1400 });
    let release;
    const painted = new Promise((resolve) => (release = resolve));
    await page.route('**/LabFigure*.js', (route) => painted.then(() => route.continue()));
    await page.goto(`en/lab/?${query}`, { waitUntil: 'commit' });
    await page.waitForFunction(
      () => performance.getEntriesByType('paint').length > 0 && document.querySelector('footer'),
    );
    await page.evaluate(async () => {
      await document.fonts.ready;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      window.shift = 0;
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) window.shift += value;
      }).observe({ type: 'layout-shift' });
    });
    release();
    await expect(page.locator('.stage[data-measured]').first()).toBeVisible();
    await expect(page.locator('[data-description]')).toContainText(
      query === BUSY ? '32 elements' : '8 elements',
    );
    expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
  });
}

for (const [route, colorScheme, width] of [
  ['en/lab/', 'light', 1280],
  ['uk/lab/', 'dark', 320],
  ['uk/lab/embed/', 'light', 320],
  ['en/lab/embed/', 'dark', 900],
]) {
  test(`${route} with everything open passes axe and fits ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await openLab(page, BUSY, route);
    await unfold(page, 'axes');
    await unfold(page, 'share');
    await enter(page, 'n', 'x');
    await page.evaluate(() => scrollTo(0, 0));
    const { violations } = await new AxeBuilder({ page })
      .include('main')
      .options({ rules: { 'target-size': { enabled: true } } })
      .analyze();
    expect(violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the default array is drawn and measured', async ({ page }) => {
    await page.goto('en/lab/?n=4');
    await expect(page.locator('[data-trace="current"]').first()).toBeVisible();
    await expect(metric(page, 'directivity')).toHaveText('8');
    await expect(page.locator('noscript p')).toBeVisible();
  });
});
