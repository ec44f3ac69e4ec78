import { analyze, powerToDb, taperWeights } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'taper-efficiency',
  kind: 'number',
  unit: 'percent',
  tolerance: 1,
  draw(random) {
    const n = random.int(4, 8);
    const chebyshev = { kind: 'chebyshev', sidelobeDb: -random.step(20, 40, 2) } as const;
    const taper = random.pick([{ kind: 'triangular' }, { kind: 'binomial' }, chebyshev, chebyshev]);
    const exact = taperWeights(n, taper);
    const weights = exact.map((weight) => roundTo(weight / (exact[0] ?? 1), 1));
    const sum = weights.reduce((total, weight) => total + weight, 0);
    const squares = weights.reduce((total, weight) => total + weight ** 2, 0);
    const fed = weights.map((amplitude) => ({ amplitude, phaseDeg: 0 }));
    const { directivity } = analyze({ ...inPhase(n, 0.5), weights: fed });
    const key = (100 * directivity) / n;
    return {
      values: { n, weights, sum, squares, directivity, loss: -powerToDb(key / 100) },
      key,
      mistakes: {
        meanAmplitude: (100 * sum) / (n * Math.max(...weights)),
        field: 10 * Math.sqrt(key),
        lost: 100 - key,
        fraction: key / 100,
      },
    };
  },
});
