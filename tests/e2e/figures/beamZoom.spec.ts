import { scannedWidthDeg, worstMiss } from '../../support/scanPattern.ts';
import { cartesianShares, markedAngles, numberIn } from '../support/drawing.ts';
import { POINTERS } from '../support/gestures.ts';
import { openFigure, press } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page) => openFigure(page, 'en/beamwidth/', 'zoom');

test('it draws the exact lobe and the sinc curve, and marks half power', async ({ page }) => {
  const { figure, plot, curve, readout, description } = await open(page);
  await figure.locator('input[name="n"]').press('ArrowRight');
  await expect(description).toContainText('The exact half-power width is 26.32°');

  // The view reaches 2λ/L radians each way, which is one radian here.
  const offset = (across) => 2 * across - 1;
  const array = { elements: 4, spacing: 0.5, phaseShiftDeg: 0 };
  const trace = await cartesianShares(plot('cartesian'));
  const points = trace.map(([across, up]) => [90 - (offset(across) * 180) / Math.PI, up]);
  expect(worstMiss(points, array)).toBeLessThan(0.01);
  for (const [across, up] of await cartesianShares(plot('cartesian'), curve('sinc'))) {
    const x = 2 * Math.PI * Math.sin(offset(across)) || 1e-9;
    expect(Math.abs(up - Math.abs(Math.sin(x) / x))).toBeLessThan(0.01);
  }
  const [from, to] = await markedAngles(plot('cartesian'), 'half');
  expect(to - from).toBeCloseTo(scannedWidthDeg(array), 2);
  expect(await numberIn(readout('sinc'))).toBeCloseTo(
    (2 * Math.asin(0.44295 / 2) * 180) / Math.PI,
    1,
  );
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('the width follows the slider', async ({ page }) => {
      const { figure, field, metric } = await open(page);
      await press(figure.locator('input[name="n"]'), pointer);
      await expect(field('n')).toHaveValue('21');
      const expected = scannedWidthDeg({ elements: 21, spacing: 0.5, phaseShiftDeg: 0 });
      expect(await numberIn(metric('halfPowerBeamwidthDeg'))).toBeCloseTo(expected, 1);
    });
  });
}
