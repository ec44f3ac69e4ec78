import { analyze } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'read-elements',
  kind: 'read',
  unit: 'count',
  tolerance: 0,
  draw(random) {
    const n = random.int(3, 14);
    const array = inPhase(n, 0.5);
    // On a linear polar plot the sidelobes are too small to count.
    const style = random.pick([
      { view: 'polar', scale: 'dB' },
      { view: 'cartesian', scale: 'dB' },
      { view: 'cartesian' },
    ]);
    const plot = { array, ...style };
    const isOdd = n % 2 === 1;
    const nulls = analyze(array).nullsDeg.length;
    return {
      values: { nulls, half: nulls / 2, theta: zeroDeg(array, 1), verdict: isOdd ? 'odd' : 'even' },
      key: n,
      mistakes: {
        nullsCounted: isOdd ? nulls : null,
        lobesCounted: isOdd ? null : n - 1,
        shortLength: n + 1,
        length: n / 2,
      },
      plot,
      solutionPlot: { ...plot, marks: ['null'] },
    };
  },
});
