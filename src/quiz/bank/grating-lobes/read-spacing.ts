import { directionOfPhase, sinDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'read-spacing',
  kind: 'read',
  unit: 'wavelengths',
  tolerance: 0.04,
  draw(random) {
    const d = random.step(1.1, 1.85, 0.05);
    const array = inPhase(random.int(5, 10), d);
    const theta = directionOfPhase(array, 1) ?? NaN;
    return {
      values: { theta },
      key: d,
      mistakes: {
        fromBroadside: 1 / sinDeg(theta),
        inverted: 1 / d,
        wholeLength: array.elements * d,
      },
      plot: { array },
      solutionPlot: { array, marks: ['beam', 'grating'] },
    };
  },
});
