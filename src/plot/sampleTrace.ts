import type { Landmark, Pattern } from '../core/index.ts';

export type Sample = [thetaDeg: number, level: number];

/** A stretch of lobes too narrow to draw, as the band between their tops and their minima. */
interface Band {
  upper: Sample[];
  lower: Sample[];
}

export interface Samples {
  /** The curve itself where lobes are wide enough, and its upper envelope elsewhere. */
  line: Sample[];
  bands: Band[];
}

export interface View {
  range: readonly [number, number];
  pixelsPerDegree: (level: number) => number;
  /** The resolution at the top of the level axis, where it is finest. */
  finestPixelsPerDegree: number;
}

interface Span {
  from: Landmark;
  top: Landmark;
  to: Landmark;
}

/** Below this a stroke covers the gap between lobes, and drawing them gives only moiré. */
const NARROWEST_LOBE_PX = 1.25;

/** The landmarks inside the view, closed by a point on the curve at each cut end. */
function landmarksWithin({ landmarks, level }: Pattern, [from, to]: View['range']): Landmark[] {
  const inside = landmarks.filter(({ thetaDeg }) => thetaDeg >= from && thetaDeg <= to);
  const cut = (thetaDeg: number, neighbour: Landmark | undefined): Landmark[] => {
    if (neighbour?.thetaDeg === thetaDeg) return [];
    return [
      { thetaDeg, level: level(thetaDeg), kind: neighbour?.kind === 'peak' ? 'dip' : 'peak' },
    ];
  };
  const opened = [...cut(from, inside[0]), ...inside];
  return [...opened, ...cut(to, opened.at(-1))];
}

function lobesOf(landmarks: Landmark[]): Span[] {
  const lobes: Span[] = [];
  landmarks.forEach((top, i) => {
    if (top.kind === 'peak')
      lobes.push({ from: landmarks[i - 1] ?? top, top, to: landmarks[i + 1] ?? top });
  });
  return lobes;
}

/** One side of a lobe, with samples crowded toward both ends, where a curve in dB bends most. */
function addFlank(
  line: Sample[],
  pattern: Pattern,
  from: Landmark,
  to: Landmark,
  view: View,
): void {
  if (from === to) return;
  const span = to.thetaDeg - from.thetaDeg;
  const pixels = span * view.finestPixelsPerDegree;
  const steps = Math.ceil(Math.max(2.5 * Math.sqrt(pixels), pixels / 3));
  for (let step = 1; step < steps; step++) {
    const thetaDeg = from.thetaDeg + (span * (1 - Math.cos((Math.PI * step) / steps))) / 2;
    line.push([thetaDeg, pattern.level(thetaDeg)]);
  }
  line.push([to.thetaDeg, to.level]);
}

/** Keeps one sample in each half pixel: the highest when `sign` is 1, the lowest when it is −1. */
function addExtreme(samples: Sample[], at: Landmark, sign: 1 | -1, view: View): void {
  const cell = (thetaDeg: number): number => Math.floor(2 * thetaDeg * view.finestPixelsPerDegree);
  const last = samples.length > 1 ? samples.at(-1) : undefined;
  if (!last || cell(last[0]) !== cell(at.thetaDeg)) samples.push([at.thetaDeg, at.level]);
  else if (sign * at.level > sign * last[1]) samples[samples.length - 1] = [at.thetaDeg, at.level];
}

function bandOf(run: Span[], start: Landmark, end: Landmark, view: View): Band {
  const upper: Sample[] = [[start.thetaDeg, start.level]];
  const lower: Sample[] = [[start.thetaDeg, start.level]];
  for (const { top, to } of run) {
    addExtreme(upper, top, 1, view);
    addExtreme(lower, to, -1, view);
  }
  upper.push([end.thetaDeg, end.level]);
  return { upper, lower };
}

/** Samples that follow the lobes, so every null reaches the floor and every peak its true height. */
export function sampleTrace(pattern: Pattern, view: View): Samples {
  const landmarks = landmarksWithin(pattern, view.range);
  const line = landmarks.slice(0, 1).map(({ thetaDeg, level }): Sample => [thetaDeg, level]);
  const bands: Band[] = [];
  let run: Span[] = [];
  const closeRun = (): void => {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) return;
    const band = bandOf(run, first.from, last.to, view);
    bands.push(band);
    line.push(...band.upper.slice(1));
    run = [];
  };

  for (const lobe of lobesOf(landmarks)) {
    const pixels = (lobe.to.thetaDeg - lobe.from.thetaDeg) * view.pixelsPerDegree(lobe.top.level);
    if (pixels < NARROWEST_LOBE_PX) {
      run.push(lobe);
      continue;
    }
    closeRun();
    addFlank(line, pattern, lobe.from, lobe.top, view);
    addFlank(line, pattern, lobe.top, lobe.to, view);
  }
  closeRun();
  return { line, bands };
}
