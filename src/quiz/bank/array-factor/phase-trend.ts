import { neighbourPhaseDeg } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

const CHANGES = {
  higherFrequency: { spacing: 1.5 },
  lowerFrequency: { spacing: 0.5 },
  widerSpacing: { spacing: 2 },
  towardAxis: { turn: -15 },
  towardBroadside: { turn: 15 },
  farther: {},
  moreElements: { elements: 2 },
};

type Change = Partial<Record<'elements' | 'spacing' | 'turn', number>>;

export default template({
  id: 'phase-trend',
  kind: 'choice',
  options: ['grows', 'shrinks', 'same'],
  draw(random) {
    const n = random.int(3, 8);
    const d = random.step(0.2, 0.5, 0.05);
    const theta = random.step(25, 70, 5);
    const change = random.pick(Object.keys(CHANGES) as (keyof typeof CHANGES)[]);
    const { elements = 1, spacing = 1, turn = 0 }: Change = CHANGES[change];
    const [newD, newTheta] = [d * spacing, theta + turn];
    const before = neighbourPhaseDeg(inPhase(n, d), theta);
    const after = neighbourPhaseDeg(inPhase(n * elements, newD), newTheta);
    return {
      values: { n, d, theta, change, newD, newTheta, before, after },
      key: after === before ? 'same' : after > before ? 'grows' : 'shrinks',
    };
  },
});
