import { acosDeg, arrayFactor, neighbourPhaseDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'zero-over-zero',
  kind: 'choice',
  options: ['null', 'maximum', 'between'],
  draw(random) {
    const n = random.pick([4, 5, 8, 10]);
    const d = random.pick([1, 1.25, 2, 2.5]);
    const order = random.pick([n * random.int(1, 2), random.int(1, 2 * n), random.int(1, n) + 0.5]);
    const cosine = order / (n * d);
    if (cosine > 1 || Math.abs(cosine - roundTo(cosine, 3)) > 1e-9) return null;
    const array = inPhase(n, d);
    const theta = acosDeg(cosine);
    const level = roundTo(arrayFactor(array, theta), 6);
    const key = level === 0 ? 'null' : level === 1 ? 'maximum' : 'between';
    const bottom = neighbourPhaseDeg(array, theta) / 2;
    return {
      values: {
        n,
        d,
        cosine,
        theta,
        bottom,
        top: n * bottom,
        field: n * level,
        verdict: `${key}Why`,
      },
      key,
      solutionPlot: { array, thetaDeg: theta, view: 'cartesian', scale: 'raw' },
    };
  },
});
