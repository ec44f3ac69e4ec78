import {
  analyze,
  type LinearArray,
  maxSpacingForScan,
  phaseForDirectionDeg,
  RULE_OF_THUMB_DEG,
  sinDeg,
} from '../../../core/index.ts';
import { designTemplate } from '../../template.ts';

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
    const scanned = (elements: number, spacing: number): LinearArray => ({
      elements,
      spacing,
      phaseShiftDeg: phaseForDirectionDeg(spacing, theta),
    });
    const widthOf = (array: LinearArray): number => analyze(array).halfPowerBeamwidthDeg ?? 360;

    const limit = maxSpacingForScan(scan);
    const spacing = Math.ceil(100 * limit - 1) / 100;
    const estimate = RULE_OF_THUMB_DEG / (width * spacing * sinDeg(theta));
    let fewest = Math.floor(estimate) - 1;
    while (widthOf(scanned(fewest, spacing)) > width) fewest++;

    const best = scanned(fewest, spacing);
    return {
      values: { scan, width, theta, limit, estimate, achieved: widthOf(best) },
      key: { elements: fewest, spacing },
      assess(settings) {
        const array = scanned(settings.elements, settings.spacing);
        const lobes = analyze(array).gratingLobesDeg.length;
        const achieved = widthOf(array);
        return {
          plot: { array, marks: ['grating'] },
          requirements: {
            grating: { met: lobes === 0, value: lobes },
            width: { met: achieved <= width, value: achieved, unit: 'deg' },
            fewest: { met: settings.elements <= fewest, value: settings.elements },
          },
        };
      },
      solutionPlot: { array: best, marks: ['half'] },
    };
  },
});
