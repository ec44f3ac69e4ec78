import {
  analyze,
  dbToField,
  fromBroadsideDeg,
  type LinearArray,
  rawArrayFactor,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';
import { nearestOption } from '../shared/nearestOption.ts';

const MEASURES = {
  rawPeak: (array) => rawArrayFactor(array, 90),
  nullWidth: (array) => 2 * fromBroadsideDeg(zeroDeg(array, 1)),
  sidelobeWidth: (array) => zeroDeg(array, 1) - zeroDeg(array, 2),
  nullCount: (array) => analyze(array).nullsDeg.length,
  rawSidelobe: (array) => array.elements * dbToField(analyze(array).sidelobeLevelDb ?? NaN),
  relativeSidelobe: (array) => dbToField(analyze(array).sidelobeLevelDb ?? NaN),
} satisfies Record<string, (array: LinearArray) => number>;

export default template({
  id: 'growth-trend',
  kind: 'choice',
  options: ['grows', 'same', 'shrinks'],
  draw(random) {
    const n = random.int(9, 16);
    const times = random.int(2, 4);
    const what = random.pick(Object.keys(MEASURES) as (keyof typeof MEASURES)[]);
    const [before, array] = [inPhase(n, 0.5), inPhase(n * times, 0.5)];
    const [from, to] = [MEASURES[what](before), MEASURES[what](array)];
    return {
      values: { n, times, more: n * times, what, why: `${what}Why`, from, to },
      key: nearestOption(to / from, { grows: times, same: 1, shrinks: 1 / times }),
      solutionPlot: {
        array,
        before,
        view: 'cartesian',
        scale: what.startsWith('raw') ? 'raw' : 'normalised',
        range: [60, 120],
      },
    };
  },
});
