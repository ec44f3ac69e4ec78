import { directionOfPhase } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'read-period',
  kind: 'read',
  unit: 'count',
  tolerance: 0,
  draw(random) {
    const n = random.int(4, 11);
    const array = inPhase(n, random.step(1.1, 1.6, 0.1));
    const lobe = directionOfPhase(array, 1) ?? NaN;
    return {
      values: { lobe, sidelobes: n - 2, nulls: n - 1 },
      key: n,
      mistakes: { sidelobes: n - 2, nulls: n - 1 },
      plot: { array, view: 'cartesian', range: [10, 100] },
      solutionPlot: {
        array,
        view: 'cartesian',
        range: [10, 100],
        marks: ['beam', 'grating', 'sidelobe'],
      },
    };
  },
});
