import { elementSum } from '../../support/elementSum.ts';
import { scannedSidelobeDb, scannedWidthDeg, worstMiss } from '../../support/scanPattern.ts';
import { cartesianShares, numberIn } from '../support/drawing.ts';
import { POINTERS } from '../support/gestures.ts';
import { openFigure, press } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page, id, lang = 'en') => openFigure(page, `${lang}/number-of-elements/`, id);
const arrayOf = (elements) => ({ elements, spacing: 0.5, phaseShiftDeg: 0 });

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('a preset overlays its arrays on one raw scale and tabulates them', async ({ page }) => {
      const { figure, plot, metric, readout, description } = await open(page, 'parity');
      await press(figure.getByLabel('4, 6, 8'), pointer);
      await expect(readout('axis')).toHaveText(['0.000', '0.000', '0.000']);
      await press(figure.getByLabel('3, 5, 7'), pointer);
      await expect(description).toContainText('N = 7');
      for (const [row, n] of [3, 5, 7].entries()) {
        const trace = plot('cartesian').locator(`[data-trace="${n}"]`);
        const shares = await cartesianShares(plot('cartesian'), trace);
        const points = shares.map(([across, up]) => [180 * across, (7 * up) / n]);
        expect(worstMiss(points, arrayOf(n))).toBeLessThan(0.01);
        const cell = (column) => numberIn(column.nth(row));
        expect(await cell(metric('halfPowerBeamwidthDeg'))).toBeCloseTo(
          scannedWidthDeg(arrayOf(n)),
          1,
        );
        expect(await cell(metric('sidelobeLevelDb'))).toBeCloseTo(scannedSidelobeDb(arrayOf(n)), 1);
        expect(await cell(readout('axis'))).toBeCloseTo(n * elementSum(arrayOf(n), 0), 3);
      }
    });
  });
}

test('from three elements to four the sidelobe rises raw and falls normalised', async ({
  page,
}) => {
  const { readout, phrase } = await open(page, 'comparison');
  await expect(readout('height')).toHaveText(['1.000', '1.089']);
  await phrase('Normalise both').click();
  await expect(readout('height')).toHaveText(['0.333', '0.272']);
});

test('the keyboard changes the set and types an N, and a bad N loses nothing', async ({ page }) => {
  const { figure, readout, metric } = await open(page, 'comparison', 'uk');
  await figure.getByLabel('3; 4').press('ArrowRight');
  const first = figure.locator('input[name="n"]').first();
  await first.fill('2');
  await first.press('Enter');
  await expect(readout('axis')).toHaveText(['0,000', '1,000']);
  await expect(metric('sidelobeLevelDb').first()).toHaveText('немає');
  await first.fill('500');
  await first.press('Enter');
  await expect(figure.getByRole('alert')).toContainText('від 2 до 200');
  await expect(metric('halfPowerBeamwidthDeg').first()).toHaveText('60,00°');
});
