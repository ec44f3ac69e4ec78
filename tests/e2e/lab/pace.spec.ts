import { control, openLab, rowsOf } from '../support/lab.ts';
import { awake, expect, test } from '../support/test.ts';

test('after a quick drag the table shows where it ended', async ({ page }) => {
  await openLab(page, 'table=nulls');
  await control(page, 'n-slider').evaluate(async (slider) => {
    for (const stop of [6, 5, 4, 3]) {
      slider.value = stop;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
    }
  });
  await expect(control(page, 'n')).toHaveValue('4');
  // Four elements at λ/2 have their nulls where cos θ is ±1 or ±1/2.
  await expect
    .poll(async () => (await rowsOf(page, 'nulls')).map(([, thetaDeg]) => thetaDeg))
    .toEqual([0, 60, 120, 180]);
});

test('a knob that had the focus before the lab woke keeps it', async ({ page }) => {
  const { promise: focused, resolve: release } = Promise.withResolvers();
  await page.route('**/LabFigure*.js', (route) => focused.then(() => route.continue()));
  await page.goto('en/lab/', { waitUntil: 'domcontentloaded' });
  const knob = page.locator('[data-plot=polar] [data-handle]');
  await knob.focus();
  release();
  await awake(page.locator('#lab'));
  await page.keyboard.press('ArrowUp');
  await expect(knob).toBeFocused();
  await expect(control(page, 'cursor')).toHaveValue('71');
});
