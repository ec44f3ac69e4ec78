import { analyze, cosDeg, fromBroadsideDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, steered } from '../shared/arrays.ts';

export default template({
  id: 'ghost-directions',
  kind: 'set',
  unit: 'deg',
  tolerance: 1,
  draw(random) {
    const d = random.step(0.5, 1.3, 0.05);
    const theta = random.step(30, 150, 5);
    const array = steered(10, d, theta);
    const cosine = cosDeg(theta);
    const candidates = [cosine + 1 / d, cosine - 1 / d];
    // A lobe that just grazes the axis would turn the answer on the last digit.
    const grazes = [-2, -1, 1, 2].some((m) => Math.abs(Math.abs(cosine + m / d) - 1) < 0.02);
    if (theta === 90 || grazes) return null;
    const key = analyze(array).gratingLobesDeg;
    const any = key.length > 0;
    return {
      values: {
        d,
        theta,
        cosine,
        step: 1 / d,
        candidates,
        cosines: key.map(cosDeg),
        verdict: any ? 'some' : 'none',
      },
      key,
      mistakes: {
        mainCounted: [...key, theta],
        unsteered: d < 1 ? null : analyze(inPhase(10, d)).gratingLobesDeg,
        overlooked: any ? [] : null,
        mirrored: any ? key.map((lobe) => 180 - lobe) : null,
        fromBroadside: any ? key.map(fromBroadsideDeg) : null,
      },
      solutionPlot: { array, marks: ['beam', 'grating'] },
    };
  },
});
