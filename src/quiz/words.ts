import { translations } from '../i18n/lang.ts';

/** Words that all questions share. */
export const words = translations({
  en: {
    none: 'none',
    instruction: {
      exact: 'Give the exact value, not the rule of thumb.',
      rule: 'Use the rule of thumb.',
      within: 'Answer to within ±{within}.',
      whole: 'Give a whole number.',
      set: 'Separate values with semicolons, or type “none”.',
    },
  },
  uk: {
    none: 'немає',
    instruction: {
      exact: 'Потрібне точне значення, а не наближена оцінка.',
      rule: 'Скористайтеся наближеною формулою.',
      within: 'Допустима похибка ±{within}.',
      whole: 'Відповідь — ціле число.',
      set: 'Розділяйте значення крапкою з комою або напишіть «немає».',
    },
  },
});

export type QuizWords = (typeof words)['en'];
