import { toRadians } from '../core/index.ts';
import type { Frame } from './frame.ts';
import { angleFrom, polarPoint, type Point } from './geometry.ts';
import type { LevelAxis } from './levelAxis.ts';

/** A frame with the array along the horizontal and θ counter-clockwise. `full` adds the lower half. */
export function polarFrame(
  centre: Point,
  radius: number,
  axis: LevelAxis,
  full: boolean = false,
): Frame {
  const along: Frame['along'] = (thetaDeg, fraction) =>
    polarPoint(centre, radius * fraction, thetaDeg);
  return {
    kind: 'polar',
    range: [0, 180],
    along,
    project: (thetaDeg, field) => along(thetaDeg, axis.fraction(field)),
    directionAt: ([x, y]) => Math.abs(angleFrom(centre, [x, full ? y : Math.min(y, centre[1])])),
    pixelsPerDegree: (field) => toRadians(radius * axis.fraction(field)),
    mirror: full ? `matrix(1 0 0 -1 0 ${2 * centre[1]})` : undefined,
  };
}
