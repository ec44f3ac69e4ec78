import { directionOfPhase } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'grating-trend',
  kind: 'choice',
  options: ['inward', 'stay', 'outward', 'leave'],
  draw(random) {
    const n = random.int(4, 8);
    const d = random.step(1.1, 1.5, 0.1);
    const percent = random.step(10, 30, 5);
    const [change, more, sign] = random.pick([
      ['raise', 1, 1],
      ['lower', 1, -1],
      ['squeeze', 1, -1],
      ['extend', 2, 0],
    ]);
    const before = inPhase(n, d);
    const array = inPhase(n * more, d * (1 + (sign * percent) / 100));
    if (Math.abs(array.spacing - 1) < 0.02) return null;
    const from = directionOfPhase(before, 1) ?? NaN;
    const to = directionOfPhase(array, 1);
    return {
      values: {
        n,
        d,
        change,
        percent,
        from,
        to: to ?? [],
        newD: array.spacing,
        cosine: 1 / array.spacing,
        verdict: to === null ? 'gone' : 'found',
      },
      key: to === null ? 'leave' : to === from ? 'stay' : to > from ? 'inward' : 'outward',
      solutionPlot: { array, before, marks: ['grating'] },
    };
  },
});
