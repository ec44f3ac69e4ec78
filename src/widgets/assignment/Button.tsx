import type { JSX } from 'preact';

interface Props {
  label: string;
  look?: 'primary' | 'quiet';
  onClick: () => void;
}

export function Button({ label, look, onClick }: Props): JSX.Element {
  return (
    <button type="button" class={look ? `button ${look}` : 'button'} onClick={onClick}>
      {label}
    </button>
  );
}
