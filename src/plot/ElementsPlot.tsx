import type { ComponentChildren, JSX } from 'preact';
import { useLocale } from '../i18n/locale.ts';
import { CurveHandle } from './CurveHandle.tsx';
import type { Point } from './geometry.ts';
import type { StageShape } from './Stage.tsx';
import { type Axis, XYPlot } from './XYPlot.tsx';

interface Props extends StageShape {
  label: string;
  y: Axis;
  range: readonly [min: number, max: number];
  /** The chosen N, and the quantity's value there. */
  at: Point;
  onChange: (elements: number) => void;
  children: ComponentChildren;
}

/** A quantity against N on a logarithmic axis, with a knob that picks N. */
export function ElementsPlot({ range, at, onChange, children, ...plot }: Props): JSX.Element {
  const [min, max] = range;
  const label = useLocale().common.control.elements;
  const ticks = [min, ...[3, 5, 10, 20, 50, 100].filter((tick) => tick > min && tick <= max)];
  return (
    <XYPlot name="against-n" x={{ domain: range, log: true, label, ticks }} {...plot}>
      {children}
      <CurveHandle
        name="n"
        valueText={`${at[0]}`}
        step={1}
        onChange={(count) => onChange(Math.round(count))}
        {...{ at, label, min, max }}
      />
    </XYPlot>
  );
}
