import { elementSum } from '../../support/elementSum.ts';
import { polarShares } from '../support/drawing.ts';
import { dragHandle, POINTERS, polarSpot, typeValue } from '../support/gestures.ts';
import { openFigure } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = (page) => openFigure(page, 'en/steering/', 'radar');

test('a sweep clears the screen and finds the aircraft one by one', async ({ page }) => {
  const { figure, play, readout, description } = await open(page);
  await play.click();
  await expect(readout('found')).not.toContainText('75°');
  await expect(readout('found')).toHaveText('140°, 100°, 75°');
  await play.click();
  await expect(description).toContainText('Aircraft found: 140°, 100°, 75°. Ghosts: none.');
  await expect(figure.locator('[data-echo="aircraft"]')).toHaveCount(3);
});

test('the ghost spans the beam directions that put a grating lobe on the aircraft', async ({
  page,
}) => {
  const { figure, plot, phrase, readout, field } = await open(page);
  await phrase('stretch the array').click();
  await expect(field('d')).toHaveValue('0.7');
  await expect(readout('ghosts')).toHaveText('48.5°');
  // An arc's path holds its start, its radii and its end.
  const [start, , end] = await polarShares(plot('screen'), figure.locator('[data-echo="ghost"]'));
  for (const [beamDeg, distance] of [start, end]) {
    const phaseShiftDeg = 252 * Math.cos((beamDeg * Math.PI) / 180);
    expect(elementSum({ elements: 16, spacing: 0.7, phaseShiftDeg }, 140)).toBeCloseTo(
      Math.SQRT1_2,
      1,
    );
    expect(distance).toBeCloseTo(0.78, 2);
  }
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('the aircraft and the beam can both be dragged', async ({ page }) => {
      const { figure, plot, readout } = await open(page);
      await typeValue(figure, 'd', 1);
      await dragHandle(plot('sky'), 'aircraft', await polarSpot(plot('sky'), 120, 0.78), pointer);
      await expect(readout('ghosts')).toContainText(/^60°/);
      await dragHandle(plot('sky'), 'theta', await polarSpot(plot('sky'), 110), pointer);
      await expect(readout('found')).toHaveText('120°');
    });
  });
}

test('by keyboard both stay inside the sector', async ({ page }) => {
  const { handle, field, description } = await open(page);
  await handle('aircraft').press('Home');
  await handle('theta').press('End');
  await expect(field('theta')).toHaveValue('150');
  await expect(description).toContainText('Aircraft are at 30°, 100°, 75°');
  await expect(description).toContainText('Aircraft found: none');
});
