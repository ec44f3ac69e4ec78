import { elementSum } from '../../support/elementSum.ts';
import { cartesianSpot, expectShown, plotOf } from '../support/figureChecks.ts';
import { openFigure } from '../support/openFigure.ts';
import { cartesianShares, markedAngles, polarShares } from '../support/drawing.ts';
import { dragHandle, POINTERS, typeValue } from '../support/gestures.ts';
import { expect, test } from '../support/test.ts';

const curveOf = (plot, name) => cartesianShares(plot, plot.locator(`[data-curve="${name}"]`));

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(`by ${pointer}`, () => {
    test.use(options);

    test('steering to end-fire halves the mean, which has the area of the lobes', async ({
      page,
    }) => {
      const { figure } = await openFigure(page, 'en/directivity/', 'budget');
      await typeValue(figure, 'n', 10);
      await typeValue(figure, 'd', 0.25);
      await expectShown(figure, 'directivity', 5.17);
      const sphere = plotOf(figure, 'sphere');
      const { width, height } = await sphere.boundingBox();
      await dragHandle(sphere, 'theta', [width - 20, height], pointer);
      await expectShown(figure, 'directivity', 10);
      const power = await curveOf(plotOf(figure, 'power'), 'power');
      const [[, mean]] = await curveOf(plotOf(figure, 'power'), 'mean');
      expect(mean).toBeCloseTo(0.1, 2);
      expect(power.reduce((sum, [, level]) => sum + level, 0) / power.length).toBeCloseTo(0.1, 2);
    });

    test('dragging the spacing to λ brings grating lobes and D = N', async ({ page }) => {
      const { figure } = await openFigure(page, 'uk/directivity/', 'curve');
      const plot = plotOf(figure, 'directivity');
      await dragHandle(plot, 'spacing', await cartesianSpot(plot, 0.5, 0.5), pointer);
      await expectShown(figure, 'directivity', 10);
      await expect.poll(() => markedAngles(plotOf(figure, 'polar'), 'grating')).toEqual([0, 180]);
      const early = (await curveOf(plot, 'directivity')).filter(([across]) => across <= 0.5);
      const [across] = early.reduce((best, next) => (next[1] > best[1] ? next : best));
      expect(2 * across).toBeCloseTo(0.92, 1);
    });
  });
}

test('the keyboard reaches the Hansen–Woodyard beam', async ({ page }) => {
  const { figure } = await openFigure(page, 'en/directivity/', 'lag');
  const handle = figure.locator('[data-handle="extra"]');
  for (const key of ['End', 'PageDown', 'PageDown', ...Array(4).fill('ArrowLeft')])
    await handle.press(key);
  await expectShown(figure, 'directivity', 17.79, 2);
  await expectShown(figure, 'halfPowerBeamwidthDeg', 38.64, 2);
  await expect(figure.locator('[data-window]')).toHaveAttribute('data-window', '-198.0,-18.0');
  const polar = plotOf(figure, 'polar');
  const array = { elements: 10, spacing: 0.25, phaseShiftDeg: 108 };
  const beam = (await polarShares(polar, polar.locator('[data-trace="pattern"]'))).filter(
    ([, share]) => share > 0.5,
  );
  expect(beam.length).toBeGreaterThan(5);
  for (const [theta, share] of beam)
    expect(share).toBeCloseTo(elementSum(array, theta) / elementSum(array, 0), 1);
  await expect(figure.locator('[data-description]')).toContainText('extra lag of 18°');
});
