import { electricalSpacingDeg, sinDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';

export default template({
  id: 'read-phase',
  kind: 'read',
  unit: 'deg',
  tolerance: 5,
  period: 360,
  draw(random) {
    const d = random.step(0.3, 0.5, 0.05);
    const theta = random.step(40, 140, 5);
    const array = steered(random.int(8, 14), d, theta);
    const key = array.phaseShiftDeg;
    const kd = electricalSpacingDeg(d);
    return {
      values: { d, theta, kd },
      key,
      mistakes: { sign: -key, fromBroadside: kd * sinDeg(theta), halfPhase: key / 2 },
      plot: { array },
      solutionPlot: { array, marks: ['beam'] },
    };
  },
});
