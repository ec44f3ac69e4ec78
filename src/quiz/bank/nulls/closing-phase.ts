import { neighbourPhaseDeg, toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

const ORDINALS = ['first', 'second', 'third'];

export default template({
  id: 'closing-phase',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.2,
  draw(random) {
    const n = random.int(4, 20);
    const m = random.int(1, 3);
    const array = inPhase(n, 1);
    const key = neighbourPhaseDeg(array, zeroDeg(array, m));
    return {
      values: { n, m, which: ORDINALS[m - 1] ?? '' },
      key,
      // Toward 180° the step is a lag.
      alsoRight: [-key],
      mistakes: {
        halfTurn: key / 2,
        shortLength: (key * n) / (n - 1),
        radians: toRadians(key),
        opposite: m === 1 ? 180 : null,
      },
    };
  },
});
