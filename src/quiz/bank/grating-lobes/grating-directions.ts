import { analyze, cosDeg, fromBroadsideDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';

export default template({
  id: 'grating-directions',
  kind: 'set',
  unit: 'deg',
  tolerance: 0.5,
  draw(random) {
    const n = random.int(4, 10);
    const d = random.step(0.6, 2.4, 0.05);
    const array = inPhase(n, d);
    const key = analyze(array).gratingLobesDeg;
    const any = key.length > 0;
    return {
      values: { n, d, first: 1 / d, cosines: key.map(cosDeg), verdict: any ? 'some' : 'none' },
      key,
      mistakes: {
        mainCounted: [...key, 90],
        oneSide: any ? key.filter((theta) => theta < 90) : null,
        fromBroadside: any ? key.map(fromBroadsideDeg) : null,
        firstOrder: key.length > 2 ? key.slice(1, -1) : null,
        nulls: [zeroDeg(array, 1), zeroDeg(array, -1)],
        overlooked: any ? [] : null,
      },
      solutionPlot: { array, marks: ['beam', 'grating'] },
    };
  },
});
