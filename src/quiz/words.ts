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
    answer: 'Your answer',
    readAs: 'Read as {value}',
    check: 'Check',
    right: 'Correct',
    wrong: 'Not quite',
    unanswered: { point: 'Mark a direction first.', choice: 'Choose an option first.' },
    nudge: {
      some: 'These are right, but at least one more is missing.',
      extra: 'All the right values are here, but so is one that does not belong.',
      close: 'You are close. Check each step, and round only at the end.',
    },
    hint: 'Hint',
    hintNumber: 'Hint {number} of {count}',
    solution: 'Solution',
    key: 'Answer:',
    example: 'One design that passes:',
    notLoaded: 'The formulas did not load. Check the connection and reload the page.',
    met: 'met',
    unmet: 'not met',
    newNumbers: 'New numbers',
    mastered: 'Mastered',
    notEarned: 'To master this question, take new numbers and answer without the solution.',
    plot: {
      point: 'Tap the plot, drag the knob or use the arrow keys.',
      probe: 'Move the knob to measure.',
      level: 'At {angle} the level is {level}.',
      peaks: 'Peaks: {peaks}.',
      peak: '{level} at {angle}',
      nulls: 'Nulls: {angles}.',
      many: '{count} in all',
      before: 'Before',
      after: 'After',
    },
    storage: {
      blocked: 'Your progress is not being saved: this browser blocks storage.',
      full: 'Your progress is not being saved: the browser’s storage is full.',
      damaged: 'Your saved progress was damaged and has been set aside. New work is being saved.',
      newer:
        'Progress saved by a newer version of the course has been set aside. Reload the page while online to use it.',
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
    answer: 'Ваша відповідь',
    readAs: 'Прочитано як {value}',
    check: 'Перевірити',
    right: 'Правильно',
    wrong: 'Поки що ні',
    unanswered: { point: 'Спершу позначте напрям.', choice: 'Спершу виберіть варіант.' },
    nudge: {
      some: 'Ці значення правильні, але принаймні одного бракує.',
      extra: 'Усі потрібні значення є, але серед них трапилося зайве.',
      close: 'Майже. Перевірте кожну дію й округлюйте лише наприкінці.',
    },
    hint: 'Підказка',
    hintNumber: 'Підказка {number} із {count}',
    solution: 'Розв’язання',
    key: 'Відповідь:',
    example: 'Один із придатних варіантів:',
    notLoaded: 'Формули не завантажилися. Перевірте з’єднання й оновіть сторінку.',
    met: 'виконано',
    unmet: 'не виконано',
    newNumbers: 'Інші числа',
    mastered: 'Засвоєно',
    notEarned:
      'Щоб засвоїти це запитання, візьміть інші числа й відповідайте, не відкриваючи розв’язання.',
    plot: {
      point: 'Торкніться графіка, тягніть маркер або рухайте його стрілками.',
      probe: 'Рухайте маркер, щоб виміряти.',
      level: 'У напрямі {angle} рівень становить {level}.',
      peaks: 'Максимуми: {peaks}.',
      peak: '{level} у напрямі {angle}',
      nulls: 'Нулі: {angles}.',
      many: 'усього {count}',
      before: 'До зміни',
      after: 'Після зміни',
    },
    storage: {
      blocked: 'Ваш поступ не зберігається: браузер забороняє доступ до сховища.',
      full: 'Ваш поступ не зберігається: сховище браузера заповнене.',
      damaged:
        'Збережений поступ пошкоджено, тому його відкладено окремо. Нові відповіді зберігаються.',
      newer:
        'Поступ, збережений новішою версією курсу, відкладено окремо. Щоб повернутися до нього, оновіть сторінку, коли буде мережа.',
    },
  },
});

export type QuizWords = (typeof words)['en'];
