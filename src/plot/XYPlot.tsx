import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useId, useMemo } from 'preact/hooks';
import { useLocale } from '../i18n/locale.ts';
import type { Box } from './geometry.ts';
import { linearScale, logScale, type Scale } from './scale.ts';
import { Stage, type StageShape } from './Stage.tsx';

export interface Axis {
  domain: readonly [number, number];
  /** Name and unit. */
  label: string;
  log?: boolean;
  /** Fixed ticks, or a function of the axis' length in pixels. Round numbers when absent. */
  ticks?: number[] | ((pixels: number) => number[]);
  format?: (value: number) => string;
}

export interface XY {
  x: Scale;
  y: Scale;
  /** The area between the axes. */
  box: Box;
  /** A `clip-path` value that keeps a shape inside that area. */
  clip: string;
}

interface Props extends StageShape {
  label: string;
  name?: string;
  x: Axis;
  y: Axis;
  margin?: Partial<Box>;
  children: ComponentChildren | ((xy: XY) => ComponentChildren);
}

const MARGIN: Box = { left: 34, right: 16, top: 28, bottom: 38 };

const XYContext = createContext<XY | null>(null);

export function useXY(): XY {
  const xy = useContext(XYContext);
  if (!xy) throw new Error('This part belongs inside an XYPlot');
  return xy;
}

const scaleOf = ({ log, domain }: Axis, range: [number, number]): Scale =>
  log ? logScale(domain, range) : linearScale(domain, range);

function ticksOf({ ticks }: Axis, scale: Scale, pixels: number, gap: number): number[] {
  return typeof ticks === 'function' ? ticks(pixels) : (ticks ?? scale.ticks(pixels / gap));
}

/** An axis as it is drawn: its name, and each tick's place in pixels with its text. */
interface Ruler {
  label: string;
  marks: [pixel: number, text: string][];
}

function Rulers({ across, up, box }: { across: Ruler; up: Ruler; box: Box }): JSX.Element {
  const grid = [
    ...across.marks.map(([x]) => `M${x.toFixed(1)},${box.top}V${box.bottom}`),
    ...up.marks.map(([y]) => `M${box.left},${y.toFixed(1)}H${box.right}`),
  ];
  return (
    <g aria-hidden="true">
      <path class="grid" d={grid.join('')} />
      <path class="axis" d={`M${box.left},${box.top}V${box.bottom}H${box.right}`} data-axes />
      {across.marks.map(([x, text]) => (
        <text x={x} y={box.bottom + 17} text-anchor="middle">
          {text}
        </text>
      ))}
      {up.marks.map(([y, text]) => (
        <text x={box.left - 7} y={y} dy="0.35em" text-anchor="end">
          {text}
        </text>
      ))}
      <text
        class="axis-name"
        x={(box.left + box.right) / 2}
        y={box.bottom + 33}
        text-anchor="middle"
      >
        {across.label}
      </text>
      <text class="axis-name" x={2} y={13}>
        {up.label}
      </text>
    </g>
  );
}

function Axes({ xAxis, yAxis }: { xAxis: Axis; yAxis: Axis }): JSX.Element {
  const { x, y, box } = useXY();
  const { number } = useLocale();
  const rulerOf = (axis: Axis, scale: Scale, pixels: number, gap: number): Ruler => ({
    label: axis.label,
    marks: ticksOf(axis, scale, pixels, gap).map((at) => [
      scale(at),
      axis.format?.(at) ?? number(at),
    ]),
  });
  const rulers = {
    across: rulerOf(xAxis, x, box.right - box.left, 64),
    up: rulerOf(yAxis, y, box.bottom - box.top, 40),
    box,
  };
  // They seldom change while a control moves.
  return useMemo(() => <Rulers {...rulers} />, [JSON.stringify(rulers)]);
}

/** Any quantity against any other, with named axes and a grid. */
export function XYPlot({ x, y, margin, children, ...stage }: Props): JSX.Element {
  const clipId = useId();
  const { left, right, top, bottom } = { ...MARGIN, ...margin };
  return (
    <Stage maxHeight={280} {...stage}>
      {({ width, height }) => {
        const box = { left, right: width - right, top, bottom: height - bottom };
        const xy: XY = {
          x: scaleOf(x, [box.left, box.right]),
          y: scaleOf(y, [box.bottom, box.top]),
          box,
          clip: `url(#${clipId})`,
        };
        return (
          <XYContext.Provider value={xy}>
            <clipPath id={clipId}>
              <rect
                x={left - 1}
                y={top - 2}
                width={box.right - left + 2}
                height={box.bottom - top + 4}
              />
            </clipPath>
            <Axes xAxis={x} yAxis={y} />
            {typeof children === 'function' ? children(xy) : children}
          </XYContext.Provider>
        );
      }}
    </Stage>
  );
}
