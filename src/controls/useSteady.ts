import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';

type Report<Value> = (value: Value) => void;

/**
 * Keeps a control as it is drawn while another one moves. `inputs` is all that it is drawn from.
 * It is also drawn after each use, so that it goes back when the new value was refused.
 */
export function useSteady<Value>(
  inputs: readonly unknown[],
  onChange: Report<Value>,
  draw: (onChange: Report<Value>) => JSX.Element,
): JSX.Element {
  const latest = useRef(onChange);
  const uses = useRef(0);
  latest.current = onChange;
  // It may have been moved before the island woke.
  useEffect(() => void uses.current++, []);
  const report: Report<Value> = (value) => {
    uses.current++;
    latest.current(value);
  };
  return useMemo(() => draw(report), [...inputs, uses.current]);
}
