import { analyze, fieldToDb, powerToDb, sinDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';

export default template({
  id: 'half-wave-directivity',
  kind: 'number',
  unit: 'dB',
  tolerance: 0.05,
  draw(random) {
    const n = random.int(4, 32);
    const theta = random.step(30, 75, 5);
    const { directivity } = analyze(steered(n, 0.5, theta));
    return {
      values: { n, theta },
      key: powerToDb(directivity),
      mistakes: {
        twentyLog: fieldToDb(directivity),
        notDecibels: directivity,
        projected: powerToDb(directivity * sinDeg(theta)),
      },
    };
  },
});
