import { extent, pairs } from 'd3-array';
import type { JSX } from 'preact';
import { type LinearArray, neighbourPhaseDeg, wrapDeg } from '../../core/index.ts';
import { chainCentre, type Phasor, phasorChain } from '../../core/phasorChain.ts';
import { Arrow } from '../../plot/Arrow.tsx';
import { arcPath, pathThrough, type Point, polarPoint } from '../../plot/geometry.ts';
import type { Size } from '../../plot/Stage.tsx';

interface Props {
  size: Size;
  array: LinearArray;
  thetaDeg: number;
  /** Draw the circle through the joints, with a radius to each. */
  withCircle: boolean;
}

const [MARGIN, TITLE] = [10, 20];
/** However it is bent, a chain is never taller than this share of its length. */
const TALLEST = 0.73;

const middleOf = ([low = 0, high = 0]: readonly (number | undefined)[]): number => (low + high) / 2;

/** The turn from the first arrow's direction to the second's. */
function Turn({ at, unit, turnDeg }: { at: Point; unit: number; turnDeg: number }): JSX.Element {
  const radius = Math.round(Math.min(26, 0.55 * unit));
  const arc = arcPath(at, radius, 0, turnDeg);
  const [x, y] = polarPoint(at, radius + 12, turnDeg > 0 ? -12 : 12);
  return (
    <g class="tone-half">
      <path class="area" d={`${arc}L${at.join()}Z`} />
      <path class="guide" d={pathThrough([at, polarPoint(at, radius + 6, 0)])} />
      <path class="line" d={arc} />
      <text class="symbol halo" x={x} y={y} dy="0.35em" text-anchor="middle">
        ψ′
      </text>
    </g>
  );
}

function Circle({ centre, joints }: { centre: Point; joints: Point[] }): JSX.Element {
  const [cx, cy] = centre;
  const [x, y] = joints[0] ?? centre;
  return (
    <g class="tone-muted">
      <circle class="guide" cx={cx} cy={cy} r={Math.hypot(x - cx, y - cy)} data-circle />
      <path
        class="guide solid faint"
        d={joints.map((joint) => pathThrough([centre, joint])).join('')}
      />
      <path class="guide solid" d={pathThrough([[x, y], centre, joints.at(-1) ?? centre])} />
      <circle class="solid-fill" cx={cx} cy={cy} r={2.5} />
      <text class="symbol halo" x={(x + cx) / 2 - 6} y={(y + cy) / 2} text-anchor="end">
        R
      </text>
    </g>
  );
}

/** The elements' phasors laid head to tail, and their sum. An arrow keeps its length as θ changes. */
export function Chain({ size, array, thetaDeg, withCircle }: Props): JSX.Element {
  const chain = phasorChain(array, thetaDeg);
  const [width, height] = [size.width, size.height - TITLE];
  const unit = Math.min(width - 2 * MARGIN, (height - 2 * MARGIN) / TALLEST) / array.elements;
  const midRe = middleOf(extent(chain, ([re]) => re));
  const midIm = middleOf(extent(chain, ([, im]) => im));
  const place = ([re, im]: Phasor): Point => [
    width / 2 + unit * (re - midRe),
    height / 2 - unit * (im - midIm),
  ];
  const joints = chain.map(place);
  const start = place([0, 0]);
  const centre = withCircle ? chainCentre(array, thetaDeg) : null;
  const turnDeg = wrapDeg(neighbourPhaseDeg(array, thetaDeg));

  // The inner svg crops the circle, which grows without limit as the chain straightens.
  return (
    <svg y={TITLE} width={width} height={height} aria-hidden="true">
      {centre && <Circle centre={place(centre)} joints={joints} />}
      {Math.abs(turnDeg) > 3 && <Turn at={place([1, 0])} {...{ unit, turnDeg }} />}
      <Arrow name="sum" from={start} to={joints.at(-1) ?? start} tone="cursor" bold />
      <g class="links">
        {pairs(joints).map(([from, to]) => (
          <Arrow name="element" from={from} to={to} />
        ))}
      </g>
      <circle class="solid-fill tone-cursor" cx={start[0]} cy={start[1]} r={3.5} />
    </svg>
  );
}
