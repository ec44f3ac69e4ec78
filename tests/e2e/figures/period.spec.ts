import { pointsOf } from '../support/drawing.ts';
import { awake, expect, test } from '../support/test.ts';

test('N − 2 sidelobes stand between main lobes, each just under the envelope', async ({ page }) => {
  await page.goto('en/grating-lobes/');
  const figure = await awake(page.locator('[data-widget="period"]'));
  await figure.locator('input[name="n"]').press('ArrowRight');
  const description = figure.locator('[data-description]');
  await expect(description).toContainText('period 7π. A main lobe is 2π wide');

  const envelope = await pointsOf(figure.locator('[data-curve="envelope"]'));
  const curve = await pointsOf(figure.locator('[data-curve="factor"]'));
  const tops = curve
    .filter(([, y], i) => y < curve[i - 1]?.[1] && y <= curve[i + 1]?.[1])
    .filter(([x]) => x > envelope[0][0] && x < envelope.at(-1)[0]);
  expect(tops).toHaveLength(5);
  for (const [x, y] of tops) {
    const distance = Math.min(...envelope.map(([u, v]) => Math.hypot(u - x, v - y)));
    expect(distance).toBeLessThan(4);
  }

  await figure.getByRole('radio', { name: 'Against ψ′' }).check();
  await expect(description).toContainText('period 360°. A main lobe is 103° wide');
});
