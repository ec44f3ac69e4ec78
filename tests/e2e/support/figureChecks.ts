import { cartesianShares, numberIn } from './drawing.ts';
import { expect } from './test.ts';

export const plotOf = (figure, name) => figure.locator(`[data-plot="${name}"]`);

/** Waits until a metric or a readout shows this number, to this many decimals. */
export const expectShown = (figure, name, value, digits = 1) =>
  expect
    .poll(() => numberIn(figure.locator(`[data-metric="${name}"], [data-readout="${name}"]`)))
    .toBeCloseTo(value, digits);

/** The point of a Cartesian plot's drawing at these shares of its axes. */
export async function cartesianSpot(plot, across, up) {
  const axes = await plot.locator('[data-axes]').getAttribute('d');
  const [left, top, bottom, right] = axes.match(/[\d.]+/g).map(Number);
  return [left + across * (right - left), bottom - up * (bottom - top)];
}

/** Checks that a trace in decibels follows `field` wherever it is clear of the floor and of nulls. */
export async function expectTrace(figure, name, floorDb, field) {
  const plot = plotOf(figure, 'cartesian');
  const points = await cartesianShares(plot, plot.locator(`[data-trace="${name}"]`));
  const clear = points.filter(([, up]) => up > 0.15);
  // Vertices are rounded to a tenth of a pixel, which matters on a steep flank.
  const misses = clear.filter(([across, up]) => {
    const levels = [-0.06, 0, 0.06].map((off) => 20 * Math.log10(field(180 * across + off)));
    const drawn = floorDb * (1 - up);
    return drawn < Math.min(...levels) - 0.15 || drawn > Math.max(...levels) + 0.15;
  });
  expect(clear.length).toBeGreaterThan(20);
  expect(misses).toEqual([]);
}
