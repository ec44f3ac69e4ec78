import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { patternOf } from '../../../src/core/index.ts';
import { sampleTrace } from '../../../src/plot/sampleTrace.ts';
import { between, uniformArray } from '../../support/arbitraries.ts';
import { elementSum } from '../../support/elementSum.ts';
import { expectClose } from '../../support/expectClose.ts';

function sample(array, pixels, range = [0, 180]) {
  const resolution = pixels / (range[1] - range[0]);
  const view = { range, pixelsPerDegree: () => resolution, finestPixelsPerDegree: resolution };
  return sampleTrace(patternOf(array), view);
}

const broadside = (elements) => ({ elements, spacing: 0.5, phaseShiftDeg: 0 });

test('at N = 105 on a phone every null reaches the floor and every peak its true height', () => {
  const array = broadside(105);
  const { line, bands } = sample(array, 278);
  expect(bands).toEqual([]);
  const floors = line.filter(([, level]) => level === 0).map(([theta]) => theta);
  expect(floors).toHaveLength(104);
  floors.slice(1).forEach((to, i) => {
    const from = floors[i];
    const fine = Array.from({ length: 400 }, (_, k) => from + ((to - from) * k) / 400);
    const drawn = line.filter(([theta]) => theta > from && theta < to).map(([, level]) => level);
    expectClose(Math.max(...drawn), Math.max(...fine.map((at) => elementSum(array, at))), 1e-5);
  });
});

test('lobes narrower than a pixel become an envelope that falls smoothly away from the beam', () => {
  const { bands } = sample(broadside(1024), 300);
  expect(bands).toHaveLength(1);
  const flank = bands[0].upper.filter(([theta]) => theta > 95 && theta < 160);
  expect(flank.length).toBeGreaterThan(100);
  for (const [theta, level] of flank) {
    const halfPhase = (Math.PI / 2) * Math.cos((theta * Math.PI) / 180);
    expectClose(level * 1024 * Math.abs(Math.sin(halfPhase)), 1, 1e-3);
  }
  expect(Math.max(...bands[0].upper.map(([, level]) => level))).toBe(1);
});

test('the number of samples follows the pixels, not the 20,000 lobes of the largest array', () => {
  const { line } = sample({ elements: 1024, spacing: 10, phaseShiftDeg: 0 }, 600);
  expect(line.length).toBeLessThan(2000);
  expect(line.filter(([, level]) => level === 1)).toHaveLength(21);
});

test('any view is covered from end to end, in order, by points of the true curve', async () => {
  await fc.assert(
    fc.property(uniformArray, between(0, 170), between(0.01, 10), (array, from, span) => {
      const { line } = sample(array, 300, [from, from + span]);
      const angles = line.map(([theta]) => theta);
      expect([angles[0], angles.at(-1)]).toEqual([from, from + span]);
      expect(angles).toEqual(angles.toSorted((a, b) => a - b));
      const errors = line.map(([theta, level]) => Math.abs(level - elementSum(array, theta)));
      expect(Math.max(...errors)).toBeLessThan(1e-9);
    }),
  );
});

test('one element is drawn as a level line', () => {
  const { line } = sample(broadside(1), 300);
  expect(line.length).toBeGreaterThan(50);
  expect(new Set(line.map(([, level]) => level))).toEqual(new Set([1]));
});
