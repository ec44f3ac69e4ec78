import { elementPattern, fromBroadsideDeg, scanLossDb } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, steered } from '../shared/arrays.ts';

export default template({
  id: 'scan-loss',
  kind: 'number',
  unit: 'dB',
  tolerance: 0.05,
  draw(random) {
    const n = random.pick([16, 24, 32]);
    const scan = random.int(25, 65);
    const theta = fromBroadsideDeg(scan);
    const key = -scanLossDb('cosine', theta);
    const ratio = elementPattern('cosine', theta) ** 2;
    const before = { ...inPhase(n, 0.5), element: 'cosine' } as const;
    return {
      values: { n, scan, theta, ratio },
      key,
      alsoRight: [-key],
      mistakes: {
        twentyLog: 2 * key,
        fromAxis: -scanLossDb('cosine', scan),
        notDecibels: ratio,
        noLoss: 0,
      },
      solutionPlot: { array: { ...before, ...steered(n, 0.5, theta) }, before, view: 'cartesian' },
    };
  },
});
