import {
  approximateFirstNullBeamwidthDeg,
  RULE_OF_THUMB_DEG,
  toDegrees,
  wavelengthMm,
} from '../../../core/index.ts';
import { template } from '../../template.ts';
import { otherRuleWidths } from '../shared/otherRuleWidths.ts';

export default template({
  id: 'radar-length',
  kind: 'number',
  unit: 'm',
  tolerance: 0.05,
  method: 'rule',
  draw(random) {
    const f = random.pick([3.05, 9.2, 9.4]);
    const gap = random.step(40, 200, 10);
    const range = random.int(2, 12);
    const wavelength = wavelengthMm(f) / 1000;
    const angle = gap / (1000 * range);
    const width = toDegrees(angle);
    const lengthFor = (coefficient: number): number => (wavelength * coefficient) / width;
    const key = lengthFor(RULE_OF_THUMB_DEG);
    if (key < 1 || key > 7) return null;
    return {
      values: { f, gap, range, metres: 1000 * range, wavelength, angle, width },
      key,
      alsoRight: otherRuleWidths(1).map(lengthFor),
      mistakes: {
        halfWidth: key / 2,
        nullWidth: lengthFor(approximateFirstNullBeamwidthDeg(1)),
        mixedUnits: toDegrees(key),
        wavelengths: key / wavelength,
      },
    };
  },
});
