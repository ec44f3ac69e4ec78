import { expect } from 'vitest';
import { totalField } from '../../../../support/fedArrays.ts';
import {
  cos,
  decibels,
  directivity,
  fullLobes,
  gratingLobes,
  halfPowerWidth,
  least,
  pattern,
  phaseToward,
  phasorSum,
  range,
  sidelobe,
  solve,
  steeredPattern,
  sum,
  summits,
} from './measure.ts';

const add = (a, b) =>
  range(0, Math.max(a.length, b.length) - 1).map((i) => (a[i] ?? 0) + (b[i] ?? 0));
const times = (list, factor) => list.map((item) => item * factor);

/** The amplitudes whose factor is T(x₀ cos(ψ′/2)), by Chebyshev's recurrence on the arrays. */
function chebyshevAt(n, x0) {
  let [shorter, longer] = [[1], [x0 / 2, x0 / 2]];
  while (longer.length < n) {
    const doubled = times(add([0, ...longer], longer), x0);
    [shorter, longer] = [longer, add(doubled, times([0, ...shorter], -1))];
  }
  return longer;
}

/** The polynomial ripples up to 1, so the sum of the amplitudes is the beam against a sidelobe. */
const scaleFor = (n, level) => solve((x0) => decibels(sum(chebyshevAt(n, x0))) + level, 1, 4, 30);

const designed = new Map();

function chebyshev(n, level) {
  const name = `${n} ${level}`;
  if (!designed.has(name)) designed.set(name, chebyshevAt(n, scaleFor(n, level)));
  return designed.get(name);
}

const AMPLITUDES = {
  uniform: (n) => range(1, n).map(() => 1),
  triangular: (n) => range(1, n).map((i) => Math.min(i, n + 1 - i)),
  hamming: (n) => range(0, n - 1).map((i) => 0.54 - 0.46 * cos((360 * i) / (n - 1))),
  chebyshev,
  chebyshev25: (n) => chebyshev(n, -25),
  chebyshev40: (n) => chebyshev(n, -40),
};

function withElement(element, amplitudes, spacing, phaseShiftDeg = 0) {
  const single = { spacing, phaseShiftDeg, element, weights: [{ amplitude: 1, phaseDeg: 0 }] };
  const factor = pattern(amplitudes.length, spacing, phaseShiftDeg, amplitudes);
  return (theta) => totalField(single, theta) * factor(theta);
}

/** Each gives the key from what the prompt says. For a design it says whether settings pass. */
export const partTwo = {
  'half-wave-directivity': ({ n, theta }) =>
    10 * Math.log10(directivity(steeredPattern(n, 0.5, theta), theta)),
  'elements-for-directivity'({ have, more }) {
    const levelOf = (n) => decibels(Math.sqrt(n) * pattern(n, 0.5)(90));
    return least(have, (n) => levelOf(n) - levelOf(have) >= more);
  },
  'directivity-trend'({ n, d, newD, newTheta }) {
    const factor =
      directivity(steeredPattern(n, newD, newTheta), newTheta) / directivity(pattern(n, d));
    return Math.abs(factor - 1) < 0.001 ? 'same' : factor > 1 ? 'rises' : 'falls';
  },
  'exact-directivity': ({ n, d }) => directivity(pattern(n, d)),
  // The condition puts the axis halfway from the top of the main lobe to its first null.
  'hansen-woodyard'({ n, d }) {
    const top = phaseToward(d, 0);
    const [firstNull] = summits((psi) => -pattern(n, d, psi)(0), top, top + 90, 90);
    return (top + firstNull) / 2;
  },

  'taper-trend'({ n, first, second }) {
    const [from, to] = [first, second].map((name) => pattern(n, 0.5, 0, AMPLITUDES[name](n)));
    const width = halfPowerWidth(to) > halfPowerWidth(from) ? 'wider' : 'narrower';
    return width + (sidelobe(to) < sidelobe(from) ? 'Lower' : 'Higher');
  },
  'taper-efficiency': ({ weights }) =>
    (100 * directivity(pattern(weights.length, 0.5, 0, weights))) /
    directivity(pattern(weights.length, 0.5)),
  'binomial-level': ({ weights, theta }) =>
    decibels(pattern(weights.length, 0.5, 0, weights)(theta)),
  'chebyshev-scale'({ n, level }) {
    expect(decibels(sidelobe(pattern(n, 0.5, 0, chebyshev(n, level))))).toBeCloseTo(level, 3);
    return scaleFor(n, level);
  },
  'zero-on-interferer': ({ d, theta }) =>
    summits((a) => -pattern(3, d, 0, [1, a, 1])(theta), 0, 2.5, 25)[0],

  'pattern-multiplication': ({ n, d, theta, element }) =>
    withElement(element, AMPLITUDES.uniform(n), d)(theta),
  'scan-loss': ({ n, theta }) =>
    -decibels(withElement('cosine', AMPLITUDES.uniform(n), 0.5, phaseToward(0.5, theta))(theta)),
  'rounded-phase'({ bits, theta, index }) {
    const field = (lag) => phasorSum([0, index * 180 * cos(theta) - lag]);
    const states = range(1, 2 ** bits).map((state) => (360 * state) / 2 ** bits);
    return states.reduce((a, b) => (field(a) > field(b) ? a : b));
  },
  'beam-squint': ({ f0, f, theta }) =>
    fullLobes(pattern(24, (0.5 * f) / f0, phaseToward(0.5, theta)))[0],
  'failed-elements': ({ n, count }) => decibels(n / phasorSum(range(1, n - count).map(() => 0))),
  'design-project'({ theta, level, width, budget }, { elements, spacing, taper, sidelobeDb }) {
    const psi = phaseToward(spacing, theta);
    const total = withElement('cosine', AMPLITUDES[taper](elements, sidelobeDb), spacing, psi);
    const [beam] = summits(total, theta - 2, theta + 2, 4);
    return (
      elements <= budget &&
      gratingLobes(pattern(4, spacing, psi), theta).length === 0 &&
      decibels(sidelobe(total)) <= level &&
      halfPowerWidth(total, beam) <= width
    );
  },
};
