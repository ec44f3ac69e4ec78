import type { JSX } from 'preact';
import { angleFrom, pathThrough, polarPoint, type Point } from './geometry.ts';
import type { Tone } from './tone.ts';

interface Props {
  from: Point;
  to: Point;
  tone?: Tone;
  bold?: boolean;
  /** Shown as `data-arrow`. */
  name?: string;
}

/** An arrow whose head shrinks with it, so a short one still reads as an arrow. */
export function Arrow({ from, to, tone = 'trace', bold, name }: Props): JSX.Element {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const head = Math.min(bold ? 11 : 8, length / 2);
  const back = angleFrom(to, from);
  return (
    <g class={`tone-${tone}`} data-arrow={name}>
      <path
        class={bold ? 'line bold' : 'line'}
        d={pathThrough([from, polarPoint(to, 0.8 * head, back)])}
      />
      <path
        class="solid-fill"
        d={`${pathThrough([to, polarPoint(to, head, back - 24), polarPoint(to, head, back + 24)])}Z`}
      />
    </g>
  );
}
