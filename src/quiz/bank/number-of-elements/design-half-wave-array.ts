import { analyze, arrayFactor, sinDeg } from '../../../core/index.ts';
import { designTemplate } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

const nullWidthOf = (elements: number): number =>
  analyze(inPhase(elements, 0.5)).firstNullBeamwidthDeg ?? 360;

export default designTemplate({
  id: 'design-half-wave-array',
  controls: { elements: { min: 2, max: 40, step: 1, start: 3 } },
  draw(random) {
    const width = random.step(7, 36, 0.5);
    const bound = 2 / sinDeg(width / 2);
    const fewest = 2 * Math.ceil(bound / 2);
    return {
      values: { width, half: width / 2, bound, achieved: nullWidthOf(fewest) },
      key: { elements: fewest },
      assess({ elements }) {
        const array = inPhase(elements, 0.5);
        const achieved = nullWidthOf(elements);
        const onAxis = roundTo(arrayFactor(array, 0), 9);
        return {
          plot: { array, scale: 'dB' },
          requirements: {
            width: { met: achieved <= width, value: achieved, unit: 'deg' },
            axis: { met: onAxis === 0, value: onAxis },
            fewest: { met: elements <= fewest, value: elements, afterOthers: true },
          },
        };
      },
      solutionPlot: { array: inPhase(fewest, 0.5), scale: 'dB', marks: ['null'] },
    };
  },
});
