import { scannedSidelobeDb, worstMiss } from '../../support/scanPattern.ts';
import { spotOfCount } from '../support/againstN.ts';
import { cartesianShares, numberIn } from '../support/drawing.ts';
import { dragHandle, POINTERS } from '../support/gestures.ts';
import { openFigure } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page) => openFigure(page, 'en/number-of-elements/', 'limit');
const arrayOf = (elements) => ({ elements, spacing: 0.5, phaseShiftDeg: 0 });

test('the curve is the first sidelobe of every N from 3 to 105', async ({ page }) => {
  const { plot, curve } = await open(page);
  const shares = await cartesianShares(plot('against-n'), curve('level'));
  expect(shares).toHaveLength(103);
  shares.forEach(([, up], i) =>
    expect(-14 + 5 * up).toBeCloseTo(scannedSidelobeDb(arrayOf(i + 3)), 1),
  );
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('dragging the knob picks N and redraws the pattern against Ψ', async ({ page }) => {
      const { plot, curve, field, metric } = await open(page);
      await dragHandle(
        plot('against-n'),
        'n',
        await spotOfCount(plot('against-n'), 10, [3, 105]),
        pointer,
      );
      await expect(field('n')).toHaveValue('10');
      expect(await numberIn(metric('sidelobeLevelDb'))).toBeCloseTo(
        scannedSidelobeDb(arrayOf(10)),
        2,
      );
      // Ψ runs to 4π, and is 5π cos θ for this array.
      const shares = await cartesianShares(plot('shape'), curve('exact'));
      const points = shares.map(([across, up]) => [(Math.acos(0.8 * across) * 180) / Math.PI, up]);
      expect(worstMiss(points, arrayOf(10))).toBeLessThan(0.01);
    });
  });
}

test('by keyboard the level stops at −13.26 dB', async ({ page }) => {
  const { handle, description } = await open(page);
  await handle('n').press('End');
  await expect(description).toContainText('With 105 elements the sidelobe level is −13.26');
});
