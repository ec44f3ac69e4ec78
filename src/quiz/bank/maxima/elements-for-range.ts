import { rawArrayFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'elements-for-range',
  kind: 'number',
  unit: 'count',
  tolerance: 0,
  draw(random) {
    const feed = random.pick(['sameCurrent', 'samePower']);
    const near = random.step(1.2, 3, 0.1);
    const far = random.int(5, 12);
    const gain = far / near;
    const isShared = feed === 'samePower';
    const bound = roundTo(isShared ? gain ** 2 : gain, 6);
    // The nearest whole number must not depend on how many digits a student carries.
    if (gain < 2.5 || gain > 6 || Math.abs(bound - Math.round(bound)) < 0.15) return null;
    const key = Math.ceil(bound);
    const field = rawArrayFactor(inPhase(key, 0.5), 90) / (isShared ? Math.sqrt(key) : 1);
    return {
      values: { feed, why: `${feed}Why`, near, far, gain, bound, reach: near * field },
      key,
      mistakes: {
        roundedDown: key - 1,
        powerNotShared: isShared ? Math.ceil(gain) : null,
        powersAdded: isShared ? null : Math.ceil(gain ** 2),
        root: Math.ceil(Math.sqrt(gain)),
      },
    };
  },
});
