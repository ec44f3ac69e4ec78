import {
  electricalSpacingDeg,
  fromBroadsideDeg,
  generalisedAngle,
  neighbourPhaseDeg,
  toDegrees,
  toRadians,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'generalised-angle',
  kind: 'number',
  unit: 'rad',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(4, 12);
    const d = random.step(0.4, 1.2, 0.1);
    const theta = random.step(30, 85, 5);
    const psi = random.step(20, 90, 10);
    const array = { ...inPhase(n, d), phaseShiftDeg: psi };
    const key = generalisedAngle(array, theta);
    const phaseDeg = neighbourPhaseDeg(array, theta);
    const phase = toRadians(phaseDeg);
    return {
      values: {
        n,
        d,
        theta,
        psi,
        phaseDeg,
        phase,
        kd: electricalSpacingDeg(d),
        inPi: key / Math.PI,
      },
      key,
      mistakes: {
        neighbours: phase,
        wholeArray: 2 * key,
        degrees: toDegrees(key),
        sign: generalisedAngle({ ...array, phaseShiftDeg: -psi }, theta),
        fromBroadside: generalisedAngle(array, fromBroadsideDeg(theta)),
      },
    };
  },
});
