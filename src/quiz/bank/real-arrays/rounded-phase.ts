import { excitationOf, phaseStepDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { steered } from '../shared/arrays.ts';
import { exceptKey } from '../shared/slips.ts';

export default template({
  id: 'rounded-phase',
  kind: 'number',
  unit: 'deg',
  tolerance: 0.5,
  period: 360,
  draw(random) {
    const bits = random.int(2, 4);
    const theta = random.int(40, 80);
    const index = random.int(3, 7);
    const array = { ...steered(8, 0.5, theta), phaseBits: bits };
    const psi = array.phaseShiftDeg;
    const step = phaseStepDeg(bits);
    const ideal = (index * psi) % 360;
    const steps = ideal / step;
    // Halfway between two states, the answer would turn on the last digit.
    if (Math.abs((steps % 1) - 0.5) < 0.08) return null;
    const key = (360 - (excitationOf(array)[index]?.phaseDeg ?? NaN)) % 360;
    return {
      values: { bits, theta, index, psi, step, ideal, steps, nearest: Math.round(steps) },
      key,
      mistakes: {
        unrounded: ideal,
        roundedFirst: (index * step * Math.round(psi / step)) % 360,
        ...exceptKey(key, { truncated: step * Math.floor(steps), lead: (360 - key) % 360 }),
      },
      solutionPlot: { array, before: steered(8, 0.5, theta), view: 'cartesian', scale: 'dB' },
    };
  },
});
