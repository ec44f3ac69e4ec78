import {
  cosDeg,
  fromBroadsideDeg,
  neighbourPhaseDeg,
  type Weight,
  weightsFromZeros,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'zero-on-interferer',
  kind: 'number',
  unit: 'ratio',
  tolerance: 0.02,
  draw(random) {
    const d = random.step(0.4, 0.7, 0.05);
    const theta = random.step(20, 65, 1);
    const phase = neighbourPhaseDeg(inPhase(3, d), theta);
    if (phase < 100 || phase > 175) return null;
    const fedFor = (angleDeg: number): Weight[] =>
      weightsFromZeros([
        { radius: 1, angleDeg },
        { radius: 1, angleDeg: -angleDeg },
      ]);
    const middleFor = (angleDeg: number): number => {
      const [end, middle] = fedFor(angleDeg);
      return end && middle
        ? (middle.amplitude / end.amplitude) * cosDeg(middle.phaseDeg - end.phaseDeg)
        : NaN;
    };
    const key = middleFor(phase);
    return {
      values: { d, theta, phase },
      key,
      mistakes: {
        negative: -key,
        oneEnd: key / 2,
        fromBroadside: middleFor(neighbourPhaseDeg(inPhase(3, d), fromBroadsideDeg(theta))),
      },
      solutionPlot: {
        array: { ...inPhase(3, d), weights: fedFor(phase) },
        before: inPhase(3, d),
        thetaDeg: theta,
        view: 'cartesian',
        scale: 'dB',
        marks: ['null'],
      },
    };
  },
});
