import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface Props {
  label: string;
  warning: string;
  confirm: string;
  cancel: string;
  onErase: () => void;
}

/** A button that says what will be lost, and asks again. */
export function Erase({ label, warning, confirm, cancel, onErase }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const erase = (): void => {
    setAsking(false);
    onErase();
  };
  return (
    <>
      <Button label={label} look="quiet" onClick={() => setAsking(!isAsking)} />
      {isAsking && (
        <Notice bad text={warning}>
          <Button label={confirm} onClick={erase} />
          <Button label={cancel} onClick={() => setAsking(false)} />
        </Notice>
      )}
    </>
  );
}
