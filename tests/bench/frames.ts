import { awake } from '../e2e/support/test.ts';

const SECONDS = 3;

/** Frames that the figure's canvas really paints each second while `act` runs. */
async function framesPerSecond(page, act) {
  await page.evaluate(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    window.paintedFrames = new Set();
    CanvasRenderingContext2D.prototype.putImageData = function (...args) {
      window.paintedFrames.add(document.timeline.currentTime);
      putImageData.apply(this, args);
    };
  });
  const start = performance.now();
  while (performance.now() - start < 1000 * SECONDS) await act(performance.now() - start);
  return (await page.evaluate(() => window.paintedFrames.size)) / SECONDS;
}

async function open(page, id) {
  await page.goto('en/steering/');
  const figure = await awake(page.locator(id));
  await figure.locator('[data-painted]').waitFor();
  return figure;
}

export async function benchFrames(report, page) {
  const target = { least: 30, unit: ' frames/s' };
  await (await open(page, '#wave-field')).locator('[data-playing]').click();
  report(
    'Wave field without a GPU',
    await framesPerSecond(page, () => page.waitForTimeout(50)),
    target,
  );

  const { x, y, width, height } = await (
    await open(page, '#in-space')
  )
    .locator('canvas')
    .boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  const turn = (ms) =>
    page.mouse.move(
      x + width / 2 + 80 * Math.sin(ms / 300),
      y + height / 2 + 30 * Math.cos(ms / 300),
    );
  report('3-D view dragged without a GPU', await framesPerSecond(page, turn), target);
  await page.mouse.up();
}
