import { fromBroadsideDeg, pathDifference } from '../../../core/index.ts';
import { template } from '../../template.ts';

export default template({
  id: 'path-difference',
  kind: 'number',
  unit: 'mm',
  tolerance: 0.2,
  draw(random) {
    const n = random.int(4, 12);
    const mm = random.step(40, 160, 5);
    const theta = random.int(15, 80);
    const key = pathDifference(mm, theta);
    return {
      values: { n, mm, theta },
      key,
      mistakes: {
        fromBroadside: pathDifference(mm, fromBroadsideDeg(theta)),
        calculator: mm * Math.cos(theta),
        endToEnd: (n - 1) * key,
      },
    };
  },
});
