import { beamOf, cosDeg, fromBroadsideDeg, toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';

export default template({
  id: 'first-null',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.1,
  draw(random) {
    const n = random.int(4, 12);
    const d = random.step(0.3, 0.8, 0.05);
    const array = { elements: n, spacing: d, phaseShiftDeg: 0 };
    const nullOf = (elements: number): number =>
      beamOf({ ...array, elements })?.firstNullEdges[0] ?? NaN;
    const key = nullOf(n);
    return {
      values: { n, d, cosine: cosDeg(key) },
      key,
      mistakes: {
        fromBroadside: fromBroadsideDeg(key),
        radians: toRadians(key),
        shortLength: nullOf(n - 1),
      },
      solutionPlot: { array, marks: ['null'] },
    };
  },
});
