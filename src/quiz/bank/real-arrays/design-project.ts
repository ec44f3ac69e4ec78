import {
  acosDeg,
  analyze,
  chebyshevScale,
  type LinearArray,
  maxSpacingForScan,
  scanLossDb,
  type Taper,
} from '../../../core/index.ts';
import { designTemplate } from '../../template.ts';
import { steered } from '../shared/arrays.ts';

const TAYLOR_N_BAR = 5;

const taperOf = (
  kind: 'uniform' | 'hamming' | 'chebyshev' | 'taylor',
  sidelobeDb: number,
): Taper =>
  kind === 'taylor'
    ? { kind, sidelobeDb, nBar: TAYLOR_N_BAR }
    : kind === 'chebyshev'
      ? { kind, sidelobeDb }
      : { kind };

export default designTemplate({
  id: 'design-project',
  controls: {
    elements: { min: 8, max: 48, step: 1, start: 12 },
    spacing: { min: 0.3, max: 0.9, step: 0.01, start: 0.5 },
    taper: { options: ['uniform', 'hamming', 'chebyshev', 'taylor'], start: 'uniform' },
    sidelobeDb: { min: -45, max: -15, step: 1, start: -20, unit: 'dB' },
  },
  draw(random) {
    const job = random.pick(['radar', 'baseStation']);
    const isRadar = job === 'radar';
    const scan = isRadar ? random.step(35, 55, 5) : random.step(10, 20, 5);
    const level = -(isRadar ? random.int(25, 32) : random.int(18, 24));
    const elements = isRadar ? random.int(20, 36) : random.int(10, 16);
    const theta = isRadar ? 90 - scan : 90 + scan;
    const built = (n: number, d: number, taper: Taper): LinearArray => ({
      ...steered(n, d, theta),
      taper,
      element: 'cosine',
    });

    // The specification is written round a design that works, with a little room to spare.
    const loss = -scanLossDb('cosine', theta);
    const sidelobeDb = Math.floor(level - loss);
    const limit = maxSpacingForScan(scan);
    const flank = acosDeg(1 / chebyshevScale(elements, sidelobeDb)) / 180;
    const spacing = Math.floor(100 * limit * (1 - flank)) / 100;
    const best = built(elements, spacing, taperOf('chebyshev', sidelobeDb));
    const { halfPowerBeamwidthDeg, sidelobeLevelDb } = analyze(best);
    const achieved = halfPowerBeamwidthDeg ?? NaN;
    const width = Math.ceil(10.2 * achieved) / 10;
    const budget = elements + 1;
    const style = { view: 'cartesian', scale: 'dB', floorDb: -50 } as const;

    return {
      values: {
        job,
        scan,
        theta,
        level,
        width,
        budget,
        nBar: TAYLOR_N_BAR,
        loss,
        limit,
        achieved,
        reached: sidelobeLevelDb ?? NaN,
      },
      key: { elements, spacing, taper: 'chebyshev' as const, sidelobeDb },
      assess(settings) {
        const array = built(
          settings.elements,
          settings.spacing,
          taperOf(settings.taper, settings.sidelobeDb),
        );
        const {
          gratingLobesDeg,
          sidelobeLevelDb: lobes,
          halfPowerBeamwidthDeg: beam,
        } = analyze(array);
        return {
          plot: { array, ...style, marks: ['grating'] },
          requirements: {
            grating: { met: gratingLobesDeg.length === 0, value: gratingLobesDeg.length },
            sidelobes: { met: lobes === null || lobes <= level, value: lobes, unit: 'dB' },
            width: { met: beam !== null && beam <= width, value: beam, unit: 'deg' },
            budget: { met: array.elements <= budget, value: array.elements },
          },
        };
      },
      solutionPlot: { array: best, ...style, marks: ['half'] },
    };
  },
});
