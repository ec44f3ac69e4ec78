import type { JSX } from 'preact';
import type { Tone } from './tone.ts';
import { useXY } from './XYPlot.tsx';

interface Props {
  value: number;
  label: string;
  tone: Tone;
}

/** A level drawn across an `XYPlot`, and named at its right end. */
export function LevelLine({ value, label, tone }: Props): JSX.Element {
  const { y, box } = useXY();
  const height = Number(y(value).toFixed(1));
  return (
    <g class={`tone-${tone}`}>
      <path class="guide" d={`M${box.left},${height}L${box.right},${height}`} data-level />
      <text class="halo" x={box.right - 12} y={height - 8} text-anchor="end">
        {label}
      </text>
    </g>
  );
}
