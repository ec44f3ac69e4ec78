import { arrayFactor, type LinearArray, pathDifference } from '../../../core/index.ts';
import { designTemplate } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

const MOST_PERCENT = 1;
const SPACING = { min: 0.4, max: 0.9, step: 0.01, start: 0.5 };

export default designTemplate({
  id: 'null-on-interferer',
  controls: { elements: { min: 2, max: 12, step: 1, start: 3 }, spacing: SPACING },
  draw(random) {
    const theta = random.int(35, 78);
    const least = random.int(4, 8);
    const percentOf = (array: LinearArray): number => 100 * arrayFactor(array, theta);
    const perOrder = 1 / pathDifference(least, theta);
    const m = Math.ceil(roundTo(SPACING.min / perOrder, 6));
    const exact = m * perOrder;
    const spacing = roundTo(SPACING.step * Math.round(exact / SPACING.step), 2);
    const best = inPhase(least, spacing);
    if (spacing > SPACING.max || percentOf(best) > MOST_PERCENT) return null;
    const room = roundTo((least - 1) * spacing + 0.3, 1);
    return {
      values: {
        theta,
        least,
        room,
        m,
        perOrder,
        exact,
        most: MOST_PERCENT,
        size: (least - 1) * spacing,
        left: percentOf(best),
      },
      key: { elements: least, spacing },
      assess(settings) {
        const array = inPhase(settings.elements, settings.spacing);
        const size = roundTo((array.elements - 1) * array.spacing, 6);
        const left = percentOf(array);
        return {
          plot: { array, thetaDeg: theta, marks: ['null'] },
          requirements: {
            enough: { met: array.elements >= least, value: array.elements },
            fits: { met: size <= room, value: size, unit: 'wavelengths' },
            quiet: { met: left <= MOST_PERCENT, value: left, unit: 'percent' },
          },
        };
      },
      solutionPlot: { array: best, thetaDeg: theta, marks: ['null'] },
    };
  },
});
