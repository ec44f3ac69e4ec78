import { awake } from './test.ts';

/** Opens a lesson and wakes one figure. Returns it with shortcuts to its parts. */
export async function openFigure(page, path, id) {
  await page.goto(path);
  const figure = await awake(page.locator(`figure#${id}`));
  const part = (kind) => (name) => figure.locator(`[data-${kind}="${name}"]`);
  return {
    figure,
    plot: part('plot'),
    curve: part('curve'),
    readout: part('readout'),
    metric: part('metric'),
    handle: part('handle'),
    field: (name) => figure.locator(`input[name="${name}-exact"]`),
    play: figure.locator('[data-playing]'),
    description: figure.locator('[data-description]'),
    phrase: (text) => page.locator(`[data-try][aria-controls="${id}"]`, { hasText: text }).first(),
  };
}

/** Lets the browser draw this many frames. */
export const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);

/** Clicks with a mouse, or taps with a finger. */
export const press = (locator, pointer) => (pointer === 'touch' ? locator.tap() : locator.click());
