import {
  cosDeg,
  directionOfPhase,
  electricalSpacingDeg,
  fromBroadsideDeg,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'point-at-beam',
  kind: 'point',
  unit: 'deg',
  tolerance: 2,
  draw(random) {
    const n = random.int(6, 12);
    const d = random.step(0.3, 0.5, 0.05);
    const psi = random.step(-150, 150, 10);
    const array = { ...inPhase(n, d), phaseShiftDeg: psi };
    const key = directionOfPhase(array, 0);
    if (key === null || Math.abs(fromBroadsideDeg(key)) > 65) return null;
    return {
      values: { n, d, psi, kd: electricalSpacingDeg(d), cosine: cosDeg(key) },
      key,
      mistakes: {
        sign: 180 - key,
        fromBroadside: psi > 0 ? fromBroadsideDeg(key) : null,
        halfPhase: directionOfPhase({ ...array, spacing: d / 2 }, 0),
      },
      plot: {},
      solutionPlot: { array, marks: ['beam'] },
    };
  },
});
