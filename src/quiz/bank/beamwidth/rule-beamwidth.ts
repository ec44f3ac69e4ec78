import {
  approximateFirstNullBeamwidthDeg,
  ruleOfThumbBeamwidthDeg,
  sincBeamwidthDeg,
  toRadians,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';
import { drawSystem } from '../shared/drawSystem.ts';
import { otherRuleWidths } from '../shared/otherRuleWidths.ts';

export default template({
  id: 'rule-beamwidth',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.1,
  method: 'rule',
  draw(random) {
    const system = drawSystem(random, 0.45, 0.85);
    const n = random.int(6, 16);
    const length = n * system.d;
    const key = ruleOfThumbBeamwidthDeg(length);
    return {
      values: { ...system, n, length, unrounded: sincBeamwidthDeg(length) },
      key,
      alsoRight: otherRuleWidths(length),
      mistakes: {
        halfWidth: key / 2,
        radians: toRadians(key),
        shortLength: ruleOfThumbBeamwidthDeg(length - system.d),
        nullWidth: approximateFirstNullBeamwidthDeg(length),
        spacingOnly: ruleOfThumbBeamwidthDeg(system.d),
      },
      solutionPlot: {
        array: inPhase(n, system.d),
        view: 'cartesian',
        range: [60, 120],
        marks: ['half'],
      },
    };
  },
});
