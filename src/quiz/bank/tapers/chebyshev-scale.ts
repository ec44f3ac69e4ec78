import { chebyshevScale, dbToField } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'chebyshev-scale',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.002,
  draw(random) {
    const n = random.int(4, 12);
    const level = -random.step(20, 40, 2);
    const key = chebyshevScale(n, level);
    const ratio = dbToField(-level);
    return {
      values: { n, level, down: -level, ratio, order: n - 1, arc: Math.acosh(ratio) },
      key,
      tolerance: key > 1.5 ? 0.02 : 0.002,
      mistakes: {
        tenLog: chebyshevScale(n, 2 * level),
        orderN: chebyshevScale(n + 1, level),
        ratio,
      },
      solutionPlot: {
        array: { ...inPhase(n, 0.5), taper: { kind: 'chebyshev', sidelobeDb: level } },
        view: 'cartesian',
        scale: 'dB',
        floorDb: -60,
        marks: ['sidelobe'],
      },
    };
  },
});
