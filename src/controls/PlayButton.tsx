import type { JSX } from 'preact';
import { useLocale } from '../i18n/locale.ts';

interface Props {
  playing: boolean;
  onChange: (playing: boolean) => void;
}

export function PlayButton({ playing, onChange }: Props): JSX.Element {
  const { common } = useLocale();
  return (
    <button type="button" class="button" data-playing={playing} onClick={() => onChange(!playing)}>
      <svg width="12" height="12" aria-hidden="true">
        <path class="solid-fill" d={playing ? 'M1,0h4v12H1zM7,0h4v12H7z' : 'M1,0L12,6L1,12z'} />
      </svg>
      {playing ? common.pause : common.play}
    </button>
  );
}
