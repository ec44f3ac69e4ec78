import { awake } from '../e2e/support/test.ts';
import { median } from './median.ts';

/** Moves a slider back and forth, once a frame, and times script, style and layout of each move. */
function moveSlider(slider, moves) {
  return slider.evaluate(async (input, count) => {
    const figure = input.closest('figure');
    const drawn = () => figure.querySelector('[data-trace]').getAttribute('d');
    const start = input.valueAsNumber;
    const times = [];
    for (let i = 0; i < count; i++) {
      await new Promise(requestAnimationFrame);
      const before = drawn();
      const began = performance.now();
      input.valueAsNumber = start + (1 + (i % 20)) * Number(input.dataset.benchStep);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      // Preact renders in a microtask.
      await Promise.resolve();
      await Promise.resolve();
      figure.getBoundingClientRect();
      times.push(performance.now() - began);
      if (drawn() === before) throw new Error('The figure was not redrawn within the timed span');
    }
    input.valueAsNumber = start;
    return times;
  }, moves);
}

async function phaseSliderOfLab(page, query) {
  await page.goto(`en/lab/?${query}`, { waitUntil: 'networkidle' });
  const slider = (await awake(page.locator('[data-widget=lab]'))).locator('[name=psi-slider]');
  await slider.evaluate((input) => (input.dataset.benchStep = '3'));
  return slider;
}

export async function benchRedraw(report, page) {
  for (const [name, query, most] of [
    ['N = 105', 'n=105&d=0.5', 8],
    ['N = 1024, uniform', 'n=1024&d=0.5', 33],
    ['N = 1024, Chebyshev', 'n=1024&d=0.5&taper=chebyshev&sll=-30', 33],
  ]) {
    const times = await moveSlider(await phaseSliderOfLab(page, query), 120);
    report(`Slider moved to lab redrawn, ${name}`, median(times), { most, unit: ' ms' });
  }
}

export async function benchHeap(report, page) {
  const slider = await phaseSliderOfLab(page, 'n=105&d=0.5');
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (moves) => {
    await moveSlider(slider, moves);
    await page.waitForTimeout(1500);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1000;
  };
  // The first moves fill the heap with compiled code, which is not growth.
  const before = await heapAfter(2000);
  const after = await heapAfter(1000);
  const note = `${before.toFixed(0)} kB before; under 1% is taken as noise`;
  report('Heap growth over 1,000 control changes', after - before, {
    most: Math.round(before / 100),
    unit: ' kB',
    note,
  });
}
