import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './reversed-elements.ts';

export default wordsFor(template, {
  en: {
    title: 'Crossed wires',
    prompt:
      'An array of {n} elements should be in phase, but {wrong} of them {wrong|was|were} wired backwards, which adds 180° of phase. What is the field at broadside, taking the field of one element as 1?',
    hints: [
      'At broadside the paths add no phase, so all the phasors lie along one line.',
      'A reversed element’s arrow points backwards. It is missing from the sum, and it cancels a good one too.',
    ],
    solution: [
      'With equal paths, each of the {right} good elements adds $+1$ and each reversed one adds $-1$.',
      tex`The field is $\num{right} - \num{wrong} = \num{key}$ instead of {n}. A reversed element does twice the harm of a dead one.`,
    ],
    mistakes: {
      switchedOff:
        '**Counted as switched off.** A reversed element still radiates, in antiphase, and cancels one of the others.',
      unchanged:
        '**Phase ignored.** Equal paths make the fields add only if the currents are in phase too.',
      normalised: en.normalised,
    },
  },
  uk: {
    title: 'Переплутані дроти',
    prompt:
      'Решітка має {n} {n|випромінювач|випромінювачі|випромінювачів} і мала б бути синфазною, але {wrong} із них під’єднали навпаки, що додає 180° до фази. Яке поле буде в напрямі нормалі, якщо поле одного випромінювача взяти за 1?',
    hints: [
      'У напрямі нормалі різниці ходу немає, тож усі вектори лежать на одній прямій.',
      'Вектор випромінювача, під’єднаного навпаки, напрямлений назад. Він не лише випадає із суми, а й гасить один справний.',
    ],
    solution: [
      'Шляхи однакові, тому кожен правильно під’єднаний випромінювач дає $+1$, а кожен під’єднаний навпаки дає $-1$.',
      tex`Поле дорівнює $\num{right} - \num{wrong} = \num{key}$ замість {n}. Протифазний випромінювач шкодить удвічі більше, ніж вимкнений.`,
    ],
    mistakes: {
      switchedOff:
        '**Враховано як вимкнені.** Під’єднаний навпаки випромінювач і далі працює, але в протифазі, і гасить поле одного з решти.',
      unchanged:
        '**Не враховано фазу.** За однакових шляхів поля додаються, лише якщо й струми синфазні.',
      normalised: uk.normalised,
    },
  },
});
