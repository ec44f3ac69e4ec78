import { template } from '../../template.ts';
import { inPhase, widthDeg } from '../shared/arrays.ts';
import { nearestOption } from '../shared/nearestOption.ts';

/** What each change multiplies N and d/λ by. */
const CHANGES = {
  extend: [2, 1],
  fillIn: [2, 0.5],
  thinOut: [0.5, 2],
  cut: [0.5, 1],
  higherBand: [1, 2],
  lowerBand: [1, 0.5],
  extendAndRaise: [2, 2],
} as const;

export default template({
  id: 'width-trend',
  kind: 'choice',
  options: ['quarter', 'halves', 'same', 'doubles'],
  draw(random) {
    const n = random.step(12, 24, 2);
    const d = random.step(0.3, 0.45, 0.05);
    const change = random.pick(Object.keys(CHANGES) as (keyof typeof CHANGES)[]);
    const [more, wider] = CHANGES[change];
    const [before, array] = [inPhase(n, d), inPhase(n * more, d * wider)];
    const [from, to] = [widthDeg(before), widthDeg(array)];
    return {
      values: {
        n,
        d,
        change,
        from,
        to,
        length: n * d,
        newN: array.elements,
        newD: array.spacing,
        newLength: n * d * more * wider,
      },
      key: nearestOption(to / from, { quarter: 0.25, halves: 0.5, same: 1, doubles: 2 }),
      solutionPlot: { array, before, view: 'cartesian', range: [60, 120], marks: ['half'] },
    };
  },
});
