import { analyze, hansenWoodyardPhaseDeg, toDegrees } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';

/** Hansen and Woodyard's own extra lag along the whole array, in radians, usually rounded to π. */
const ORIGINAL_LAG = 2.92;

export default template({
  id: 'hansen-woodyard',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.5,
  period: 360,
  draw(random) {
    const n = random.int(6, 20);
    const d = random.step(0.15, 0.35, 0.05);
    const before = steered(n, d, 0);
    const kd = before.phaseShiftDeg;
    const key = hansenWoodyardPhaseDeg(n, d);
    const array = { ...before, phaseShiftDeg: key };
    const extra = key - kd;
    return {
      values: { n, d, kd, from: analyze(before).directivity, to: analyze(array).directivity },
      key,
      alsoRight: [kd + toDegrees(ORIGINAL_LAG) / n],
      mistakes: {
        ordinary: kd,
        lessLag: kd - extra,
        fullTurn: kd + 2 * extra,
        halfPhase: kd / 2 + extra,
        sign: -key,
      },
      solutionPlot: { array, before },
    };
  },
});
