import {
  arrayFactor,
  elementPattern,
  fromBroadsideDeg,
  neighbourPhaseDeg,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'pattern-multiplication',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.01,
  draw(random) {
    const n = random.int(2, 5);
    const d = random.step(0.6, 0.9, 0.05);
    const theta = random.step(25, 70, 5);
    const element = random.pick(['short-dipole', 'half-wave-dipole']);
    const before = inPhase(n, d);
    const factor = arrayFactor(before, theta);
    const single = elementPattern(element, theta);
    const key = factor * single;
    if (key < 0.12) return null;
    const half = neighbourPhaseDeg(before, theta) / 2;
    return {
      values: {
        n,
        d,
        theta,
        element,
        formula: `${element}-formula`,
        factor,
        single,
        half,
        top: n * half,
      },
      key,
      mistakes: {
        factorOnly: factor,
        elementOnly: single,
        added: factor + single,
        squared: key * single,
        fromBroadside: factor * elementPattern(element, fromBroadsideDeg(theta)),
      },
      solutionPlot: { array: { ...before, element }, before, thetaDeg: theta },
    };
  },
});
