import { analyze } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';
import { nearestOption } from '../shared/nearestOption.ts';

/** The spacing and the beam's direction, before and after. */
const CHANGES = {
  fillsOut: [0.25, 90, 0.5, 90],
  wider: [0.5, 90, 0.8, 90],
  toWavelength: [0.5, 90, 1, 90],
  lobesEnter: [0.85, 90, 1, 90],
  halfWaveScan: [0.5, 90, 0.5, 40],
  endFire: [0.25, 90, 0.25, 0],
  wideScan: [0.8, 90, 0.8, 50],
} as const;

export default template({
  id: 'directivity-trend',
  kind: 'choice',
  options: ['rises', 'same', 'falls'],
  draw(random) {
    const n = random.int(8, 20);
    const change = random.pick(Object.keys(CHANGES) as (keyof typeof CHANGES)[]);
    const [d, theta, newD, newTheta] = CHANGES[change];
    const [before, array] = [steered(n, d, theta), steered(n, newD, newTheta)];
    const [from, to] = [analyze(before).directivity, analyze(array).directivity];
    return {
      values: {
        n,
        d,
        newD,
        newTheta,
        from,
        to,
        action: newD === d ? 'steer' : 'spread',
        why: change,
      },
      key: nearestOption(to / from, { rises: 1.2, same: 1, falls: 0.8 }),
      solutionPlot: { array, before },
    };
  },
});
