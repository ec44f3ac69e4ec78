import { SINC_BEAMWIDTH_DEG, toDegrees } from '../../../core/index.ts';

/** The rule 51° λ/L as it is also written, 0.886 λ/L and 0.888 λ/L radians: each counts as right. */
export const otherRuleWidths = (length: number): number[] =>
  [SINC_BEAMWIDTH_DEG, toDegrees(0.888)].map((coefficient) => coefficient / length);
