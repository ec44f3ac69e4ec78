import { cosDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';
import { directionSlips } from '../shared/slips.ts';

export default template({
  id: 'first-null',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(4, 12);
    const d = random.step(0.3, 0.8, 0.05);
    const array = inPhase(n, d);
    const key = zeroDeg(array, 1);
    return {
      values: { n, d, cosine: cosDeg(key) },
      key,
      mistakes: { ...directionSlips(key), shortLength: zeroDeg(inPhase(n - 1, d), 1) },
      solutionPlot: { array, marks: ['null'] },
    };
  },
});
