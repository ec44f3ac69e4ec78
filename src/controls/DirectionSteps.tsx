import { max, min } from 'd3-array';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  /** The directions to stop at. */
  stops: readonly number[];
  thetaDeg: number;
  onChange: (thetaDeg: number) => void;
  /** Previous is leftward on a polar plot, toward 180°. */
  labels: { previous: string; next: string };
}

type Step = 'previous' | 'next';

const SAME_DEG = 1e-4;
/** Presses closer together than this count from the last one's stop, which may not be reached yet. */
const RUN_MS = 600;

function neighbour(stops: readonly number[], fromDeg: number, step: Step): number | undefined {
  return step === 'previous'
    ? min(stops.filter((stop) => stop > fromDeg + SAME_DEG))
    : max(stops.filter((stop) => stop < fromDeg - SAME_DEG));
}

/** Two buttons that go from one notable direction to its neighbour. */
export function DirectionSteps({ stops, thetaDeg, onChange, labels }: Props): JSX.Element {
  const last = useRef({ time: -Infinity, thetaDeg });
  const go = (step: Step, time: number): void => {
    const fromDeg = time - last.current.time < RUN_MS ? last.current.thetaDeg : thetaDeg;
    const target = neighbour(stops, fromDeg, step);
    if (target === undefined) return;
    last.current = { time, thetaDeg: target };
    onChange(target);
  };
  // A disabled button would drop the keyboard's focus at the last stop.
  const button = (step: Step): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-disabled={neighbour(stops, thetaDeg, step) === undefined}
      onClick={(event) => go(step, event.timeStamp)}
    >
      {step === 'previous' && <span aria-hidden="true">‹</span>}
      {labels[step]}
      {step === 'next' && <span aria-hidden="true">›</span>}
    </button>
  );
  return (
    <>
      {button('previous')}
      {button('next')}
    </>
  );
}
