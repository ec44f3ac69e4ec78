import { maxSpacingForScan, wavelengthMm } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'highest-frequency',
  kind: 'number',
  unit: 'GHz',
  tolerance: 0.02,
  draw(random) {
    const n = random.int(4, 12);
    const mm = random.step(40, 180, 5);
    const key = wavelengthMm(1) / (mm / maxSpacingForScan(0));
    return {
      values: { n, mm, metres: mm / 1000 },
      key,
      mistakes: { halfWave: key / 2, arrayLength: key / n },
      solutionPlot: { array: inPhase(n, maxSpacingForScan(0)), marks: ['beam', 'grating'] },
    };
  },
});
