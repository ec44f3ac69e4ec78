import { cos, range, sum } from './oracles/measure.ts';

const DEGREE = Math.PI / 180;
const sin = (degrees) => Math.sin(degrees * DEGREE);
const acos = (cosine) => Math.acos(cosine) / DEGREE;
const { abs, ceil, log10, sqrt } = Math;

/**
 * Each works a question as the lessons teach, with c = 3·10⁸ m/s, passing every intermediate
 * result through `r`. It returns one answer for each way of working.
 */
export function byCalculator(r) {
  const spacing = ({ mm, f }) => r(mm / r(300 / f));
  const phase = (d, theta) => r(r(360 * d) * r(cos(theta)));
  const sines = (n, half) => abs(r(sin(r(n * half))) / r(sin(half)));
  const angles = (cosines) => cosines.filter((cosine) => abs(cosine) <= 1).map(acos);
  const ORDERS = [-2, -1, 1, 2];
  const RULES = [51, 50.8, 0.886 / DEGREE, 0.888 / DEGREE];

  return {
    'path-difference': ({ mm, theta }) => [mm * r(cos(theta))],
    'neighbour-phase': (v) => [
      phase(spacing(v), v.theta),
      r(r(6.28 / r(300 / v.f)) * r(v.mm * r(cos(v.theta)))) * 57.3,
    ],
    'phasor-sum': ({ n, phase: step }) => [sines(n, step / 2)],
    'factor-value': ({ n, d, theta }) => [sines(n, phase(d, theta) / 2)],
    'closing-phase': ({ n, m }) => [m * r(360 / n)],
    'first-null': ({ n, d }) => [acos(r(1 / (n * d)))],
    'all-nulls': ({ n, d }) => [
      angles(range(1, 10).flatMap((m) => (m % n === 0 ? [] : [r(m / r(n * d))]))),
    ],
    'elements-for-range': ({ feed, near, far }) => [
      ceil(r(r(far / near) ** (feed === 'samePower' ? 2 : 1))),
    ],
    'generalised-angle': ({ n, d, theta, psi }) => [
      (n / 2) * r((phase(d, theta) - psi) * DEGREE),
      (n / 2) * r(r(r(2 * Math.PI * d) * r(cos(theta))) - r(psi * DEGREE)),
    ],
    'grating-directions': ({ d }) => [angles(ORDERS.map((p) => r(p / d)))],
    'highest-frequency': ({ mm }) => [r(300 / mm)],
    'null-width': ({ n, d }) => [
      2 * r(90 - acos(r(1 / (n * d)))),
      2 * (90 - r(acos(r(1 / (n * d))))),
    ],
    'sidelobe-db': ({ lobe, peak }) => [20 * r(log10(r(lobe / peak)))],
    'half-power-level': ({ n }) => [n * 0.707, n / r(sqrt(2))],
    'rule-beamwidth': (v) => RULES.map((rule) => rule / r(v.n * spacing(v))),
    'exact-beamwidth'({ n, d, low, high }) {
      const [atLow, atHigh] = [low, high].map((y) => r(sines(n, y) / n));
      const root = r(low + (atLow - 0.707) / (atLow - atHigh));
      return [2 * r(90 - acos(r(root / (180 * d))))];
    },
    'radar-length': ({ f, gap, metres }) =>
      RULES.map((rule) => r(rule / r(r(gap / metres) * 57.3)) * r(0.3 / f)),
    'phase-for-direction': ({ d, theta }) => [360 * d * r(cos(theta))],
    'end-fire-phase': (v) => [phase(spacing(v), v.theta)],
    'back-lobe': ({ n, d }) => [r(abs(r(sin(n * 360 * d))) / r(n * r(sin(360 * d))))],
    'ghost-directions': ({ d, theta }) => [angles(ORDERS.map((p) => r(cos(theta)) + r(p / d)))],
    'half-wave-directivity': ({ n }) => [10 * r(log10(n))],
    'elements-for-directivity': ({ have, more }) => [ceil(r(have * r(10 ** (more / 10))))],
    'exact-directivity'({ n, d }) {
      const kd = r(2 * Math.PI * d);
      const pairs = range(1, n - 1).map((m) => (n - m) * r(r(Math.sin(m * kd)) / (m * kd)));
      return [n ** 2 / r(n + 2 * r(sum(pairs)))];
    },
    'hansen-woodyard': ({ n, d }) => [360 * d + r(180 / n)],
    'taper-efficiency': ({ n, weights }) => [
      (100 * r(r(sum(weights)) ** 2)) / (n * r(sum(weights.map((a) => r(a ** 2))))),
    ],
    'binomial-level': ({ n, theta }) => [20 * (n - 1) * r(log10(r(cos(phase(0.25, theta)))))],
    'chebyshev-scale': ({ n, level }) => [
      Math.cosh(r(r(Math.acosh(r(10 ** (-level / 20)))) / (n - 1))),
    ],
    'zero-on-interferer': ({ d, theta }) => [-2 * r(cos(phase(d, theta)))],
    'pattern-multiplication'({ n, d, theta, element }) {
      const side = r(sin(theta));
      const single = element === 'short-dipole' ? side : r(r(cos(phase(0.25, theta))) / side);
      return [r(sines(n, phase(d, theta) / 2) / n) * single];
    },
    'scan-loss': ({ theta }) => [-20 * r(log10(r(sqrt(r(sin(theta))))))],
    'rounded-phase'({ bits, theta, index }) {
      const step = 360 / 2 ** bits;
      return [step * Math.round(r(index * phase(0.5, theta)) / step)];
    },
    'beam-squint': ({ f0, f, theta }) => [acos(r(r(f0 / f) * r(cos(theta))))],
    'failed-elements': ({ n, count }) => [20 * r(log10(r(n / (n - count))))],
  };
}
