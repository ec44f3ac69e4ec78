import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Point } from './geometry.ts';

/** What a pattern is drawn in. Traces, markers and handles work in either kind through this. */
export interface Frame {
  kind: 'polar' | 'cartesian';
  /** The directions on show. */
  range: readonly [fromDeg: number, toDeg: number];
  /** Where a field in a direction is drawn. */
  project: (thetaDeg: number, field: number) => Point;
  /** A point by its share of the level axis: 0 on the floor, 1 at the rim or top. */
  along: (thetaDeg: number, fraction: number) => Point;
  /** The direction under a point, within `range`. */
  directionAt: (point: Point) => number;
  pixelsPerDegree: (field: number) => number;
  /** The transform that draws the lower half of a full polar plot. */
  mirror?: string | undefined;
}

export const FrameContext = createContext<Frame | null>(null);

export function useFrame(): Frame {
  const frame = useContext(FrameContext);
  if (!frame) throw new Error('This part belongs inside a PolarPlot or a CartesianPlot');
  return frame;
}

export const isOnShow = ({ range }: Frame, thetaDeg: number): boolean =>
  thetaDeg >= range[0] && thetaDeg <= range[1];
