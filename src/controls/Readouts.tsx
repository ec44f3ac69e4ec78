import type { ComponentChildren, JSX } from 'preact';
import type { Analysis } from '../core/index.ts';
import { useLocale } from '../i18n/locale.ts';
import type { Tone } from '../plot/tone.ts';
import { formatMetric } from './formatMetric.ts';

/** Holds `Readout`s and `Metric`s. */
export function Readouts({ children }: { children: ComponentChildren }): JSX.Element {
  return <dl class="readouts">{children}</dl>;
}

interface ReadoutProps {
  label: ComponentChildren;
  /** Shown as `data-readout`. */
  name: string;
  tone?: Tone;
  children: ComponentChildren;
}

/** A live value of the figure's own. */
export function Readout({ label, name, tone, children }: ReadoutProps): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd class={tone && `tone-${tone}`} data-readout={name}>
        {children}
      </dd>
    </div>
  );
}

const TONES: Partial<Record<keyof Analysis, Tone>> = {
  mainBeamDeg: 'beam',
  gratingLobesDeg: 'grating',
  halfPowerBeamwidthDeg: 'half',
  sidelobeLevelDb: 'sidelobe',
};

/** A live field of an analysis. */
export function Metric({
  analysis,
  metric,
}: {
  analysis: Analysis;
  metric: keyof Analysis;
}): JSX.Element {
  const locale = useLocale();
  const tone = TONES[metric];
  return (
    <div class={Array.isArray(analysis[metric]) ? 'wide' : undefined}>
      <dt>{locale.common.metric[metric]}</dt>
      <dd class={tone && `tone-${tone}`} data-metric={metric}>
        {formatMetric(analysis, metric, locale)}
      </dd>
    </div>
  );
}
