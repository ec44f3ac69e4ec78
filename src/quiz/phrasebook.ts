import type { Lang } from '../i18n/lang.ts';
import type { QuizWords } from './words.ts';
import type { TemplateWords } from './wordsFor.ts';

/** The words of some templates in one language. It is plain JSON, and reaches an island as a prop. */
export interface Phrasebook {
  lang: Lang;
  quiz: QuizWords;
  templates: Readonly<Record<string, TemplateWords>>;
}

export function wordsOf(id: string, book: Phrasebook): TemplateWords {
  const words = book.templates[id];
  if (!words) throw new Error(`The phrasebook has no question ${id}`);
  return words;
}

/** A mistake's name without a variant's numbers: the option chosen, or its feedback's bold opening. */
export function mistakeName(id: string, mistake: string, book: Phrasebook): string {
  const { mistakes, options } = wordsOf(id, book);
  const opening = /^\*\*(.+?)\.?\*\*(?!\*)/.exec(mistakes?.[mistake] ?? '')?.[1];
  return options?.[mistake]?.replace(/\{[^{}]*\}/g, '…') ?? opening ?? mistake;
}
