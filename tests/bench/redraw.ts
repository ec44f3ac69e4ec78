import { awake } from '../e2e/support/test.ts';
import { median } from './median.ts';

const CHEBYSHEV = 'taper=chebyshev&sll=-30';

/** A page and its figure, the slider to move, and the target in milliseconds. */
const CASES = {
  'Lesson figure, N moved near 105': ['number-of-elements/', 'n', 8],
  'Lab, N = 105, ψ moved': ['lab/?n=105', 'psi-slider', 8],
  'Lab, N = 105, Chebyshev, sidelobe level moved': [`lab/?n=105&${CHEBYSHEV}`, 'sll', 8],
  'Lab, N = 105, Taylor, sidelobe level moved': ['lab/?n=105&taper=taylor&sll=-30', 'sll', 8],
  'Lab, N = 1024, ψ moved': ['lab/?n=1024', 'psi-slider', 33],
  'Lab, N = 1024, Chebyshev, ψ moved': [`lab/?n=1024&${CHEBYSHEV}`, 'psi-slider', 33],
  'Lab, N = 1024, Chebyshev, sidelobe level moved': [`lab/?n=1024&${CHEBYSHEV}`, 'sll', 33],
};

async function sliderOf(page, path, name) {
  await page.goto(`en/${path}`, { waitUntil: 'networkidle' });
  const figure = await awake(page.locator('[data-widget=lab], [data-widget=pattern]'));
  const slider = figure.locator(`[name=${name}]`);
  if (name === 'n') await slider.fill('105');
  return slider;
}

/** Moves a slider over ten steps, one a frame, and times script, style and layout of each move. */
function moveSlider(slider, moves) {
  return slider.evaluate(async (input, count) => {
    const figure = input.closest('figure');
    const drawn = () => figure.querySelector('[data-trace]').getAttribute('d');
    const start = input.valueAsNumber;
    const times = [];
    for (let i = 1; i <= count; i++) {
      await new Promise(requestAnimationFrame);
      const before = drawn();
      const began = performance.now();
      input.valueAsNumber = start - (i % 10);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      // Preact renders in a microtask.
      await Promise.resolve();
      figure.getBoundingClientRect();
      times.push(performance.now() - began);
      if (drawn() === before) throw new Error('The figure was not redrawn within the timed span');
    }
    return times;
  }, moves);
}

export async function benchRedraw(report, page) {
  for (const [name, [path, slider, most]] of Object.entries(CASES)) {
    const times = await moveSlider(await sliderOf(page, path, slider), 120);
    report(`Redraw: ${name}`, median(times), { most, unit: ' ms' });
  }
}

/** Live bytes by kind of object, from a heap snapshot. */
async function heapBytes(session) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [kinds],
  } = snapshot.meta;
  const bytes = {};
  for (let at = 0; at < nodes.length; at += fields.length) {
    const kind = kinds[nodes[at + fields.indexOf('type')]];
    bytes[kind] = (bytes[kind] ?? 0) + nodes[at + fields.indexOf('self_size')];
  }
  return bytes;
}

export async function benchHeap(report, page) {
  const slider = await sliderOf(page, 'lab/?n=105', 'psi-slider');
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (moves) => {
    await moveSlider(slider, moves);
    await page.waitForTimeout(1500);
    const bytes = await heapBytes(session);
    // Compiled code and the browser's own caches fill for thousands of moves, and are not a leak.
    const all = Object.values(bytes).reduce((sum, size) => sum + size);
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { kB: (all - bytes.code - bytes.native) / 1000, dom: nodes + jsEventListeners };
  };
  const before = await heapAfter(500);
  const after = await heapAfter(1000);
  const note = `of ${before.kB.toFixed(0)} kB`;
  report('Script heap growth over 1,000 control changes', after.kB - before.kB, {
    most: 2,
    unit: ' kB',
    note,
  });
  report('DOM nodes and listeners gained meanwhile', after.dom - before.dom, { most: 0 });
}
