import type { ComponentChildren, JSX } from 'preact';
import { useLocale } from '../i18n/locale.ts';
import { clamp, type Point } from './geometry.ts';
import { Handle } from './Handle.tsx';
import { dragHandlers, pointOf } from './pointer.ts';
import type { StageShape } from './Stage.tsx';
import type { Tone } from './tone.ts';
import { type Axis, type XY, XYPlot } from './XYPlot.tsx';

interface Props extends StageShape {
  label: string;
  y: Axis;
  range: readonly [min: number, max: number];
  /** The chosen N, and the quantity's value there. */
  at: Point;
  tone: Tone;
  onChange: (elements: number) => void;
  children: ComponentChildren;
}

/** A quantity against N on a logarithmic axis, with a knob that picks N. */
export function ElementsPlot(props: Props): JSX.Element {
  const { range, at, tone, onChange, children, ...plot } = props;
  const [min, max] = range;
  const [elements, value] = at;
  const label = useLocale().common.control.elements;
  const ticks = [min, ...[3, 5, 10, 20, 50, 100].filter((tick) => tick > min && tick <= max)];
  const choose = (count: number): void => onChange(clamp(Math.round(count), min, max));
  return (
    <XYPlot name="against-n" x={{ domain: range, log: true, label, ticks }} {...plot}>
      {({ x, y, box }: XY) => (
        <>
          {children}
          <path
            class="surface"
            d={`M${box.left},${box.top}H${box.right}V${box.bottom}H${box.left}Z`}
            onClick={(event) => choose(x.invert(pointOf(event)[0]))}
            {...dragHandlers(([px]) => choose(x.invert(px)), true)}
          />
          <path
            class="guide tone-muted"
            d={`M${x(elements).toFixed(1)},${box.top}V${box.bottom}`}
          />
          <Handle
            name="n"
            at={[x(elements), y(value)]}
            value={elements}
            valueText={`${elements}`}
            step={1}
            valueAt={([px]) => x.invert(px)}
            onChange={choose}
            {...{ label, min, max, tone }}
          />
        </>
      )}
    </XYPlot>
  );
}
