import { electricalSpacingDeg, sinDeg, toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';

export default template({
  id: 'phase-for-direction',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.5,
  period: 360,
  draw(random) {
    const goal = random.pick(['radar', 'downtilt']);
    const n = random.int(6, 12);
    const isRadar = goal === 'radar';
    const d = isRadar ? random.step(0.4, 0.55, 0.05) : random.step(0.6, 0.8, 0.05);
    const theta = isRadar ? random.step(40, 140, 5) : random.int(93, 102);
    const array = steered(n, d, theta);
    const key = array.phaseShiftDeg;
    return {
      values: { goal, n, d, theta, tilt: theta - 90, kd: electricalSpacingDeg(d) },
      key,
      mistakes: {
        sign: -key,
        fromBroadside: electricalSpacingDeg(d) * sinDeg(theta),
        halfPhase: key / 2,
        radians: toRadians(key),
      },
      solutionPlot: { array, marks: ['beam'] },
    };
  },
});
