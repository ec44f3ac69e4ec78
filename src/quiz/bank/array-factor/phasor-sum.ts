import { toDegrees, uniformFactor } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { exceptKey } from '../shared/slips.ts';

export default template({
  id: 'phasor-sum',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.02,
  draw(random) {
    const n = random.int(2, 6);
    const phase = random.step(20, 170, 5);
    const lengthAt = (degrees: number): number => Math.abs(uniformFactor(n, degrees / 360));
    const key = lengthAt(phase);
    const [top, bottom] = [(n * phase) / 2, phase / 2];
    return {
      values: { n, phase, top, bottom },
      key,
      mistakes: {
        lengthsAdded: n,
        ...exceptKey(key, { normalised: key / n, noHalves: lengthAt(2 * phase) }),
        calculator: lengthAt(toDegrees(phase)),
      },
    };
  },
});
