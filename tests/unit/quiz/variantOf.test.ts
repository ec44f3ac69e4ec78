import { expect, it } from 'vitest';
import { freshSeed } from '../../../src/quiz/freshSeed.ts';
import { randomFrom } from '../../../src/quiz/random.ts';
import { variantOf } from '../../../src/quiz/variantOf.ts';

const counting = (draw, id = 'sample') => ({
  id,
  kind: 'number',
  unit: 'count',
  tolerance: 0,
  draw,
});
const die = (random) => {
  const key = random.int(1, 6);
  return { values: { key }, key, mistakes: {} };
};
const keys = (template, count = 300) =>
  Array.from({ length: count }, (_, seed) => variantOf(template, seed).key);
const distinct = (values) => [...new Set(values)].sort();

it('draws the same numbers in every release', () => {
  const random = randomFrom('first-null:1');
  const drawn = [random.int(0, 2 ** 32 - 1), random.step(0, 1, 0.01), random.pick([...'abcdef'])];
  expect(drawn).toMatchInlineSnapshot(`
    [
      1160669065,
      0.51,
      "e",
    ]
  `);
});

it('spreads neighbouring seeds evenly, and differently for each template', () => {
  const rolls = keys(counting(die), 1200);
  for (const face of [1, 2, 3, 4, 5, 6]) {
    expect(Math.abs(rolls.filter((roll) => roll === face).length - 200)).toBeLessThan(45);
  }
  expect(keys(counting(die, 'other'), 1200)).not.toEqual(rolls);
});

it('reaches both ends of a stepped range without rounding dust', () => {
  const random = randomFrom('steps');
  const steps = Array.from({ length: 100 }, () => random.step(0.1, 0.4, 0.1));
  expect(distinct(steps)).toEqual([0.1, 0.2, 0.3, 0.4]);
});

it('draws again when the template declines, has no key, or a mistake would be marked right', () => {
  const choosy = counting((random) => {
    const { key } = die(random);
    return key === 1 ? null : { values: {}, key: key === 6 ? NaN : key, mistakes: { three: 3 } };
  });
  expect(distinct(keys(choosy))).toEqual([2, 4, 5]);
});

it('names a template that never gives a variant', () => {
  expect(() =>
    variantOf(
      counting(() => null),
      5,
    ),
  ).toThrow(/sample .* seed 5/);
});

it.each([-1, 0.5, NaN, 2 ** 32])('refuses the seed %d', (seed) => {
  expect(() => variantOf(counting(die), seed)).toThrow(RangeError);
});

it('never offers the same numbers as new ones', () => {
  const random = randomFrom('chance');
  const template = counting(die);
  for (let seed = 0; seed < 100; seed++) {
    const next = freshSeed(template, seed, () => random.int(0, 9999) / 10000);
    expect(variantOf(template, next).key).not.toBe(variantOf(template, seed).key);
  }
});
