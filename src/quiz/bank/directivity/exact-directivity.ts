import { analyze, electricalSpacingDeg, sinc, toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'exact-directivity',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.02,
  method: 'exact',
  draw(random) {
    const n = random.int(2, 4);
    const d = random.step(0.2, 0.9, 0.05);
    const key = analyze(inPhase(n, d)).directivity;
    const kd = toRadians(electricalSpacingDeg(d));
    const mean = n ** 2 / key;
    const pairs = (mean - n) / 2;
    const sincs = Array.from({ length: n - 1 }, (_, index) => sinc((index + 1) * kd));
    return {
      values: { n, d, kd, sincs, counts: sincs.map((_, index) => n - 1 - index), pairs, mean },
      key,
      mistakes: {
        halfWave: n,
        longArray: Math.abs(2 * n * d - key) > 0.05 ? 2 * n * d : null,
        pairsOnce: n ** 2 / (n + pairs),
      },
    };
  },
});
