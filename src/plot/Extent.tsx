import type { JSX } from 'preact';
import type { Tone } from './tone.ts';

interface Props {
  from: number;
  to: number;
  y: number;
  label: string;
  /** Where the label stands. */
  side?: 'above' | 'below' | 'left';
  tone?: Tone;
  /** Shown as `data-extent`. */
  name: string;
}

const TICK = 4;

/** A horizontal length in pixels, marked as on an engineering drawing. */
export function Extent(props: Props): JSX.Element {
  const { y, label, side = 'above', tone = 'muted', name } = props;
  const [from, to] = [props.from.toFixed(1), props.to.toFixed(1)];
  const middle = (props.from + props.to) / 2;
  const [x, dy] = {
    above: [middle, -7],
    below: [middle, 16],
    left: [Math.min(props.from, props.to) - 5, 4],
  }[side];
  return (
    <g class={`tone-${tone}`} data-extent={name}>
      <path
        class="guide solid"
        d={`M${from},${y}L${to},${y}M${from},${y - TICK}v${2 * TICK}M${to},${y - TICK}v${2 * TICK}`}
      />
      <text class="halo" x={x} y={y} dy={dy} text-anchor={side === 'left' ? 'end' : 'middle'}>
        {label}
      </text>
    </g>
  );
}
