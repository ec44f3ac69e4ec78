import { analyze } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

const TAPERS = {
  uniform: { kind: 'uniform' },
  triangular: { kind: 'triangular' },
  hamming: { kind: 'hamming' },
  chebyshev25: { kind: 'chebyshev', sidelobeDb: -25 },
  chebyshev40: { kind: 'chebyshev', sidelobeDb: -40 },
} as const;

const NAMES = Object.keys(TAPERS) as (keyof typeof TAPERS)[];

export default template({
  id: 'taper-trend',
  kind: 'choice',
  options: ['widerLower', 'narrowerHigher', 'narrowerLower', 'widerHigher'],
  draw(random) {
    const n = random.int(10, 20);
    // Only these pairs can be told apart by reasoning, without computing either pattern.
    const other = random.pick(NAMES.slice(1));
    const pair = random.pick([
      ['uniform', other],
      ['uniform', other],
      ['chebyshev25', 'chebyshev40'],
    ]);
    const [first, second] = random.int(0, 1) === 0 ? pair : [pair[1], pair[0]];
    const before = { ...inPhase(n, 0.5), taper: TAPERS[first] };
    const array = { ...before, taper: TAPERS[second] };
    const [from, to] = [analyze(before), analyze(array)];
    const [width, newWidth] = [from.halfPowerBeamwidthDeg ?? NaN, to.halfPowerBeamwidthDeg ?? NaN];
    const [level, newLevel] = [from.sidelobeLevelDb ?? NaN, to.sidelobeLevelDb ?? NaN];
    return {
      values: { n, first, second, width, newWidth, level, newLevel },
      key: (newWidth > width ? 'wider' : 'narrower') + (newLevel < level ? 'Lower' : 'Higher'),
      solutionPlot: { array, before, view: 'cartesian', scale: 'dB', floorDb: -60 },
    };
  },
});
