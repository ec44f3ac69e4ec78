import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './count-nulls.ts';

export default wordsFor(template, {
  en: {
    title: 'Counting nulls',
    prompt: `${en.array} How many nulls does its pattern have from *θ* = 0 to 180°, both ends included?`,
    phrases: {
      allNulls: tex`That is less than $N = \num{n}$, so every positive $m$ up to it gives a null.`,
      oneMaximum: tex`Among the values from 1 to {top}, $m = N = \num{n}$ makes the denominator zero too and gives a maximum.`,
    },
    hints: [
      tex`There is no need to find the angles. Count the whole numbers $m$ for which $|m\lambda/(Nd)| \le 1$.`,
      'Count both signs of $m$, then strike out $m = 0$ and any multiple of $N$.',
    ],
    solution: [
      tex`A real direction needs $|m| \le Nd/\lambda = \num{length}$, so the largest $m$ is {top}. {check}`,
      tex`Negative values mirror the positive ones, and $m = 0$ is the main beam. The count is $2\cdot\num{half} = \num{key}$.`,
    ],
    mistakes: {
      maximumCounted: en.maximumCounted,
      beamCounted: en.beamCounted,
      everyZero:
        '**Every zero of the numerator counted.** At *m* = 0 and *m* = ±*N* the denominator is zero too, and the fields add in phase.',
      oneSide: '**One side only.** Negative *m* gives as many nulls again, between 90° and 180°.',
    },
  },
  uk: {
    title: 'Скільки нулів',
    prompt: `${uk.array} Скільки нулів має її ДН від *θ* = 0 до 180° включно?`,
    phrases: {
      allNulls: tex`Це менше за $N = \num{n}$, тому кожне додатне $m$ до цього значення включно дає нуль.`,
      oneMaximum: tex`Серед значень від 1 до {top} є $m = N = \num{n}$: за нього нулю дорівнює і знаменник, тож це максимум.`,
    },
    hints: [
      tex`Самі кути шукати не треба. Полічіть цілі $m$, для яких $|m\lambda/(Nd)| \le 1$.`,
      'Врахуйте обидва знаки $m$, а тоді викресліть $m = 0$ і всі кратні $N$.',
    ],
    solution: [
      tex`Для реального напряму потрібно $|m| \le Nd/\lambda = \num{length}$, тож найбільше $m$ дорівнює {top}. {check}`,
      tex`Від’ємні $m$ дають дзеркальні напрями, а $m = 0$ — головний максимум. Усього нулів $2\cdot\num{half} = \num{key}$.`,
    ],
    mistakes: {
      maximumCounted: uk.maximumCounted,
      beamCounted: uk.beamCounted,
      everyZero:
        '**Враховано всі нулі чисельника.** За *m* = 0 та *m* = ±*N* знаменник теж дорівнює нулю, і поля додаються у фазі.',
      oneSide: '**Лише один бік.** Від’ємні *m* дають ще стільки ж нулів між 90° і 180°.',
    },
  },
});
