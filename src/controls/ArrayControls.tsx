import type { JSX } from 'preact';
import type { LinearArray } from '../core/index.ts';
import { ElementsSlider, PhaseSlider, SpacingSlider } from './arraySliders.tsx';

export type ArrayControl = 'n' | 'd' | 'psi';
export type ArrayRanges = Partial<Record<ArrayControl, readonly [min: number, max: number]>>;
type Geometry = Pick<LinearArray, 'elements' | 'spacing' | 'phaseShiftDeg'>;

interface Props {
  array: Geometry;
  onChange: (change: Partial<Geometry>) => void;
  show: readonly ArrayControl[];
  ranges?: ArrayRanges | undefined;
}

/** Any choice of the sliders for N, d and ψ. */
export function ArrayControls({ array, onChange, show, ranges = {} }: Props): JSX.Element {
  return (
    <>
      {show.includes('n') && (
        <ElementsSlider
          value={array.elements}
          range={ranges.n}
          onChange={(elements) => onChange({ elements })}
        />
      )}
      {show.includes('d') && (
        <SpacingSlider
          value={array.spacing}
          range={ranges.d}
          onChange={(spacing) => onChange({ spacing })}
        />
      )}
      {show.includes('psi') && (
        <PhaseSlider
          value={array.phaseShiftDeg}
          range={ranges.psi}
          onChange={(phaseShiftDeg) => onChange({ phaseShiftDeg })}
        />
      )}
    </>
  );
}
