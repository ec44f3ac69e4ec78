import {
  analyze,
  arrayFactor,
  maxSpacingForScan,
  neighbourPhaseDeg,
  ruleOfThumbBeamwidthDeg,
} from '../../../core/index.ts';
import { designTemplate } from '../../template.ts';
import { steered, widthDeg } from '../shared/arrays.ts';
import { roundTo } from '../shared/roundTo.ts';

export default designTemplate({
  id: 'design-scanning-array',
  controls: {
    elements: { min: 2, max: 64, step: 1, start: 8 },
    spacing: { min: 0.2, max: 1, step: 0.01, start: 0.4 },
  },
  draw(random) {
    const scan = random.step(20, 50, 5);
    const width = random.step(4, 10, 0.5);
    const theta = 90 - scan;
    const limit = maxSpacingForScan(scan);
    const widestFor = (elements: number): number => limit * (1 - 1 / elements);
    const length = ruleOfThumbBeamwidthDeg(1, theta) / width;
    const estimate = 1 + length / limit;
    const fewest = Math.ceil(estimate);
    const widest = widestFor(fewest);
    const spacing = Math.floor(roundTo(100 * widest, 6)) / 100;
    const best = steered(fewest, spacing, theta);
    const fewer = steered(fewest - 1, widestFor(fewest - 1), theta);
    // The rule must lead to the true least number, and the slider must be able to set its spacing.
    if (widthDeg(best) > width || widthDeg(fewer) < width + 0.01) return null;
    return {
      values: { scan, width, theta, limit, length, estimate, widest, achieved: widthDeg(best) },
      key: { elements: fewest, spacing },
      assess(settings) {
        const array = steered(settings.elements, settings.spacing, theta);
        const lobes = analyze(array).gratingLobesDeg.length;
        const lastNullDeg = 360 * (1 - 1 / array.elements);
        const isClear = roundTo(-neighbourPhaseDeg(array, 180) - lastNullDeg, 6) <= 0;
        const flank = lobes > 0 ? 100 : 100 * arrayFactor(array, 180);
        const achieved = widthDeg(array);
        return {
          plot: { array, marks: ['grating'] },
          requirements: {
            grating: { met: lobes === 0, value: lobes },
            flank: { met: isClear, value: isClear ? null : flank, unit: 'percent' },
            width: { met: achieved <= width, value: achieved, unit: 'deg' },
            fewest: {
              met: settings.elements <= fewest,
              value: settings.elements,
              afterOthers: true,
            },
          },
        };
      },
      solutionPlot: { array: best, marks: ['half'] },
    };
  },
});
