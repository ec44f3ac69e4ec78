import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { useLab } from '../context.ts';

interface Props {
  name: string;
  label: string;
  text: string;
}

/** Text to take away. Where the clipboard is closed, as on plain HTTP, it is selected instead. */
export function CopyField({ name, label, text }: Props): JSX.Element {
  const words = useLab().words.share;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: words.copied });
    } catch {
      field.current?.focus();
      setOutcome({ text, message: words.selected });
    }
  };
  return (
    <div class="lab-copy">
      <label id={`${id}-label`} for={id}>
        {label}
      </label>
      <input
        ref={field}
        class="input"
        {...{ id, name }}
        value={text}
        readOnly
        onFocus={(event) => event.currentTarget.select()}
      />
      <button
        type="button"
        class="button"
        aria-describedby={`${id}-label`}
        data-copy={name}
        onClick={copy}
      >
        {words.copy}
      </button>
      <span class="lab-hint" role="status">
        {outcome.text === text && outcome.message}
      </span>
    </div>
  );
}
