import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './design-half-wave-array.ts';

export default wordsFor(template, {
  en: {
    title: 'An antenna for a mast',
    prompt:
      'A vertical in-phase array with *d* = *λ*/2 stands on a roof. It should send a narrow beam to the horizon, and nothing straight down along its axis, where people work. Choose the number of elements.',
    requirements: {
      width: 'Main lobe at most {width}° between its nulls',
      axis: 'No field along the axis',
      fewest: en.fewest,
    },
    hints: [
      tex`The first null must come within $\num[°]{half}$ of broadside, and the sine of its angle from broadside is $2/N$.`,
      'Along the axis neighbours cancel in pairs. Which numbers leave nothing over?',
    ],
    solution: [
      tex`The width sets a least number of elements: $$N \ge \frac{2}{\sin\num[°]{half}} = \num[2]{bound}.$$`,
      tex`A null on the axis needs an even number, so take $N = \num{key_elements}$. Its main lobe is $\num[2°]{achieved}$ wide.`,
    ],
    mistakes: {
      width: en.tooWide,
      axis: '**Odd number of elements.** One element has no partner to cancel it, and leaves a lobe of 1/*N* on the axis.',
      fewest: '**More elements than needed.** A smaller even number meets the width too.',
    },
  },
  uk: {
    title: 'Антена для щогли',
    prompt:
      'На даху стоїть вертикальна синфазна решітка з кроком *d* = *λ*/2. Вона має створювати вузький промінь у напрямі горизонту й не випромінювати вздовж осі вниз, де працюють люди. Оберіть кількість випромінювачів.',
    requirements: {
      width: 'Ширина головної пелюстки за нулями не більша за {width}°',
      axis: 'Нульове поле вздовж осі',
      fewest: uk.fewest,
    },
    hints: [
      tex`Перший нуль має відхилятися від нормалі не більше ніж на $\num[°]{half}$, а синус цього відхилення дорівнює $2/N$.`,
      'Уздовж осі сусіди попарно гасять одне одного. За якої кількості ніхто не залишиться без пари?',
    ],
    solution: [
      tex`Ширина обмежує кількість випромінювачів знизу: $$N \ge \frac{2}{\sin\num[°]{half}} = \num[2]{bound}.$$`,
      tex`Для нуля на осі кількість має бути парною, тож беремо $N = \num{key_elements}$. Ширина головної пелюстки тоді становить $\num[2°]{achieved}$.`,
    ],
    mistakes: {
      width: uk.tooWide,
      axis: '**Непарна кількість.** Один випромінювач не має пари, яка б його погасила, і залишає на осі пелюстку заввишки 1/*N*.',
      fewest: '**Зайві випромінювачі.** Потрібну ширину забезпечує й менша парна кількість.',
    },
  },
});
