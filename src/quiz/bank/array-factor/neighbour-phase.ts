import {
  electricalSpacingDeg,
  fromBroadsideDeg,
  neighbourPhaseDeg,
  pathDifference,
  toRadians,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { drawSystem } from '../shared/drawSystem.ts';

export default template({
  id: 'neighbour-phase',
  kind: 'number',
  unit: 'deg',
  tolerance: 2,
  period: 360,
  draw(random) {
    const system = drawSystem(random, 0.35, 0.65);
    const theta = random.step(20, 80, 5);
    const pair = inPhase(2, system.d);
    const key = neighbourPhaseDeg(pair, theta);
    return {
      values: { ...system, theta, path: pathDifference(system.d, theta) },
      key,
      mistakes: {
        fromBroadside: neighbourPhaseDeg(pair, fromBroadsideDeg(theta)),
        radians: toRadians(key),
        halfPhase: key / 2,
        noDirection: electricalSpacingDeg(system.d),
      },
    };
  },
});
