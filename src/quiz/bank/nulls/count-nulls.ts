import { analyze } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'count-nulls',
  kind: 'number',
  unit: 'count',
  tolerance: 0,
  draw(random) {
    const n = random.int(4, 12);
    const d = random.step(0.3, 1.8, 0.1);
    const array = inPhase(n, d);
    const key = analyze(array).nullsDeg.length;
    const top = Math.floor(roundTo(n * d, 6));
    return {
      values: { n, d, length: n * d, top, half: key / 2, check: d < 1 ? 'allNulls' : 'oneMaximum' },
      key,
      mistakes: {
        maximumCounted: d < 1 ? null : 2 * top,
        beamCounted: key + 1,
        everyZero: d < 1 ? null : 2 * top + 1,
        oneSide: key / 2,
      },
      solutionPlot: { array, view: 'cartesian', marks: ['null'] },
    };
  },
});
