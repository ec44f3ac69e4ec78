import { expect } from 'vitest';
import {
  cos,
  decibels,
  DEGREE,
  firstNull,
  fullLobes,
  gratingLobes,
  halfPowerEdge,
  halfPowerWidth,
  least,
  nearerBy,
  nulls,
  nullWidth,
  optionFor,
  pattern,
  patternShown,
  peaks,
  phaseToward,
  phasorSum,
  range,
  sidelobe,
  solve,
  steeredPattern,
  summits,
  wavelengthMm,
} from './measure.ts';

const phaseOf = (spacing, theta) => 360 * nearerBy(spacing, theta);
const rawPeak = (n, d) => n * pattern(n, d)(90);

/** A rule of thumb is not exact, so the sum confirms only that it is near. */
function confirmRule(estimate, measured) {
  expect(Math.abs(estimate / measured - 1)).toBeLessThan(0.02);
}

/** Each gives the key from what the prompt says. For a design it says whether settings pass. */
export const partOne = {
  'path-difference': ({ mm, theta }) => nearerBy(mm, theta),
  'phase-trend'({ d, theta, change }) {
    const spacing =
      d * ({ higherFrequency: 1.5, lowerFrequency: 0.5, widerSpacing: 2 }[change] ?? 1);
    const direction = theta + ({ towardAxis: -15, towardBroadside: 15 }[change] ?? 0);
    return ['shrinks', 'same', 'grows'][
      1 + Math.sign(phaseOf(spacing, direction) - phaseOf(d, theta))
    ];
  },
  'neighbour-phase': ({ f, mm, theta }) => phaseOf(mm / wavelengthMm(f), theta),
  'point-at-phase': ({ d, phase }) => solve((theta) => phaseOf(d, theta) - phase, 0, 90),
  'phasor-sum': ({ n, phase }) => phasorSum(range(1, n).map((i) => i * phase)),
  'factor-value': ({ n, d, theta }) => n * pattern(n, d)(theta),

  'closing-phase'({ n, which }) {
    const outward = nulls(pattern(n, 1))
      .filter((theta) => theta < 90)
      .reverse();
    return phaseOf(1, outward[['first', 'second', 'third'].indexOf(which)]);
  },
  'first-null': ({ n, d }) => firstNull(pattern(n, d)),
  'point-at-null'({ n, d, which, end }) {
    const side = nulls(pattern(n, d)).filter((theta) => Math.abs(theta - end) < 90);
    return (end === 0 ? side.reverse() : side)[which === 'first' ? 0 : 1];
  },
  'all-nulls': ({ n, d }) => nulls(pattern(n, d)).filter((theta) => theta <= 90),
  'count-nulls': ({ n, d }) => nulls(pattern(n, d)).length,
  'null-on-interferer': ({ theta, least, room, most }, { elements, spacing }) =>
    elements >= least &&
    (elements - 1) * spacing <= room + 1e-9 &&
    100 * pattern(elements, spacing)(theta) <= most,

  'peak-field': ({ n, d }) => rawPeak(n, d),
  'zero-over-zero'({ n, d, cosine }) {
    const level = pattern(n, d)(Math.acos(cosine) / DEGREE);
    return level < 1e-9 ? 'null' : level > 1 - 1e-9 ? 'maximum' : 'between';
  },
  'peak-trend'({ n, d, change }) {
    const after = {
      spread: [n, 2 * d],
      squeeze: [n, d / 2],
      extend: [2 * n, d],
      fillIn: [2 * n, d / 2],
      thinOut: [n / 2, 2 * d],
    }[change];
    return optionFor(rawPeak(...after) / rawPeak(n, d), { halves: 0.5, same: 1, doubles: 2 });
  },
  'reversed-elements': ({ n, wrong }) => phasorSum(range(1, n).map((i) => (i <= wrong ? 180 : 0))),
  'read-peak': (_, variant) =>
    1 / (variant.plot.array.elements * cos(firstNull(patternShown(variant)))),
  'elements-for-range': ({ feed, near, far }) =>
    least(1, (n) => (rawPeak(n, 0.5) * (feed === 'samePower' ? n ** -0.5 : 1)) / far >= 1 / near),

  'generalised-angle': ({ n, d, theta, psi }) => (n / 2) * (phaseOf(d, theta) - psi) * DEGREE,
  'grating-directions': ({ n, d }) => gratingLobes(pattern(n, d)),
  'grating-trend'({ n, d, change, percent }) {
    const scale = { raise: 1 + percent / 100, extend: 1 }[change] ?? 1 - percent / 100;
    const [from] = gratingLobes(pattern(n, d));
    const [to] = gratingLobes(pattern(change === 'extend' ? 2 * n : n, d * scale));
    if (to === undefined) return 'leave';
    return Math.abs(to - from) < 0.01 ? 'stay' : to > from ? 'inward' : 'outward';
  },
  'read-period'(_, variant) {
    const level = patternShown(variant);
    const [lobe] = gratingLobes(level);
    return 2 + peaks(level).filter((theta) => theta > lobe + 0.1 && theta < 89.9).length;
  },
  'read-spacing': (_, variant) => 1 / cos(gratingLobes(patternShown(variant))[0]),
  'highest-frequency'({ n, mm }) {
    const onAxis = (f) => pattern(n, mm / wavelengthMm(f))(0);
    return summits(onAxis, 10 / mm, 450 / mm, 100).find((f) => onAxis(f) > 1 - 1e-9);
  },

  'growth-trend'({ n, more, what }) {
    const measure = {
      rawPeak: (level, count) => count * level(90),
      nullWidth,
      sidelobeWidth: (level) =>
        nulls(level)
          .filter((at) => at > 90)
          .slice(0, 2)
          .reduce((a, b) => b - a),
      nullCount: (level) => nulls(level).length,
      rawSidelobe: (level, count) => count * sidelobe(level),
      relativeSidelobe: sidelobe,
    }[what];
    const factor = measure(pattern(more, 0.5), more) / measure(pattern(n, 0.5), n);
    return optionFor(factor, { grows: more / n, same: 1, shrinks: n / more });
  },
  'axis-level': ({ n, theta }) => pattern(n, 0.5)(theta),
  'null-width': ({ n, d }) => nullWidth(pattern(n, d)),
  'sidelobe-db': ({ n }) => decibels(sidelobe(pattern(n, 0.5))),
  'read-elements': (_, variant) => Math.round(2 / cos(firstNull(patternShown(variant)))),
  'design-half-wave-array'({ width }, { elements }) {
    const works = (n) => pattern(n, 0.5)(180) < 1e-9 && nullWidth(pattern(n, 0.5)) <= width;
    return works(elements) && !(elements > 3 && works(elements - 2));
  },

  'half-power-level': ({ n, d }) => n * pattern(n, d)(halfPowerEdge(pattern(n, d), 90, 0.5)),
  'point-at-half-power': (_, variant) => halfPowerEdge(patternShown(variant), 90, -0.5),
  'rule-beamwidth'({ n, f, mm }) {
    const estimate = (51 * wavelengthMm(f)) / (n * mm);
    confirmRule(estimate, halfPowerWidth(pattern(n, mm / wavelengthMm(f))));
    return estimate;
  },
  'width-trend'({ n, d, change }) {
    const after = {
      extend: [2 * n, d],
      fillIn: [2 * n, d / 2],
      thinOut: [n / 2, 2 * d],
      cut: [n / 2, d],
      higherBand: [n, 2 * d],
      lowerBand: [n, d / 2],
      extendAndRaise: [2 * n, 2 * d],
    }[change];
    const factor = halfPowerWidth(pattern(...after)) / halfPowerWidth(pattern(n, d));
    return optionFor(factor, { quarter: 0.25, halves: 0.5, same: 1, doubles: 2 });
  },
  'exact-beamwidth': ({ n, d }) => halfPowerWidth(pattern(n, d)),
  'radar-length'({ f, gap, range }) {
    const angle = (2 * Math.atan(gap / 2000 / range)) / DEGREE;
    const wavelengths = 51 / angle;
    const n = Math.ceil(wavelengths);
    confirmRule(angle, halfPowerWidth(pattern(n, wavelengths / n)));
    return (wavelengths * wavelengthMm(f)) / 1000;
  },

  'phase-for-direction': ({ goal, d, theta, tilt }) =>
    phaseToward(d, goal === 'radar' ? theta : 90 + tilt),
  'point-at-beam': ({ n, d, psi }) => fullLobes(pattern(n, d, psi))[0],
  'read-phase': ({ d }, variant) => phaseToward(d, fullLobes(patternShown(variant))[0]),
  'end-fire-phase': ({ f, mm, theta }) => phaseToward(mm / wavelengthMm(f), theta),
  'back-lobe': ({ n, d }) => steeredPattern(n, d, 0)(180),
  'ghost-directions': ({ d, theta }) => gratingLobes(steeredPattern(10, d, theta), theta),
  'design-scanning-array'({ scan, width }, { elements, spacing }) {
    const theta = 90 - scan;
    const isNarrow = (n, d) => halfPowerWidth(steeredPattern(n, d, theta), theta) <= width;
    // Toward 180°, the grating lobe stands at one spacing and the null before it at a smaller one.
    const backward = (n) => (d) => steeredPattern(n, d, theta)(180);
    const [peak] = summits(backward(2), 0.4, 1, 60);
    const widest = (n) => summits((d) => -backward(n)(d), peak / 2, peak, 200).at(-1);
    return (
      spacing <= widest(elements) + 1e-6 &&
      isNarrow(elements, spacing) &&
      !isNarrow(elements - 1, widest(elements - 1))
    );
  },
};
