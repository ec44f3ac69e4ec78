import {
  cosDeg,
  directionOfPhase,
  electricalSpacingDeg,
  fromBroadsideDeg,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'point-at-phase',
  kind: 'point',
  unit: 'deg',
  tolerance: 2,
  draw(random) {
    const d = random.step(0.3, 1, 0.05);
    const phase = random.step(30, 180, 15);
    const pair = inPhase(2, d);
    const key = directionOfPhase(pair, phase / 360);
    if (key === null || key < 20) return null;
    return {
      values: { d, phase, kd: electricalSpacingDeg(d), cosine: cosDeg(key) },
      key,
      mistakes: {
        fromBroadside: fromBroadsideDeg(key),
        halfPhase: directionOfPhase(pair, phase / 180),
        otherSide: 180 - key,
      },
      plot: {},
    };
  },
});
