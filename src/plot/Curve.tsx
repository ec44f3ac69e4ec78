import { range } from 'd3-array';
import type { JSX } from 'preact';
import { clamp, pathThrough, type Point } from './geometry.ts';
import type { Tone } from './tone.ts';
import { useXY } from './XYPlot.tsx';

interface Props {
  /** A smooth function, which is sampled at every pixel, or points in the axes' units. */
  of: ((x: number) => number) | readonly Point[];
  tone?: Tone;
  dashed?: boolean;
  /** Shown as `data-curve`. */
  name?: string;
}

/** A line in an `XYPlot`. A pattern against θ is a `Trace` instead, which follows the lobes. */
export function Curve({ of, tone = 'trace', dashed, name }: Props): JSX.Element {
  const { x, y, box, clip } = useXY();
  const values =
    typeof of === 'function'
      ? [...range(box.left, box.right), box.right].map((px): Point => [
          x.invert(px),
          of(x.invert(px)),
        ])
      : of;
  const points = values.map(([u, v]): Point => [x(u), clamp(y(v), -1e4, 1e4)]);
  return (
    <path
      class={`line tone-${tone}${dashed ? ' dashed' : ''}`}
      d={pathThrough(points)}
      clip-path={clip}
      data-curve={name}
    />
  );
}
