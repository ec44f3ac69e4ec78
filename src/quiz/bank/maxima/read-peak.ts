import { sinDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'read-peak',
  kind: 'read',
  unit: 'wavelengths',
  tolerance: 0.03,
  draw(random) {
    const n = random.int(3, 8);
    const d = random.step(0.35, 0.9, 0.05);
    if (n * d < 1.2 || n * d > 4.6) return null;
    const array = inPhase(n, d);
    const theta = zeroDeg(array, 1);
    return {
      values: { n, theta, length: n * d },
      key: d,
      mistakes: {
        wholeLength: n * d,
        shortLength: (n * d) / (n - 1),
        fromBroadside: 1 / (n * sinDeg(theta)),
      },
      plot: { array, view: 'cartesian', scale: 'raw' },
      solutionPlot: { array, view: 'cartesian', scale: 'raw', marks: ['beam', 'null'] },
    };
  },
});
