import { analyze, cosDeg, fromBroadsideDeg, toRadians } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'all-nulls',
  kind: 'set',
  unit: 'deg',
  tolerance: 0.5,
  draw(random) {
    const n = random.int(2, 6);
    const d = random.step(0.5, 1.6, 0.05);
    const array = inPhase(n, d);
    const key = analyze(array).nullsDeg.filter((theta) => theta < 90);
    if (key.length < 2 || key.length > 4) return null;
    const cosines = key.map(cosDeg);
    const orders = cosines.map((cosine) => Math.round(cosine * n * d));
    const maximum = zeroDeg(array, n);
    return {
      values: { n, d, length: n * d, orders, cosines, check: d < 1 ? 'allNulls' : 'oneMaximum' },
      key,
      mistakes: {
        maximumCounted: [...key, maximum],
        beamCounted: [...key, 90],
        fromBroadside: key.map(fromBroadsideDeg),
        radians: key.map(toRadians),
        axisMissed: key[0] === 0 ? key.slice(1) : null,
        bothSides: [...key, ...key.map((theta) => 180 - theta)],
      },
      solutionPlot: { array, marks: ['null'] },
    };
  },
});
