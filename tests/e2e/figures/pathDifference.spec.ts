import { elementSum } from '../../support/elementSum.ts';
import { arrowsOf } from '../support/arrows.ts';
import { numberIn, pointsOf } from '../support/drawing.ts';
import { dragHandle, POINTERS, polarSpot, typeValue } from '../support/gestures.ts';
import { awake, expect, test } from '../support/test.ts';

async function open(page, lang = 'en') {
  await page.goto(`${lang}/array-factor/`);
  const figure = await awake(page.locator('[data-widget="path-difference"]'));
  return { figure, rays: figure.locator('[data-plot="rays"]') };
}

async function swingOf(path) {
  const heights = (await pointsOf(path)).map(([, y]) => y);
  return Math.max(...heights) - Math.min(...heights);
}

/** Checks the rays, the extra stretches, the signals and the readouts against hand geometry. */
async function expectDrawn(figure, { elements, spacing, thetaDeg }) {
  const cosine = Math.cos((thetaDeg * Math.PI) / 180);
  const rays = await arrowsOf(figure, 'ray');
  const gap = rays[1].tail[0] - rays[0].tail[0];
  expect(rays).toHaveLength(elements);
  rays.forEach((ray, n) => {
    expect(Math.abs(ray.angleDeg)).toBeCloseTo(thetaDeg, 0);
    expect((rays[0].length - ray.length) / gap).toBeCloseTo(n * cosine, 1);
  });

  const stretches = await figure.locator('[data-extra-path]').all();
  expect(stretches).toHaveLength(elements - 1);
  const [[x, y], [u, v]] = await pointsOf(stretches[0]);
  expect(Math.hypot(u - x, v - y) / gap).toBeCloseTo(Math.abs(cosine), 2);
  expect(x).toBeCloseTo(rays.at(cosine > 0 ? 0 : -1).tail[0], 0);

  const total = elements * elementSum({ elements, spacing, phaseShiftDeg: 0 }, thetaDeg);
  const one = await swingOf(figure.locator('[data-signal]').first());
  expect((await swingOf(figure.locator('[data-sum]'))) / one).toBeCloseTo(total, 1);
  const readout = (name) => numberIn(figure.locator(`[data-readout="${name}"]`));
  expect(await readout('path')).toBeCloseTo(spacing * cosine, 2);
  expect(await readout('step')).toBeCloseTo(360 * spacing * cosine, 0);
  expect(await readout('sum')).toBeCloseTo(total, 1);
}

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(`by ${pointer}`, () => {
    test.use(options);

    test('dragging the receiver to a path difference of half a wave cancels the sum', async ({
      page,
    }) => {
      const { figure, rays } = await open(page);
      await dragHandle(rays, 'theta', await polarSpot(rays, 120.5), pointer);
      await expect(figure.locator('[data-readout="sum"]')).toHaveText('0');
      await expectDrawn(figure, { elements: 2, spacing: 1, thetaDeg: 120 });
      await expect(figure.locator('[data-description]')).toContainText(
        'Toward 120° the path difference between neighbours is −0.5 λ',
      );
    });
  });
}

test('the keyboard turns the rays and adds elements, and reset undoes both', async ({ page }) => {
  const { figure, rays } = await open(page);
  const knob = rays.getByRole('slider');
  await knob.press('Shift+ArrowRight');
  await knob.press('PageDown');
  await figure.locator('input[name="n"]').press('End');
  await typeValue(figure, 'd', 0.3);
  await expect(figure.locator('[data-description]')).toContainText('4 elements, spacing 0.3 λ');
  await expectDrawn(figure, { elements: 4, spacing: 0.3, thetaDeg: 50 });

  await figure.getByRole('button', { name: 'Reset' }).press('Enter');
  await expect(knob).toHaveAttribute('aria-valuenow', '70');
  await expectDrawn(figure, { elements: 2, spacing: 1, thetaDeg: 70 });
});

test('the nearer element’s crest is drawn earlier, by the phase step', async ({ page }) => {
  const { figure } = await open(page);
  await typeValue(figure, 'theta', 60);
  await typeValue(figure, 'd', 0.5);
  await expect(figure.locator('[data-extent="step"]')).toHaveText('90°');
  const crestsOf = async (path) =>
    (await pointsOf(path))
      .filter(([, y], i, all) => y < all[i - 1]?.[1] && y <= all[i + 1]?.[1])
      .map(([x]) => x);
  const [first, second] = await Promise.all(
    (await figure.locator('[data-signal]').all()).map(crestsOf),
  );
  expect((first[1] - second[1]) / (first[1] - first[0])).toBeCloseTo(0.25, 1);
});

test('a phrase in the Ukrainian lesson moves it, and it answers in Ukrainian', async ({ page }) => {
  const { figure } = await open(page, 'uk');
  await page.getByRole('button', { name: 'випромінювачів чотири' }).click();
  await expect(figure.locator('[data-description]')).toContainText(
    'У напрямі 65° різниця ходу сусідніх променів становить 0,211 λ',
  );
  await expectDrawn(figure, { elements: 4, spacing: 0.5, thetaDeg: 65 });
});
