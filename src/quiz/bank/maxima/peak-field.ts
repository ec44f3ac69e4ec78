import { rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'peak-field',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(3, 24);
    const d = random.step(0.3, 0.9, 0.1);
    const array = inPhase(n, d);
    return {
      values: { n, d },
      key: rawArrayFactor(array, 90),
      mistakes: { zero: 0, one: 1, power: n ** 2, length: n * d },
      solutionPlot: { array, view: 'cartesian', scale: 'raw', marks: ['beam'] },
    };
  },
});
