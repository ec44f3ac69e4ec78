import { scaleLinear, scaleLog } from 'd3-scale';
import { expect, test } from 'vitest';
import { linearScale, logScale } from '../../../src/plot/scale.ts';

test.each([
  ['linear', linearScale, scaleLinear],
  ['log', logScale, scaleLog],
])('the %s scale agrees with D3’s, both ways', (_, ours, theirs) => {
  const [scale, reference] = [ours, theirs].map((make) => make([2, 1000], [300, 20]));
  for (const value of [1, 2, 37, 1000]) {
    expect(scale(value)).toBeCloseTo(reference(value), 9);
    expect(scale.invert(value)).toBeCloseTo(reference.invert(value), 9);
  }
});

test('ticks are round numbers, or powers of ten', () => {
  expect(linearScale([-40, 0], [0, 1]).ticks(4)).toEqual([-40, -30, -20, -10, 0]);
  expect(logScale([2, 1000], [0, 1]).ticks(5)).toEqual([10, 100, 1000]);
});
