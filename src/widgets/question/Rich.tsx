import type { JSX } from 'preact';
import { type TexRenderer, toHtml } from '../../quiz/toHtml.ts';

interface Props {
  /** A template's words, never a student's. */
  text: string;
  renderTex?: TexRenderer | undefined;
}

/** Text with a question's markup. */
export function Rich({ text, renderTex }: Props): JSX.Element {
  return <span dangerouslySetInnerHTML={{ __html: toHtml(text, renderTex) }} />;
}
