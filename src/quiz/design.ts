import { isWithin } from '../core/index.ts';
import type { Control, Settings, Variant } from './types.ts';

type Design = Pick<Variant<'design'>, 'controls'>;

export const startingSettings = ({ controls }: Design): Settings =>
  Object.fromEntries(Object.entries(controls).map(([name, { start }]) => [name, start]));

/** N is whole whether or not its control says so. */
export const isWhole = (name: string, control: Control): boolean =>
  name === 'elements' || ('whole' in control && control.whole);

/** Whether the controls could have given this answer. A stored one may have been edited. */
export function isSettings({ controls }: Design, answer: unknown): answer is Settings {
  return (
    typeof answer === 'object' &&
    answer !== null &&
    Object.entries(controls).every(([name, control]) => {
      const value = (answer as Settings)[name];
      return 'options' in control
        ? control.options.some((option) => option === value)
        : typeof value === 'number' &&
            isWithin(value, { ...control, whole: isWhole(name, control) });
    })
  );
}
