import { pixelsAt, snapshotOf, switchTheme } from '../support/canvas.ts';
import { pointsOf } from '../support/drawing.ts';
import { dragHandle, POINTERS, polarSpot, typeValue } from '../support/gestures.ts';
import { frames, openFigure } from '../support/openFigure.ts';
import { expect, test } from '../support/test.ts';

const open = async (page, lang = 'en') => {
  const parts = await openFigure(page, `${lang}/steering/`, 'wave-field');
  await expect(parts.figure.locator('canvas')).toBeVisible();
  return parts;
};

const PROBES = Array.from({ length: 200 }, (_, i) => [(i * 37) % 264, (i * 53) % 156]);

/** Eight spherical waves added at the centre of a pixel: twelve to a wavelength. */
function fieldAt([column, row], phaseShiftDeg) {
  const [x, y] = [(column + 0.5) / 12 - 11, 11.5 - (row + 0.5) / 12];
  let [re, im, inPhase] = [0, 0, 0];
  for (let n = -3.5; n < 4; n++) {
    const r = Math.hypot(x - n / 2, y);
    const lag = 2 * Math.PI * r + (n * phaseShiftDeg * Math.PI) / 180;
    [re, im, inPhase] = [re + Math.cos(lag) / r, im - Math.sin(lag) / r, inPhase + 1 / r];
  }
  return [re / inPhase, im / inPhase];
}

async function worstPixel(figure, expected) {
  const pixels = await pixelsAt(figure, PROBES);
  return Math.max(...pixels.map(([, , , alpha], i) => Math.abs(alpha / 230 - expected(PROBES[i]))));
}

test('the canvas shows the sum of the elements’ waves, and their amplitude', async ({ page }) => {
  const { figure, description } = await open(page);
  await typeValue(figure, 'psi', 90);
  await expect(description).toContainText('The main beam points at 60°');
  const shade = ([re]) => (re < 0 ? -0.3 * re : re);
  expect(await worstPixel(figure, (probe) => shade(fieldAt(probe, 90)))).toBeLessThan(0.01);

  await figure.getByLabel('Amplitude').check();
  await expect(description).toContainText('amplitude of the combined wave');
  expect(await worstPixel(figure, (probe) => Math.hypot(...fieldAt(probe, 90)))).toBeLessThan(0.01);
});

for (const [pointer, options] of Object.entries(POINTERS)) {
  test.describe(pointer, () => {
    test.use(options);
    test('dragging the beam sets the phase and tilts the wavefront', async ({ page }) => {
      const { figure, plot, field } = await open(page);
      await dragHandle(plot('waves'), 'theta', await polarSpot(plot('waves'), 120), pointer);
      await expect(field('psi')).toHaveValue(/^−(89|90)/);
      const [[x1, y1], [x2, y2]] = await pointsOf(figure.locator('[data-wavefront]'));
      expect((Math.atan((y1 - y2) / (x2 - x1)) * 180) / Math.PI).toBeCloseTo(30, 0);
    });
  });
}

test('the keyboard steers it, and it is described in Ukrainian', async ({ page }) => {
  const { handle, field, description } = await open(page, 'uk');
  await handle('theta').press('Home');
  await expect(field('psi')).toHaveValue('180');
  await expect(description).toContainText('Напрям головного максимуму: 0°');
});

test('the crests travel outward, rest off screen, and pause', async ({ page }) => {
  const { figure, play } = await open(page);
  const column = Array.from({ length: 12 }, (_, row) => [132, 12 + row]);
  const crestRow = async () => {
    const alphas = (await pixelsAt(figure, column)).map(([, , , alpha]) => alpha);
    return alphas.indexOf(Math.max(...alphas));
  };
  const before = await crestRow();
  // Six frames last less than half a cycle, so the direction of travel is not in doubt.
  await play.evaluate(async (button) => {
    const context = button.closest('figure').querySelector('canvas').getContext('2d');
    const paint = context.putImageData.bind(context);
    await new Promise((done) => {
      let painted = 0;
      context.putImageData = (...image) => (++painted > 6 ? done() : paint(...image));
      button.click();
    });
  });
  expect([1, 2, 3, 4, 5]).toContain((before - (await crestRow()) + 12) % 12);
  await figure.locator('canvas').evaluate((canvas) => delete canvas.getContext('2d').putImageData);

  const moves = async () => {
    await frames(page, 5);
    const first = await snapshotOf(figure);
    await frames(page, 5);
    return first !== (await snapshotOf(figure));
  };
  expect(await moves()).toBe(true);
  await page.locator('#recap').scrollIntoViewIfNeeded();
  await expect.poll(moves).toBe(false);
  await figure.scrollIntoViewIfNeeded();
  await expect.poll(moves).toBe(true);
  await play.press('Enter');
  await expect.poll(moves).toBe(false);
});

test('with reduced motion nothing moves until the reader asks', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { figure, play } = await open(page);
  const first = await snapshotOf(figure);
  await frames(page, 10);
  expect(await snapshotOf(figure)).toBe(first);
  await expect(play).toHaveText('Play');
});

test('it follows the theme, and prints a still picture', async ({ page }) => {
  const { figure } = await open(page);
  await figure.getByLabel('Amplitude').check();
  const red = async () => (await pixelsAt(figure, [[132, 10]]))[0][0];
  await expect.poll(red).toBeLessThan(60);
  await switchTheme(page, 'dark');
  await expect.poll(red).toBeGreaterThan(90);

  await expect(figure.locator('.still')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(figure.locator('.still')).toBeVisible();
  await expect(figure.locator('canvas')).toBeHidden();
});

test('without a canvas the crests of each element stand in', async ({ page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  const { figure } = await openFigure(page, 'en/steering/', 'wave-field');
  await expect(figure.locator('.still path:visible')).toHaveCount(8);
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });
  test('both canvas figures show their still pictures', async ({ page }) => {
    await page.goto('en/steering/');
    await expect(page.locator('#wave-field .still')).toBeVisible();
    await expect(page.locator('#in-space .still')).toBeVisible();
  });
});
