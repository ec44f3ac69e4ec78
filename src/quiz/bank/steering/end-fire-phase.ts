import { toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';
import { drawSystem } from '../shared/drawSystem.ts';

export default template({
  id: 'end-fire-phase',
  kind: 'number',
  unit: 'deg',
  tolerance: 1,
  period: 360,
  draw(random) {
    const system = drawSystem(random, 0.15, 0.42);
    const theta = random.pick([0, 0, 180]);
    const array = steered(8, system.d, theta);
    const key = array.phaseShiftDeg;
    return {
      values: { ...system, theta },
      key,
      mistakes: { halfPhase: key / 2, sign: -key, radians: toRadians(key), antiphase: 180 },
      solutionPlot: { array, marks: ['beam'] },
    };
  },
});
