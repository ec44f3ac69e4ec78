import type { JSX } from 'preact';
import type { Analysis } from '../core/index.ts';
import { Metric } from './Readouts.tsx';

/** What every change to the feed trades: width, sidelobes and directivity. */
export function TradedMetrics({ analysis }: { analysis: Analysis }): JSX.Element {
  return (
    <>
      <Metric analysis={analysis} metric="halfPowerBeamwidthDeg" />
      <Metric analysis={analysis} metric="sidelobeLevelDb" />
      <Metric analysis={analysis} metric="directivity" />
    </>
  );
}
