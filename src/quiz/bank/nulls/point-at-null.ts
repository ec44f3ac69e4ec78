import { cosDeg, fromBroadsideDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'point-at-null',
  kind: 'point',
  unit: 'deg',
  tolerance: 2,
  draw(random) {
    const n = random.int(3, 8);
    const d = random.step(0.4, 0.9, 0.05);
    const m = random.pick([-2, -1, 1, 2]);
    const array = inPhase(n, d);
    const key = zeroDeg(array, m);
    if (!(Math.abs(fromBroadsideDeg(key)) < 72)) return null;
    return {
      values: {
        n,
        d,
        m,
        which: Math.abs(m) === 1 ? 'first' : 'second',
        end: m > 0 ? 0 : 180,
        cosine: cosDeg(key),
      },
      key,
      mistakes: {
        otherSide: 180 - key,
        fromBroadside: m > 0 ? fromBroadsideDeg(key) : 270 - key,
        shortLength: zeroDeg(inPhase(n - 1, d), m),
      },
      plot: {},
      solutionPlot: { array, marks: ['null'] },
    };
  },
});
