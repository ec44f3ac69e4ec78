import { range, ticks } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { pathThrough } from './geometry.ts';
import type { StageShape } from './Stage.tsx';
import { type XY, XYPlot } from './XYPlot.tsx';

interface Props extends StageShape {
  amplitudes: readonly number[];
  words: { amplitude: string; element: string };
  /** Handles on the bars, for which room is left above and below. */
  children?: (xy: XY) => ComponentChildren;
}

/** A bar for each element's amplitude. */
export function AmplitudePlot({ amplitudes, words, children, ...shape }: Props): JSX.Element {
  const count = amplitudes.length;
  return (
    <XYPlot
      name="amplitudes"
      label={words.amplitude}
      x={{
        domain: [-0.5, count - 0.5],
        label: words.element,
        ticks: count <= 12 ? range(count) : ticks(0, count - 1, 5),
      }}
      y={{ domain: children ? [-0.08, 1.08] : [0, 1], label: words.amplitude, ticks: [0, 1] }}
      {...shape}
    >
      {(xy: XY) => {
        const { x, y } = xy;
        const bars = amplitudes.map((amplitude, n) =>
          pathThrough([
            [x(n), y(0)],
            [x(n), y(amplitude)],
          ]),
        );
        return (
          <>
            <path
              class="guide solid tone-trace"
              d={bars.join('')}
              stroke-width={Math.min(9, 0.55 * (x(1) - x(0)))}
              data-bars
            />
            {children?.(xy)}
          </>
        );
      }}
    </XYPlot>
  );
}
