import { fromBroadsideDeg, neighbourPhaseDeg, rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'factor-value',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.05,
  draw(random) {
    const n = random.int(3, 8);
    const d = random.step(0.25, 0.75, 0.05);
    const theta = random.step(30, 85, 5);
    const array = inPhase(n, d);
    const key = Math.abs(rawArrayFactor(array, theta));
    if (key < 0.3) return null;
    const phase = neighbourPhaseDeg(array, theta);
    return {
      values: { n, d, theta, phase, top: (n * phase) / 2, bottom: phase / 2 },
      key,
      mistakes: {
        fromBroadside: Math.abs(rawArrayFactor(array, fromBroadsideDeg(theta))),
        noHalves: Math.abs(rawArrayFactor(inPhase(n, 2 * d), theta)),
        halfPhase: Math.abs(rawArrayFactor(inPhase(n, d / 2), theta)),
        normalised: key / n,
        signed: rawArrayFactor(array, theta) < 0 ? -key : null,
      },
      solutionPlot: { array, thetaDeg: theta, view: 'cartesian', scale: 'raw' },
    };
  },
});
