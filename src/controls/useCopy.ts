import type { RefObject } from 'preact';
import { useState } from 'preact/hooks';

/**
 * Copies `text` and says how it went. Where a page may not copy, as on plain HTTP, the field that
 * shows the text is selected instead.
 */
export function useCopy(
  text: string,
  field: RefObject<HTMLInputElement | HTMLTextAreaElement>,
  words: { copied: string; selected: string },
): [copy: () => Promise<void>, message: string] {
  const [last, setLast] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, message: words.copied });
    } catch {
      field.current?.focus();
      field.current?.select();
      setLast({ text, message: words.selected });
    }
  };
  return [copy, last.text === text ? last.message : ''];
}
