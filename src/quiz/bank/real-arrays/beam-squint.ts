import { atFrequency, cosDeg, directionOfPhase } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';
import { directionSlips } from '../shared/slips.ts';

export default template({
  id: 'beam-squint',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.5,
  draw(random) {
    const f0 = random.pick([3, 5, 10]);
    const f = roundTo(f0 * (1 + (random.pick([-1, 1]) * random.step(4, 10, 2)) / 100), 3);
    const theta = random.step(35, 70, 5);
    const before = steered(24, 0.5, theta);
    const beamAt = (ratio: number): number =>
      directionOfPhase(atFrequency(before, ratio), 0) ?? NaN;
    const key = beamAt(f / f0);
    return {
      values: { f0, f, theta, cosine: cosDeg(key), squint: Math.abs(key - theta) },
      key,
      mistakes: {
        noSquint: theta,
        inverted: beamAt(f0 / f),
        shiftOnly: Math.abs(key - theta),
        ...directionSlips(key),
      },
      solutionPlot: {
        array: atFrequency(before, f / f0),
        before,
        view: 'cartesian',
        range: [20, 90],
        marks: ['beam'],
      },
    };
  },
});
