import { rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { nearestOption } from '../shared/nearestOption.ts';

/** What each change multiplies N and d/λ by. */
const CHANGES = {
  spread: [1, 2],
  squeeze: [1, 0.5],
  extend: [2, 1],
  fillIn: [2, 0.5],
  thinOut: [0.5, 2],
} as const;

export default template({
  id: 'peak-trend',
  kind: 'choice',
  options: ['halves', 'same', 'doubles', 'quadruples'],
  draw(random) {
    const n = random.step(4, 16, 2);
    const d = random.step(0.3, 0.45, 0.05);
    const change = random.pick(Object.keys(CHANGES) as (keyof typeof CHANGES)[]);
    const [more, wider] = CHANGES[change];
    const [before, array] = [inPhase(n, d), inPhase(n * more, d * wider)];
    const peak = rawArrayFactor(array, 90);
    return {
      values: { n, d, change, peak, newD: array.spacing },
      key: nearestOption(peak / rawArrayFactor(before, 90), {
        halves: 0.5,
        same: 1,
        doubles: 2,
        quadruples: 4,
      }),
      solutionPlot: { array, before, view: 'cartesian', scale: 'raw' },
    };
  },
});
