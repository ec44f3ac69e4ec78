import {
  arrayFactor,
  fieldToDb,
  fromBroadsideDeg,
  neighbourPhaseDeg,
  taperWeights,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'binomial-level',
  kind: 'number',
  unit: 'dB',
  tolerance: 0.2,
  draw(random) {
    const n = random.int(3, 8);
    const theta = random.step(40, 75, 5);
    const array = { ...inPhase(n, 0.5), taper: { kind: 'binomial' } } as const;
    const key = fieldToDb(arrayFactor(array, theta));
    if (key < -45) return null;
    const pair = inPhase(2, 0.5);
    const exact = taperWeights(n, array.taper);
    return {
      values: {
        n,
        theta,
        weights: exact.map((weight) => weight / (exact[0] ?? 1)),
        power: n - 1,
        half: neighbourPhaseDeg(pair, theta) / 2,
        pair: arrayFactor(pair, theta),
      },
      key,
      mistakes: {
        powerN: (key * n) / (n - 1),
        tenLog: key / 2,
        positive: -key,
        fromBroadside: fieldToDb(arrayFactor(array, fromBroadsideDeg(theta))),
      },
      solutionPlot: { array, thetaDeg: theta, view: 'cartesian', scale: 'dB', floorDb: -60 },
    };
  },
});
