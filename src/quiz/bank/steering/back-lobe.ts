import { arrayFactor, rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, steered } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';
import { exceptKey } from '../shared/slips.ts';

export default template({
  id: 'back-lobe',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.005,
  draw(random) {
    const n = random.int(3, 12);
    const d = random.step(0.1, 0.45, 0.05);
    const array = steered(n, d, 0);
    const key = roundTo(arrayFactor(array, 180), 12);
    const kd = array.phaseShiftDeg;
    return {
      values: { n, d, kd, top: n * kd },
      key,
      mistakes: exceptKey(key, {
        raw: key * n,
        noFeed: arrayFactor(inPhase(n, d), 180),
        signed: rawArrayFactor(array, 180) / n,
        assumedNull: 0,
      }),
      solutionPlot: { array, marks: ['beam'] },
    };
  },
});
