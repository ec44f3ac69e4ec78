import {
  approximateFirstNullBeamwidthDeg,
  cosDeg,
  fromBroadsideDeg,
  toRadians,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'null-width',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.2,
  method: 'exact',
  draw(random) {
    const n = random.int(4, 24);
    const d = random.pick([0.4, 0.5, 0.5, 0.6]);
    const widthOf = (elements: number): number =>
      2 * fromBroadsideDeg(zeroDeg(inPhase(elements, d), 1));
    const key = widthOf(n);
    const edge = zeroDeg(inPhase(n, d), 1);
    const smallAngle = approximateFirstNullBeamwidthDeg(n * d);
    return {
      values: { n, d, edge, cosine: cosDeg(edge) },
      key,
      mistakes: {
        halfWidth: key / 2,
        direction: edge,
        radians: toRadians(key),
        shortLength: widthOf(n - 1),
        smallAngle: key - smallAngle > 0.45 ? smallAngle : null,
      },
      solutionPlot: { array: inPhase(n, d), view: 'cartesian', range: [45, 135], marks: ['null'] },
    };
  },
});
