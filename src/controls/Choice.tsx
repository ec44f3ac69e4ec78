import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { useSteady } from './useSteady.ts';

interface Props<Value> {
  /** The group's accessible name. */
  label: string;
  options: readonly { value: Value; label: string }[];
  value: Value | null;
  onChange: (value: Value) => void;
}

/** One of a few short options: radio buttons drawn as a row of segments. */
export function Choice<Value extends string | number>(props: Props<Value>): JSX.Element {
  const { label, options, value } = props;
  const name = useId();
  return useSteady([JSON.stringify(props)], props.onChange, (onChange) => (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label>
          <input
            type="radio"
            name={name}
            value={option.value}
            checked={option.value === value}
            autocomplete="off"
            onChange={() => onChange(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  ));
}
