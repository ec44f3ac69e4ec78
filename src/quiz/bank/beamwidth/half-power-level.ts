import { HALF_POWER_LEVEL, rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'half-power-level',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(4, 24);
    const d = random.step(0.4, 0.8, 0.1);
    const array = inPhase(n, d);
    const peak = rawArrayFactor(array, 90);
    return {
      values: { n, d },
      key: peak * HALF_POWER_LEVEL,
      mistakes: { halfField: peak / 2, normalised: HALF_POWER_LEVEL, power: peak ** 2 / 2 },
      solutionPlot: { array, view: 'cartesian', scale: 'raw', range: [60, 120], marks: ['half'] },
    };
  },
});
