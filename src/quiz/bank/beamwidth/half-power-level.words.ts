import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './half-power-level.ts';

export default wordsFor(template, {
  en: {
    title: 'Where the beam ends',
    prompt: `${en.array} You plot its raw array factor, on which one element’s field is 1. At what height do you draw the line that cuts the main lobe at its half-power points?`,
    symbol: '|*f*~N~|',
    hints: [
      'How high is the peak of the raw array factor?',
      'Power goes as the square of the field. What fraction of the field, squared, gives one half?',
    ],
    solution: [
      tex`The peak is $N = \num{n}$. Half the power needs $1/\sqrt{2}$ of the field, since power goes as its square.`,
      tex`Draw the line at $\num{n}/\sqrt{2} \approx \num{key}$.`,
    ],
    mistakes: {
      halfField: en.halfField,
      normalised: en.normalised,
      power:
        '**Power, not field.** That is half the square of the peak, but the plot shows the field.',
    },
  },
  uk: {
    title: 'Де закінчується промінь',
    prompt: `${uk.array} Ви будуєте її ненормований множник, для якого поле одного випромінювача дорівнює 1. На якій висоті провести пряму, що перетне головну пелюстку в точках половинної потужності?`,
    symbol: '|*f*~N~|',
    hints: [
      'Яка висота максимуму ненормованого множника?',
      'Потужність пропорційна квадрату поля. Квадрат якої частки поля дорівнює одній другій?',
    ],
    solution: [
      tex`Максимум дорівнює $N = \num{n}$. Потужність пропорційна квадрату поля, тому її половині відповідає $1/\sqrt{2}$ від поля.`,
      tex`Пряму треба провести на висоті $\num{n}/\sqrt{2} \approx \num{key}$.`,
    ],
    mistakes: {
      halfField: uk.halfField,
      normalised: uk.normalised,
      power:
        '**Потужність замість поля.** Це половина квадрата максимуму, а на графіку відкладено поле.',
    },
  },
});
