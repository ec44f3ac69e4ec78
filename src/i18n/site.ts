import { translations } from './lang.ts';

/** Words of the site's frame and of the boxes in a lesson. */
export const site = translations({
  en: {
    title: 'Array Factor',
    language: 'English',
    parts: { core: 'Part I. Analysis', design: 'Part II. Design' },
    tools: 'Tools',
    lessonNumber: 'Lesson {number}',
    minutes: '{minutes} min',
    beyondCore: 'Beyond the core course',
    equation: 'Equation {label}',
    callout: {
      goals: 'After this lesson you can',
      predict: 'Predict',
      example: 'Worked example',
      mistake: 'Common mistake',
      note: 'Note',
    },
    reveal: 'Check your prediction',
  },
  uk: {
    title: 'Множник решітки',
    language: 'Українська',
    parts: { core: 'Частина I. Аналіз', design: 'Частина II. Проєктування' },
    tools: 'Інструменти',
    lessonNumber: 'Урок {number}',
    minutes: '{minutes} хв',
    beyondCore: 'Поза основним курсом',
    equation: 'Формула {label}',
    callout: {
      goals: 'Після цього уроку ви зможете',
      predict: 'Спробуйте передбачити',
      example: 'Приклад із розв’язанням',
      mistake: 'Типова помилка',
      note: 'Зауваження',
    },
    reveal: 'Перевірити здогад',
  },
});
