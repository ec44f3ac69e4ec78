import { elementSum } from '../../support/elementSum.ts';
import { cartesianShares, markedAngles } from '../support/drawing.ts';
import { dragHandle, POINTERS, typeValue } from '../support/gestures.ts';
import { awake, expect, test } from '../support/test.ts';

const acosDeg = (cosine) => (Math.acos(cosine) * 180) / Math.PI;

async function open(page, path) {
  await page.goto(path);
  const figure = await awake(page.locator('[data-widget="sine-ratio"]'));
  const part = (kind, name) => figure.locator(`[data-${kind}="${name}"]`);
  return {
    figure,
    sines: part('plot', 'sines'),
    ratio: part('plot', 'ratio'),
    fraction: part('readout', 'fraction'),
    zero: part('readout', 'zero'),
    description: figure.locator('[data-description]'),
  };
}

/** A curve's points, with both axes running from −1 to 1. */
async function curveOf(plot, name) {
  const shares = await cartesianShares(plot, plot.locator(`[data-curve="${name}"]`));
  return shares.map(([across, up]) => [2 * across - 1, 2 * up - 1]);
}

const worstError = (points, expected) =>
  Math.max(...points.map(([x, y]) => Math.abs(y - expected(x))));

test('it draws both sines and their ratio, and tells nulls from 0/0', async ({ page }) => {
  const { figure, sines, ratio, description } = await open(page, 'en/nulls/');
  await typeValue(figure, 'd', 1.2);
  await expect(description).toContainText('spacing 1.2 λ');

  const half = (cosine) => Math.PI * 1.2 * cosine;
  const array = { elements: 4, spacing: 1.2, phaseShiftDeg: 0 };
  const numerator = await curveOf(sines, 'numerator');
  const denominator = await curveOf(sines, 'denominator');
  const magnitude = (await curveOf(ratio, 'ratio')).map(([x, y]) => [x, Math.abs(y)]);
  expect(worstError(numerator, (u) => Math.sin(4 * half(u)))).toBeLessThan(0.01);
  expect(worstError(denominator, (u) => Math.sin(half(u)))).toBeLessThan(0.01);
  expect(worstError(magnitude, (u) => elementSum(array, acosDeg(u)))).toBeLessThan(0.01);

  const directions = (orders) => orders.map((m) => expect.closeTo(acosDeg(m / 4.8), 3));
  expect(await markedAngles(ratio, 'null')).toEqual(directions([-3, -2, -1, 1, 2, 3]));
  expect(await markedAngles(ratio, 'grating')).toEqual(directions([-4, 4]));
  expect(await markedAngles(ratio, 'beam')).toEqual([90]);
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(`by ${pointer}`, () => {
    test.use(options);

    test('the cursor sticks to a zero of the numerator and names it', async ({ page }) => {
      const { ratio, fraction, zero, description } = await open(page, 'en/nulls/');
      const axes = await ratio.locator('[data-axes]').getAttribute('d');
      const [left, , bottom, right] = axes.match(/[\d.]+/g).map(Number);
      await dragHandle(ratio, 'theta', [left + (right - left) / 4 + 2, bottom - 20], pointer);
      await expect(zero).toHaveText('m = −1: null');
      await expect(fraction).toHaveText('0 / −0.7071 = 0');
      await expect(description).toContainText('Toward 120°');
    });
  });
}

test('the keyboard steps through the zeros and off them', async ({ page }) => {
  const { figure, ratio, fraction, zero, description } = await open(page, 'uk/nulls/');
  await figure.getByRole('button', { name: 'Нуль ліворуч' }).press('Enter');
  await expect(zero).toHaveText('m = 0: головний максимум');
  await expect(fraction).toHaveText('0 / 0 → 4');

  await ratio.getByRole('slider').press('Shift+ArrowRight');
  await expect(zero).toHaveText('немає');
  const field = 4 * elementSum({ elements: 4, spacing: 0.5, phaseShiftDeg: 0 }, 80);
  await expect(description).toContainText('У напрямі 80°');
  await expect(description).toContainText(`= ${field.toFixed(3).replace('.', ',')}`);
});

test('close to broadside the numerator is N times the denominator', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { figure, sines, ratio, fraction } = await open(page, 'en/maxima/');
  await figure.getByRole('radio', { name: 'Close to 90°' }).check();
  await expect(ratio.getByRole('slider')).toHaveAttribute('aria-valuenow', '88');
  expect(worstError(await curveOf(sines, 'numerator'), (x) => x)).toBeLessThan(0.02);
  expect(worstError(await curveOf(sines, 'denominator'), (x) => x / 5)).toBeLessThan(0.01);

  await typeValue(figure, 'theta', 90);
  await expect(fraction).toHaveText('0 / 0 → 5');
});
