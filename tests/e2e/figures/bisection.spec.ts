import { scannedWidthDeg, worstMiss } from '../../support/scanPattern.ts';
import { cartesianShares, numberIn } from '../support/drawing.ts';
import { POINTERS, typeValue } from '../support/gestures.ts';
import { openFigure, press } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page) => openFigure(page, 'en/beamwidth/', 'search');

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('each step keeps the half that holds the root', async ({ page }) => {
      const { figure, plot, curve, readout, description } = await open(page);
      const next = figure.getByRole('button', { name: 'Halve the interval' });
      await press(next, pointer);
      await expect(readout('verdict')).toContainText('at 15° the field is 0.631, below 0.707');
      await press(next, pointer);
      await expect(readout('interval')).toHaveText('7.50° … 15.00°');
      await expect(description).toContainText('Keep the right half');

      const band = await cartesianShares(plot('search'), figure.locator('[data-interval]'));
      expect(band.map(([across]) => across)).toEqual([expect.closeTo(0.25), expect.closeTo(0.5)]);
      // The field axis has 2% to spare below zero.
      const shares = await cartesianShares(plot('search'), curve('exact'));
      const points = shares.map(([across, up]) => [90 - 30 * across, 1.02 * up - 0.02]);
      expect(worstMiss(points, { elements: 4, spacing: 0.5, phaseShiftDeg: 0 })).toBeLessThan(0.01);

      await press(figure.getByRole('button', { name: 'Step back' }), pointer);
      await expect(readout('interval')).toHaveText('0.00° … 15.00°');
    });
  });
}

test('by keyboard it closes in on the true width, and stops after twelve steps', async ({
  page,
}) => {
  const { figure, readout } = await open(page);
  await typeValue(figure, 'n', 9);
  await figure.getByRole('button', { name: 'Halve the interval' }).focus();
  for (let step = 0; step < 14; step++) await page.keyboard.press('Enter');
  await expect(readout('verdict')).toContainText('Step 12');
  const expected = scannedWidthDeg({ elements: 9, spacing: 0.5, phaseShiftDeg: 0 });
  expect(await numberIn(readout('width'))).toBeCloseTo(expected, 1);
});
