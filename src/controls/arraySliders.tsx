import type { JSX } from 'preact';
import { useLocale } from '../i18n/locale.ts';
import { Slider } from './Slider.tsx';

/** The sliders for N, d, ψ and θ, so that each has the same name and label in every figure. */
interface Props {
  value: number;
  onChange: (value: number) => void;
  range?: readonly [min: number, max: number] | undefined;
}

export function ElementsSlider({ range: [min, max] = [1, 16], ...rest }: Props): JSX.Element {
  const label = useLocale().common.control.elements;
  return (
    <Slider
      name="n"
      unit="count"
      step={1}
      limit={{ min, max, whole: true }}
      {...{ label, min, max }}
      {...rest}
    />
  );
}

export function SpacingSlider({ range: [min, max] = [0.1, 2], ...rest }: Props): JSX.Element {
  const label = useLocale().common.control.spacing;
  return <Slider name="d" unit="wavelengths" step={0.01} {...{ label, min, max }} {...rest} />;
}

export function PhaseSlider({ range: [min, max] = [-180, 180], ...rest }: Props): JSX.Element {
  const label = useLocale().common.control.phaseShiftDeg;
  return <Slider name="psi" step={1} suffix="°" digits={1} {...{ label, min, max }} {...rest} />;
}

export function DirectionSlider({ range: [min, max] = [0, 180], ...rest }: Props): JSX.Element {
  const label = useLocale().common.control.thetaDeg;
  return (
    <Slider name="theta" step={0.5} suffix="°" digits={1} {...{ label, min, max }} {...rest} />
  );
}
