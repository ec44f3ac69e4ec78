import type { JSX } from 'preact';
import { clamp, type Point, translate } from './geometry.ts';
import { dragHandlers } from './pointer.ts';
import type { Tone } from './tone.ts';

interface Props {
  at: Point;
  label: string;
  value: number;
  /** The value as it is read out, with its unit. */
  valueText: string;
  min: number;
  max: number;
  /** One arrow key. Shift or a page key moves ten steps, and Alt a tenth of one. */
  step: number;
  /** Set when the value grows leftward on screen, so that the arrow keys move the way they point. */
  reversed?: boolean;
  /** The value under a dragged pointer. */
  valueAt: (point: Point) => number;
  onChange: (value: number) => void;
  tone?: Tone;
  /** Shown as `data-handle`. */
  name?: string;
}

function valueAfterKey(
  event: KeyboardEvent,
  { value, min, max, step, reversed }: Props,
): number | undefined {
  const size = step * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
  const rightward = reversed ? -size : size;
  const targets: Record<string, number> = {
    ArrowRight: value + rightward,
    ArrowLeft: value - rightward,
    ArrowUp: value + size,
    ArrowDown: value - size,
    PageUp: value + 10 * step,
    PageDown: value - 10 * step,
    Home: min,
    End: max,
  };
  return targets[event.key];
}

/** A point that moves one value, by mouse, finger or keyboard. */
export function Handle(props: Props): JSX.Element {
  const {
    at,
    label,
    value,
    valueText,
    min,
    max,
    valueAt,
    onChange,
    tone = 'cursor',
    name = '',
  } = props;
  const move = (target: number): void => onChange(clamp(Number(target.toFixed(9)), min, max));
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = valueAfterKey(event, props);
    if (target === undefined) return;
    event.preventDefault();
    move(target);
  };
  return (
    <g
      class={`handle tone-${tone}`}
      role="slider"
      tabindex={0}
      aria-label={label}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={Number(value.toFixed(6))}
      aria-valuetext={valueText}
      data-handle={name}
      onKeyDown={onKeyDown}
      // Safari ignores touch-action inside an SVG.
      onTouchStart={(event) => event.cancelable && event.preventDefault()}
      {...dragHandlers((point) => move(valueAt(point)))}
    >
      <g transform={translate(at)}>
        <circle class="reach" r={22} />
        <circle class="aura" r={11.5} />
        <circle class="knob" r={7} />
      </g>
    </g>
  );
}
