import { elementSum } from '../../support/elementSum.ts';
import { arrowsOf } from '../support/arrows.ts';
import { numberIn } from '../support/drawing.ts';
import { dragHandle, POINTERS, polarSpot, typeValue } from '../support/gestures.ts';
import { awake, expect, test } from '../support/test.ts';

const halfWave = (elements) => ({ elements, spacing: 0.5, phaseShiftDeg: 0 });
const acosDeg = (cosine) => (Math.acos(cosine) * 180) / Math.PI;

async function open(page, path) {
  await page.goto(path);
  const figure = await awake(page.locator('[data-widget="phasor-chain"]').last());
  const polar = figure.locator('[data-plot="polar"]');
  const direction = async () =>
    Number(await polar.getByRole('slider').getAttribute('aria-valuenow'));
  return { figure, polar, direction, description: figure.locator('[data-description]') };
}

/** Checks every link of the chain, and its sum in both views, against the element sum. */
async function expectDrawn(figure, array, thetaDeg) {
  const [chain, polar] = ['chain', 'polar'].map((name) => figure.locator(`[data-plot="${name}"]`));
  const links = await arrowsOf(chain, 'element');
  const unit = links[0].length;
  const step = 2 * Math.PI * array.spacing * Math.cos((thetaDeg * Math.PI) / 180);
  expect(links).toHaveLength(array.elements);
  links.forEach(({ tail, tip }, n) => {
    expect((tip[0] - tail[0]) / unit).toBeCloseTo(Math.cos(n * step), 1);
    expect((tail[1] - tip[1]) / unit).toBeCloseTo(Math.sin(n * step), 1);
    if (n > 0) expect(tail).toEqual(links[n - 1].tip);
  });

  const level = elementSum(array, thetaDeg);
  const field = array.elements * level;
  expect((await arrowsOf(chain, 'sum'))[0].length / unit).toBeCloseTo(field, 1);
  expect(await numberIn(figure.locator('[data-readout="sum"]'))).toBeCloseTo(field, 1);
  const [{ tip }] = await arrowsOf(polar, 'sum');
  const [x, y] = await polarSpot(polar, thetaDeg, level);
  expect(Math.hypot(tip[0] - x, tip[1] - y)).toBeLessThan(0.5);
}

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(`by ${pointer}`, () => {
    test.use(options);

    test('dragging the direction curls the chain, and it closes near a null', async ({ page }) => {
      const { figure, polar, direction, description } = await open(page, 'en/array-factor/');
      await dragHandle(polar, 'theta', await polarSpot(polar, 100), pointer);
      await expect.poll(direction).toBeCloseTo(100, 0);
      await expectDrawn(figure, halfWave(5), await direction());

      await dragHandle(polar, 'theta', await polarSpot(polar, 67), pointer);
      await expect(description).toContainText('The chain is closed');
      await expectDrawn(figure, halfWave(5), acosDeg(0.4));
    });
  });
}

test('the buttons step from null to null and keep the focus at the last', async ({ page }) => {
  const { figure, direction, description } = await open(page, 'en/nulls/');
  const next = figure.getByRole('button', { name: 'Next null' });
  for (const m of [1, 2, 3]) {
    await next.press('Enter');
    await expect.poll(direction).toBeCloseTo(acosDeg(m / 3), 5);
    await expect(figure.locator('[data-readout="turns"]')).toHaveText(`${m}`);
    await expectDrawn(figure, halfWave(6), acosDeg(m / 3));
  }
  await expect(next).toBeDisabled();
  await expect(next).toBeFocused();
  await figure.getByRole('button', { name: 'Previous null' }).press('Space');
  await expect(description).toContainText('Toward 48.2° each arrow is turned 120°');
});

test('a second press during the move goes one null farther', async ({ page }) => {
  const { figure, direction } = await open(page, 'en/nulls/');
  await figure.getByRole('button', { name: 'Next null' }).dblclick({ delay: 30 });
  await expect.poll(direction).toBeCloseTo(acosDeg(2 / 3), 5);
});

test('the chain is straight at the maximum and the next peak is a local maximum', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { figure, polar, direction, description } = await open(page, 'uk/maxima/');
  await figure.getByRole('button', { name: 'Пік ліворуч' }).click();
  await expect(description).toContainText('Ланцюжок прямий');
  await expectDrawn(figure, halfWave(6), 90);

  await figure.getByRole('button', { name: 'Пік праворуч' }).press('Enter');
  await expect(description).not.toContainText('Ланцюжок прямий');
  const top = await direction();
  for (const aside of [-0.01, 0.01]) {
    expect(elementSum(halfWave(6), top + aside)).toBeLessThan(elementSum(halfWave(6), top));
  }

  await polar.getByRole('slider').press('ArrowLeft');
  await expect.poll(direction).toBeCloseTo(top + 1, 4);
  await expectDrawn(figure, halfWave(6), top + 1);
});

test('the circle passes through every joint, and goes when the chain is straight', async ({
  page,
}) => {
  const { figure } = await open(page, 'en/array-factor/');
  await figure.getByRole('radio', { name: 'With their circle' }).check();
  const circle = figure.locator('[data-circle]');
  const [cx, cy, r] = await Promise.all(['cx', 'cy', 'r'].map((key) => circle.getAttribute(key)));
  for (const { tip } of await arrowsOf(figure, 'element')) {
    expect(Math.hypot(tip[0] - cx, tip[1] - cy)).toBeCloseTo(Number(r), 0);
  }
  await typeValue(figure, 'theta', 90);
  await expect(circle).toHaveCount(0);
});
