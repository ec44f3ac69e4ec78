import { max, min } from 'd3-array';
import type { JSX } from 'preact';

interface Props {
  /** The directions to stop at. */
  stops: readonly number[];
  thetaDeg: number;
  onChange: (thetaDeg: number) => void;
  /** Previous is leftward on a polar plot, toward 180°. */
  labels: { previous: string; next: string };
}

const SAME_DEG = 1e-4;

/** Two buttons that go from one notable direction to its neighbour. */
export function DirectionSteps({ stops, thetaDeg, onChange, labels }: Props): JSX.Element {
  // A disabled button would drop the keyboard's focus at the last stop.
  const button = (step: 'previous' | 'next', target: number | undefined): JSX.Element => (
    <button
      type="button"
      class="button"
      data-step={step}
      aria-disabled={target === undefined}
      onClick={() => target !== undefined && onChange(target)}
    >
      {step === 'previous' && <span aria-hidden="true">‹</span>}
      {labels[step]}
      {step === 'next' && <span aria-hidden="true">›</span>}
    </button>
  );
  return (
    <>
      {button('previous', min(stops.filter((stop) => stop > thetaDeg + SAME_DEG)))}
      {button('next', max(stops.filter((stop) => stop < thetaDeg - SAME_DEG)))}
    </>
  );
}
