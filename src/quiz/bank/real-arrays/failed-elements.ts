import { fieldToDb, rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'failed-elements',
  kind: 'number',
  unit: 'dB',
  tolerance: 0.05,
  draw(random) {
    const n = random.step(12, 40, 4);
    const count = random.int(2, n / 4);
    const failed = new Set<number>();
    while (failed.size < count) failed.add(random.int(0, n - 1));
    const before = inPhase(n, 0.5);
    const array = { ...before, failed: [...failed] };
    const ratio = rawArrayFactor(array, 90) / rawArrayFactor(before, 90);
    const key = -fieldToDb(Math.abs(ratio));
    return {
      values: { n, count, left: n - count, half: key / 2 },
      key,
      alsoRight: [-key],
      mistakes: { directivityOnly: key / 2, failedShare: -fieldToDb(count / n) },
      solutionPlot: { array, before, view: 'cartesian', scale: 'dB' },
    };
  },
});
