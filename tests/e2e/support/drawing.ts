/** The vertices of a path made of straight segments. */
export async function pointsOf(path) {
  const data = await path.getAttribute('d');
  return [...data.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
}

/** A Cartesian plot's path as shares of its axes: 0 at the origin and 1 at the far end. */
export async function cartesianShares(plot, path = plot.locator('[data-trace]').first()) {
  const axes = await plot.locator('[data-axes]').getAttribute('d');
  const [left, top, bottom, right] = axes.match(/[\d.]+/g).map(Number);
  const points = await pointsOf(path);
  return points.map(([x, y]) => [(x - left) / (right - left), (bottom - y) / (bottom - top)]);
}

/** A polar plot's path as directions and shares of its radius. */
export async function polarShares(plot, path = plot.locator('[data-trace]').first()) {
  const axes = await plot.locator('[data-axes]').getAttribute('d');
  const [left, cy, right] = axes.match(/[\d.]+/g).map(Number);
  const [cx, radius] = [(left + right) / 2, (right - left) / 2];
  return (await pointsOf(path)).map(([x, y]) => [
    Math.abs((Math.atan2(cy - y, x - cx) * 180) / Math.PI),
    Math.hypot(x - cx, y - cy) / radius,
  ]);
}

/** The directions of a plot's markers of one kind. */
export const markedAngles = (plot, mark) =>
  plot
    .locator(`[data-marker="${mark}"]`)
    .evaluateAll((markers) => markers.map((marker) => Number(marker.dataset.theta)));

/** The first number in an element's text, in either language. */
export async function numberIn(locator) {
  const text = (await locator.textContent()).replace('−', '-').replace(/(\d),(\d)/, '$1.$2');
  return Number(/-?\d+(\.\d+)?/.exec(text)?.[0]);
}
