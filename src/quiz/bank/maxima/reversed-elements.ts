import { rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { exceptKey } from '../shared/slips.ts';

export default template({
  id: 'reversed-elements',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(6, 24);
    const wrong = random.int(1, Math.min(5, Math.floor(n / 2)));
    const right = n - wrong;
    const peakOf = (elements: number): number => rawArrayFactor(inPhase(elements, 0.5), 90);
    const key = peakOf(right) - peakOf(wrong);
    return {
      values: { n, wrong, right },
      key,
      mistakes: {
        switchedOff: peakOf(right),
        unchanged: peakOf(n),
        ...exceptKey(key, { normalised: key / n }),
      },
    };
  },
});
