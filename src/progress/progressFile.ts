import { decodeText } from '../classroom/decodeText.ts';
import { parseStored } from './createStore.ts';
import { PROGRESS, type Progress } from './format.ts';

/** Tells a progress file from any other JSON. */
const FORMAT = 'array-factor-progress';

export const MAX_FILE_BYTES = 1_000_000;

export type FileTrouble = 'large' | 'foreign' | 'damaged' | 'newer';

export const writeProgressFile = (progress: Progress): string =>
  `${JSON.stringify({ format: FORMAT, ...progress }, null, 2)}\n`;

/** Reads an exported file, even after an editor has saved it in another encoding. */
export function readProgressFile(
  bytes: Uint8Array,
): { ok: true; data: Progress } | { ok: false; trouble: FileTrouble } {
  if (bytes.length > MAX_FILE_BYTES) return { ok: false, trouble: 'large' };
  const text = decodeText(bytes)?.text.trim() ?? '';
  const parsed = parseStored(text, PROGRESS);
  // Data that was set aside has no name in it, and is welcome back once it can be read.
  return parsed.ok || text.includes(FORMAT) || text.includes('"questions"')
    ? parsed
    : { ok: false, trouble: 'foreign' };
}
