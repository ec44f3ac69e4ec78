import { arrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'axis-level',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.002,
  draw(random) {
    const n = random.int(3, 30);
    const theta = random.pick([0, 180]);
    const array = inPhase(n, 0.5);
    const key = roundTo(arrayFactor(array, theta), 12);
    const isOdd = n % 2 === 1;
    return {
      values: { n, theta, verdict: isOdd ? 'odd' : 'even' },
      key,
      mistakes: {
        raw: isOdd ? 1 : null,
        allCancel: isOdd ? 0 : null,
        oneLeft: isOdd ? null : 1 / n,
        signed: isOdd ? -key : null,
      },
      solutionPlot: { array, view: 'cartesian' },
    };
  },
});
