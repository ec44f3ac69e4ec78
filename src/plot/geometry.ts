import { cosDeg, sinDeg, toDegrees } from '../core/index.ts';

/** Screen pixels, with y downward. */
export type Point = [x: number, y: number];

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** The point `radius` from `centre`, at an angle counter-clockwise from the right. */
export const polarPoint = ([x, y]: Point, radius: number, angleDeg: number): Point => [
  x + radius * cosDeg(angleDeg),
  y - radius * sinDeg(angleDeg),
];

/** The inverse of `polarPoint`'s angle, within ±180°. */
export const angleFrom = ([cx, cy]: Point, [x, y]: Point): number =>
  toDegrees(Math.atan2(cy - y, x - cx));

const pointText = (point: Point): string => `${point[0].toFixed(1)},${point[1].toFixed(1)}`;

/** SVG path data through the points. D3's `line` takes twice as long, which shows in a redraw. */
export const pathThrough = (points: Point[]): string =>
  points.length > 0 ? `M${points.map(pointText).join('L')}` : '';

/** SVG path data of an arc between two of `polarPoint`'s angles, less than a turn apart. */
export function arcPath(centre: Point, radius: number, fromDeg: number, toDeg: number): string {
  const at = (angleDeg: number): string => pointText(polarPoint(centre, radius, angleDeg));
  const flags = `${Math.abs(toDeg - fromDeg) > 180 ? 1 : 0} ${toDeg > fromDeg ? 0 : 1}`;
  return `M${at(fromDeg)}A${radius},${radius} 0 ${flags} ${at(toDeg)}`;
}

export const translate = (point: Point): string => `translate(${pointText(point)})`;
