import { analyze, dbToField, fieldToDb, powerToDb, SINC_SIDELOBE_DB } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default template({
  id: 'sidelobe-db',
  kind: 'number',
  unit: 'dB',
  tolerance: 0.05,
  draw(random) {
    const n = random.int(3, 12);
    const array = inPhase(n, 0.5);
    const peak = random.step(20, 90, 5) * n;
    const lobe = roundTo(peak * dbToField(analyze(array).sidelobeLevelDb ?? NaN), 2);
    const ratio = lobe / peak;
    const key = fieldToDb(ratio);
    return {
      values: { n, peak, lobe, ratio, limit: SINC_SIDELOBE_DB },
      key,
      mistakes: {
        tenLog: powerToDb(ratio),
        positive: -key,
        notRelative: fieldToDb(lobe),
        limit: SINC_SIDELOBE_DB,
        natural: 20 * Math.log(ratio),
      },
      solutionPlot: { array, view: 'cartesian', scale: 'dB', marks: ['sidelobe'] },
    };
  },
});
