import { elementSum } from '../../support/elementSum.ts';
import {
  cartesian,
  control,
  enter,
  expectNumber,
  expectQuery,
  expectTrace,
  openLab,
  queryOf,
  unfold,
} from '../support/lab.ts';
import { expect, test } from '../support/test.ts';

const array = { elements: 8, spacing: 0.5, phaseShiftDeg: 0 };

/** The point on screen at a share of the Cartesian plot's width, low enough to miss the knob. */
async function pointAt(page, share) {
  const box = await cartesian(page).locator('.surface').boundingBox();
  return { x: box.x + share * box.width, y: box.y + 0.8 * box.height };
}

async function rangeOf(page) {
  await expect.poll(() => queryOf(page).to).toBeDefined();
  const { from = 0, to } = queryOf(page);
  return [Number(from), Number(to)];
}

test('the cursor follows a click, keys, steps and the table, on both plots', async ({ page }) => {
  const lab = await openLab(page);
  const { x, y } = await pointAt(page, 80 / 180);
  await page.mouse.click(x, y);
  await expectNumber(lab.locator('[data-readout="cursor-field"]'), elementSum(array, 80), 0.03);

  await enter(page, 'cursor', '100');
  await cartesian(page).getByRole('slider').press('ArrowRight');
  await expect(lab.locator('[data-plot="polar"] [role="slider"]')).toHaveAttribute(
    'aria-valuenow',
    '101',
  );
  await expectNumber(
    lab.locator('[data-readout="cursor-dB"]'),
    20 * Math.log10(elementSum(array, 101)),
  );

  await lab.getByRole('button', { name: 'Next peak or null' }).click();
  await expect(control(page, 'cursor')).toHaveValue('104.48');
  await expect(lab.locator('[data-readout="cursor-dB"]')).toHaveText('−∞ dB');

  await lab.getByRole('button', { name: '90.00' }).click();
  await lab.getByRole('radio', { name: 'Raw' }).check();
  await expect(lab.locator('[data-readout="cursor-field"]')).toHaveText('8.0000');
});

test('buttons, keys and fields zoom, and the polar plot shows where', async ({ page }) => {
  const lab = await openLab(page, 'scale=normalised&cursor=90');
  await lab.getByRole('button', { name: 'Zoom in' }).click();
  await expectTrace(page, array, { left: 45, right: 135 });
  await expect(lab.locator('[data-zoomed]')).toBeVisible();
  await lab.getByRole('button', { name: 'Pan right' }).click();
  await expectQuery(page, { from: '67.5', to: '157.5' });

  await cartesian(page).getByRole('slider').press('0');
  await page.keyboard.press('+');
  await page.keyboard.press('+');
  await expectQuery(page, { from: '67.5', to: '112.5' });

  await unfold(page, 'axes');
  await enter(page, 'from', '20');
  await expectTrace(page, array, { left: 20, right: 112.5 });
});

test('a double click halves the range about the pointer', async ({ page }) => {
  await openLab(page);
  const { x, y } = await pointAt(page, 100 / 180);
  await page.mouse.dblclick(x, y);
  const [from, to] = await rangeOf(page);
  expect(Math.abs(from - 50)).toBeLessThan(1);
  expect(to - from).toBeCloseTo(90, 1);
});

test('zooming to the beam resolves the narrowest one', async ({ page }) => {
  const lab = await openLab(page, 'n=1024&d=10&scale=normalised');
  await lab.getByRole('button', { name: 'Zoom to the beam' }).click();
  const [left, right] = await rangeOf(page);
  expect(right - left).toBeLessThan(0.05);
  await expectTrace(page, { elements: 1024, spacing: 10, phaseShiftDeg: 0 }, { left, right });
});

test('the wheel scrolls the page, and with Ctrl it zooms about the pointer', async ({ page }) => {
  await openLab(page, 'angles=broadside');
  const { x, y } = await pointAt(page, 0.25);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  const [from, to] = await rangeOf(page);
  expect(to - from).toBeLessThan(150);
  expect(Math.abs(to - (to - from) / 4 - 135)).toBeLessThan(1);

  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await rangeOf(page)).toEqual([from, to]);
});

test('a drag pans a zoomed plot and leaves the cursor alone', async ({ page }) => {
  await openLab(page, 'from=60&to=120');
  const [start, end] = [await pointAt(page, 0.75), await pointAt(page, 0.25)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((await rangeOf(page))[0])).toBe(90);
  await expect(control(page, 'cursor')).toHaveValue('70');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  /** Moves each finger from its first point to its second. */
  async function swipe(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const send = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const at = (share) =>
      fingers.map(([a, b], id) => ({
        id,
        x: a.x + share * (b.x - a.x),
        y: a.y + share * (b.y - a.y),
      }));
    await send('touchStart', at(0));
    for (let step = 1; step <= 8; step++) await send('touchMove', at(step / 8));
    await send('touchEnd', []);
  }

  test('a pinch zooms, a sideways swipe pans and an upward one scrolls', async ({ page }) => {
    await openLab(page, 'cursor=0');
    const at = (share) => pointAt(page, share);
    await swipe(page, [await at(0.4), await at(0.2)], [await at(0.6), await at(0.8)]);
    await expect.poll(async () => (await rangeOf(page)).map(Math.round)).toEqual([60, 120]);

    await swipe(page, [await at(0.8), await at(0.3)]);
    await expect.poll(async () => (await rangeOf(page))[0]).toBeGreaterThan(80);

    const start = await at(0.5);
    await swipe(page, [start, { x: start.x, y: start.y - 200 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });

  test('the plot stays in sight of whichever control has the focus', async ({ page }) => {
    await openLab(page, 'taper=taylor&f=10');
    for (const name of ['offset', 'sll', 'beam', 'n-slider']) {
      await control(page, name).focus();
      await expect(control(page, name)).toBeInViewport();
      await expect(cartesian(page)).toBeInViewport({ ratio: 1 });
      const [plot, slider] = [
        await cartesian(page).boundingBox(),
        await control(page, name).boundingBox(),
      ];
      expect(slider.y).toBeGreaterThanOrEqual(plot.y + plot.height);
    }
  });
});

test('text typed the moment that a field appears is kept', async ({ page }) => {
  const lab = await openLab(page);
  await lab.locator('[data-fold="axes"]').evaluate(async (fold) => {
    const drawn = new Promise((resolve) => {
      new MutationObserver(resolve).observe(fold, { childList: true });
    });
    fold.open = true;
    await drawn;
    const field = fold.querySelector('[name="from"]');
    field.value = '20';
    field.dispatchEvent(new Event('input'));
    // Effects that wait for a paint have run by then.
    await new Promise((resolve) => setTimeout(resolve, 300));
  });
  await expect(lab.locator('[name="from"]')).toHaveValue('20');
});
