import type { JSX } from 'preact';
import type { Pattern } from '../core/index.ts';
import { Legend } from './Legend.tsx';
import { Trace } from './Trace.tsx';

interface Props {
  pattern: Pattern;
  /** What it is compared with, drawn dashed behind it. */
  reference: Pattern;
  gain?: number;
}

export function TracePair({ pattern, reference, gain }: Props): JSX.Element {
  return (
    <>
      <g opacity={0.6}>
        <Trace name="reference" pattern={reference} tone="muted" filled={false} dashed />
      </g>
      <Trace name="pattern" pattern={pattern} gain={gain} />
    </>
  );
}

interface LegendProps {
  words: { pattern: string; reference: string };
  more?: Parameters<typeof Legend>[0]['lines'];
}

export function TracePairLegend({ words, more = [] }: LegendProps): JSX.Element {
  return (
    <Legend
      lines={[
        { tone: 'trace', label: words.pattern },
        { tone: 'muted', label: words.reference, dashed: true },
        ...more,
      ]}
    />
  );
}
