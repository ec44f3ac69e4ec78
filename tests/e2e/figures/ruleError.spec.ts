import { scannedWidthDeg } from '../../support/scanPattern.ts';
import { spotOfCount } from '../support/againstN.ts';
import { cartesianShares } from '../support/drawing.ts';
import { dragHandle, POINTERS } from '../support/gestures.ts';
import { openFigure } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page) => openFigure(page, 'en/beamwidth/', 'error');

test('both curves are the rule’s error against the element sum', async ({ page }) => {
  const { plot, curve } = await open(page);
  for (const [name, lost] of [
    ['full', 0],
    ['endToEnd', 1],
  ]) {
    const shares = await cartesianShares(plot('against-n'), curve(name));
    for (const elements of [2, 3, 4, 7, 23, 50]) {
      const exact = scannedWidthDeg({ elements, spacing: 0.5, phaseShiftDeg: 0 });
      const percent = 100 * (102 / (elements - lost) / exact - 1);
      expect(100 * shares[elements - 2][1] - 20).toBeCloseTo(percent, 0);
    }
  }
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('dragging the knob to two elements gives 51° and 102° for a 60° beam', async ({
      page,
    }) => {
      const { plot, description } = await open(page);
      await dragHandle(
        plot('against-n'),
        'n',
        await spotOfCount(plot('against-n'), 2, [2, 100]),
        pointer,
      );
      await expect(description).toContainText(
        'is 60°. The rule gives 51° (−15%) with L = Nd and 102° (+70%)',
      );
    });
  });
}

test('23 is the first N at which the end-to-end length is within 5%', async ({ page }) => {
  const { phrase, handle, readout } = await open(page);
  await phrase('23 elements').click();
  await expect(readout('endToEnd')).toContainText('+4.9%');
  await handle('n').press('ArrowLeft');
  await expect(readout('endToEnd')).toContainText('+5.1%');
});
