import { fromBroadsideDeg, HALF_POWER_LEVEL } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase, zeroDeg } from '../shared/arrays.ts';
import { directionAtLevel } from '../shared/directionAtLevel.ts';

export default template({
  id: 'point-at-half-power',
  kind: 'point',
  unit: 'deg',
  tolerance: 2,
  draw(random) {
    const array = inPhase(random.int(2, 6), random.step(0.25, 0.7, 0.01));
    const edge = zeroDeg(array, 1);
    if (Number.isNaN(edge)) return null;
    const key = directionAtLevel(array, HALF_POWER_LEVEL);
    const plot = {
      array,
      view: 'cartesian',
      scale: random.pick(['normalised', 'dB']),
      floorDb: -20,
    } as const;
    return {
      values: { level: plot.scale, other: 180 - key, width: 2 * fromBroadsideDeg(key) },
      key,
      mistakes: { halfField: directionAtLevel(array, 0.5), firstNull: edge, otherSide: 180 - key },
      plot,
      solutionPlot: { ...plot, marks: ['half'] },
    };
  },
});
