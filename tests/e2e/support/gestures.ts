/** Where a point of a plot's drawing is in the window. */
const onScreen = (plot, point) =>
  plot.evaluate((svg, [x, y]) => {
    const moved = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    return { x: moved.x, y: moved.y };
  }, point);

/** The point of a polar plot's drawing in a direction, at a share of its radius. */
export async function polarSpot(plot, thetaDeg, share = 1) {
  const axes = await plot.locator('[data-axes]').getAttribute('d');
  const [left, cy, right] = axes.match(/[\d.]+/g).map(Number);
  const [run, theta] = [(share * (right - left)) / 2, (thetaDeg * Math.PI) / 180];
  return [(left + right) / 2 + run * Math.cos(theta), cy - run * Math.sin(theta)];
}

/** Drags a plot's handle to a point of its drawing, by `mouse` or by `touch`. */
export async function dragHandle(plot, name, point, pointer) {
  const page = plot.page();
  await plot.evaluate((svg) => svg.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const box = await plot.locator(`[data-handle="${name}"] .knob`).boundingBox();
  const from = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const to = await onScreen(plot, point);
  if (pointer === 'mouse') {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
    return;
  }
  // Playwright can tap but not drag with a finger.
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [from]);
  await touch('touchMove', [{ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }]);
  await touch('touchMove', [to]);
  await touch('touchEnd', []);
  await session.detach();
}

/** Types a value into the field beside a slider. */
export async function typeValue(figure, name, value) {
  const field = figure.locator(`input[name="${name}-exact"]`);
  await field.fill(`${value}`);
  await field.press('Enter');
}

/** Options for `test.use` under which each kind of pointer is tried. */
export const POINTERS = {
  mouse: { viewport: { width: 1280, height: 800 } },
  touch: { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true },
};
