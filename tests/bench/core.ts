import { analyze, taperWeights } from '../../src/core/index.ts';
import reference from '../fixtures/uniform-arrays.json' with { type: 'json' };
import { elementSum } from '../support/elementSum.ts';
import { median } from './median.ts';

const GRID_DEG = 0.01;

/** Long enough for the compiler to settle and for the heap's pages all to have been touched. */
const WARM_UP_MS = 1500;

/** The usual way: add the elements on a fine grid and read the metrics off the samples. */
function gridAnalysis(array) {
  const weights = array.taper && taperWeights(array.elements, array.taper);
  const levels = Array.from({ length: 180 / GRID_DEG + 1 }, (_, i) =>
    elementSum(array, i * GRID_DEG, weights),
  );
  const top = levels.indexOf(Math.max(...levels));
  const edge = (step) => {
    let i = top;
    while (levels[i + step] >= levels[top] * Math.SQRT1_2) i += step;
    return i * GRID_DEG;
  };
  const lobes = levels.filter(
    (level, i) => i !== top && level > levels[i - 1] && level >= levels[i + 1],
  );
  return {
    halfPowerBeamwidthDeg: edge(1) - edge(-1),
    sidelobeLevelDb: 20 * Math.log10(Math.max(...lobes) / levels[top]),
  };
}

/** Chebyshev's own closed form, which owes nothing to either method. */
function chebyshevTruth({ elements, taper }) {
  const ratio = 10 ** (-taper.sidelobeDb / 20);
  const x = (level) => Math.cosh(Math.acosh(level) / (elements - 1));
  const phase = 2 * Math.acos(x(ratio * Math.SQRT1_2) / x(ratio));
  return {
    halfPowerBeamwidthDeg: (360 / Math.PI) * Math.asin(phase / Math.PI),
    sidelobeLevelDb: taper.sidelobeDb,
  };
}

/** Median milliseconds. Each call gets an array of its own, so that nothing can be remembered. */
function time(method, array, runs) {
  const once = (i) => {
    const taper = array.taper && { ...array.taper, sidelobeDb: array.taper.sidelobeDb - i * 1e-6 };
    const fresh = { ...array, spacing: array.spacing - i * 1e-9, ...(taper && { taper }) };
    const start = performance.now();
    method(fresh);
    return performance.now() - start;
  };
  let calls = 0;
  for (let spent = 0; spent < WARM_UP_MS;) spent += once(++calls);
  return median(Array.from({ length: runs }, () => once(++calls)));
}

const errors = (result, truth) =>
  `${Math.abs(result.halfPowerBeamwidthDeg - truth.halfPowerBeamwidthDeg).toExponential(0)}°, ` +
  `${Math.abs(result.sidelobeLevelDb - truth.sidelobeLevelDb).toExponential(0)} dB`;

export function benchCore(report) {
  const uniform = reference.find(({ array }) => array.elements === 105);
  const tapered = { ...uniform.array, taper: { kind: 'chebyshev', sidelobeDb: -30 } };
  for (const [name, array, truth, least] of [
    ['uniform', uniform.array, uniform, 200],
    ['Chebyshev', tapered, chebyshevTruth(tapered), 20],
    // At broadside the shifters round nothing, but they send the array past the closed form.
    ['Chebyshev by the general method', { ...tapered, phaseBits: 8 }, chebyshevTruth(tapered), 20],
  ]) {
    const [ours, grid] = [time(analyze, array, 500), time(gridAnalysis, array, 5)];
    const note =
      `${ours.toFixed(3)} ms against ${grid.toFixed(0)} ms. Errors in width and sidelobe level: ` +
      `${errors(analyze(array), truth)} against ${errors(gridAnalysis(array), truth)}`;
    report(`\`analyze\` against the grid, N = 105, ${name}`, grid / ours, {
      least,
      unit: '×',
      note,
    });
    const [small, large] = [100, 1000].map((elements) =>
      time(analyze, { ...array, elements }, 300),
    );
    report(`Growth from N = 100 to 1000, ${name}`, large / small, { most: 15, unit: '×' });
  }
}
