import { elementSum } from '../../support/elementSum.ts';
import { pixelsAt, snapshotOf, switchTheme } from '../support/canvas.ts';
import { POINTERS, typeValue } from '../support/gestures.ts';
import { openFigure } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

test.use({ reducedMotion: 'reduce' });

const open = async (page) => {
  const parts = await openFigure(page, 'en/steering/', 'in-space');
  await expect(parts.figure.locator('canvas')).toBeVisible();
  return parts;
};

/** The canvas pixel at a distance, in units of |F|, and an angle from the centre. */
function pixelOf(level, angleDeg) {
  const [run, angle] = [0.45 * 576 * level, (angleDeg * Math.PI) / 180];
  return [360 + run * Math.cos(angle), 288 - run * Math.sin(angle)];
}

const covered = async (figure, points) =>
  (await pixelsAt(figure, points)).map(([, , , alpha]) => alpha > 0);

test('from the side, the cut face is the polar plot of the element sum', async ({ page }) => {
  const { figure, description } = await open(page);
  await typeValue(figure, 'psi', 63);
  await figure.getByLabel('Side', { exact: true }).check();
  await figure.getByLabel('Cut open').check();
  await expect(description).toContainText('a hollow cone, 60° from the axis');

  const array = { elements: 8, spacing: 0.35, phaseShiftDeg: 63 };
  const angles = [52, 56, 60, 64, 68, -52, -60, -68];
  const at = (share) => angles.map((angle) => pixelOf(share * elementSum(array, angle), angle));
  const [face, ...rest] = await pixelsAt(figure, at(0.94));
  expect(face[3]).toBe(255);
  expect(rest).toEqual(rest.map(() => face));
  for (const beyond of await pixelsAt(figure, at(1.06))) expect(beyond).not.toEqual(face);
});

test('from the end, the disc is a circle of radius 1 and the pencil a much smaller one', async ({
  page,
}) => {
  const { figure, phrase, description } = await open(page);
  const ring = (level) => [10, 100, 200, 300].map((angle) => pixelOf(level, angle));
  await figure.getByLabel('End', { exact: true }).check();
  await expect(description).toContainText('a disc');
  await expect.poll(() => covered(figure, ring(0.98))).not.toContain(false);
  expect(await covered(figure, ring(1.02))).not.toContain(true);

  await phrase('end-fire').click();
  await expect(description).toContainText('a pencil');
  const array = { elements: 8, spacing: 0.35, phaseShiftDeg: 126 };
  const girth = Math.max(
    ...Array.from(
      { length: 181 },
      (_, deg) => elementSum(array, deg) * Math.sin((deg * Math.PI) / 180),
    ),
  );
  expect(await covered(figure, ring(girth - 0.02))).not.toContain(false);
  expect(await covered(figure, ring(girth + 0.02))).not.toContain(true);
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('a sideways drag turns the surface', async ({ page }) => {
      const { figure, plot, handle } = await open(page);
      const before = await snapshotOf(figure);
      await swipe(plot('space'), [100, 120], [200, 120], pointer);
      await expect(handle('turn')).toHaveAttribute('aria-valuetext', 'turned −20°, tilted 15°');
      expect(await snapshotOf(figure)).not.toBe(before);
    });
  });
}

async function swipe(plot, [x1, y1], [x2, y2], pointer) {
  const page = plot.page();
  await plot.evaluate((svg) => svg.scrollIntoView({ block: 'center' }));
  const { x, y } = await plot.boundingBox();
  const path = [0, 0.25, 0.5, 1].map((t) => ({
    x: x + x1 + t * (x2 - x1),
    y: y + y1 + t * (y2 - y1),
  }));
  const session = await page.context().newCDPSession(page);
  for (const [i, point] of path.entries()) {
    if (pointer === 'touch') {
      const type = i === 0 ? 'touchStart' : 'touchMove';
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [point] });
    } else {
      await page.mouse.move(point.x, point.y);
      if (i === 0) await page.mouse.down();
    }
  }
}

test('the arrow keys turn it, and reset brings it back', async ({ page }) => {
  const { figure, handle } = await open(page);
  const before = await snapshotOf(figure);
  await handle('turn').press('ArrowLeft');
  await handle('turn').press('ArrowDown');
  await expect(handle('turn')).toHaveAttribute('aria-valuetext', 'turned 35°, tilted 20°');
  expect(await snapshotOf(figure)).not.toBe(before);
  await figure.locator('[data-reset]').click();
  await expect.poll(() => snapshotOf(figure)).toBe(before);
  await switchTheme(page, 'dark');
  await expect.poll(() => snapshotOf(figure)).not.toBe(before);
});

test('the renderer is fetched only when the figure comes near', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('paintSurface') && fetched.push(request));
  await page.goto('en/steering/', { waitUntil: 'networkidle' });
  expect(fetched).toHaveLength(0);
  await page.locator('#in-space').scrollIntoViewIfNeeded();
  await expect(page.locator('#in-space canvas')).toBeVisible();
  expect(fetched).toHaveLength(1);
});

test('if the renderer cannot load, the wireframe stays and still answers', async ({ page }) => {
  await page.route('**/paintSurface*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("cut off")' }),
  );
  const { figure, handle } = await openFigure(page, 'en/steering/', 'in-space');
  const before = await figure.locator('.still').innerHTML();
  await handle('turn').press('ArrowLeft');
  await expect.poll(() => figure.locator('.still').innerHTML()).not.toBe(before);
  await expect(figure.locator('.still')).toBeVisible();
});
