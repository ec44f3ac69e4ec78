import type { JSX } from 'preact';
import { clamp, pathThrough, type Point } from './geometry.ts';
import { Handle } from './Handle.tsx';
import { dragHandlers, pointOf } from './pointer.ts';
import { useXY } from './XYPlot.tsx';

interface Props {
  name: string;
  label: string;
  /** Where the knob is, in the axes' units. It moves along x. */
  at: Point;
  valueText: string;
  min: number;
  max: number;
  step: number;
  onChange: (x: number) => void;
}

/** A value on the x axis of an `XYPlot`: drag the knob, or click or tap anywhere on the plot. */
export function CurveHandle({ at: [value, height], ...handle }: Props): JSX.Element {
  const { x, y, box } = useXY();
  const { min, max, step, onChange } = handle;
  const valueAt = ([px]: Point): number =>
    clamp(Number((Math.round(x.invert(px) / step) * step).toFixed(9)), min, max);
  const knob: Point = [x(value), y(height)];
  return (
    <g>
      <path
        class="surface"
        d={`M${box.left},${box.top}H${box.right}V${box.bottom}H${box.left}Z`}
        onClick={(event) => onChange(valueAt(pointOf(event)))}
        {...dragHandlers((point) => onChange(valueAt(point)), true)}
      />
      <path class="guide tone-cursor" d={pathThrough([[knob[0], box.bottom], knob])} />
      <Handle at={knob} reversed={x(max) < x(min)} {...{ value, valueAt }} {...handle} />
    </g>
  );
}
