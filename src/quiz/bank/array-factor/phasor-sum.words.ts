import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './phasor-sum.ts';

export default wordsFor(template, {
  en: {
    title: 'Adding phasors',
    prompt:
      'The fields of {n} elements reach a receiver with an amplitude of 1 each. Each leads the one before by {phase}°. What is the amplitude of their sum?',
    hints: [
      'Draw {n} unit arrows head to tail, turning by {phase}° each time. You want the distance from the first tail to the last head.',
      tex`The arrows are chords of one circle. Each spans $\num[°]{phase}$ and their sum spans $\num{n}\cdot\num[°]{phase}$; a chord is $2R$ times the sine of half its angle.`,
    ],
    solution: [
      tex`The arrows lie on a circle of radius $R$. One of them has the length $2R\sin\num[°]{bottom} = 1$, and the chord across all of them has the length $2R\,|\sin\num[°]{top}|$.`,
      tex`Dividing one by the other removes $R$: $$\frac{|\sin\num[°]{top}|}{\sin\num[°]{bottom}} = \num{key}.$$`,
    ],
    mistakes: {
      lengthsAdded:
        '**Amplitudes added.** Amplitudes add like plain numbers only when the fields are in phase. These arrows point different ways, so their sum is shorter.',
      normalised: en.normalised,
      noHalves: en.noHalves,
      calculator: en.calculator,
    },
  },
  uk: {
    title: 'Додавання векторів',
    prompt:
      'До приймача надходять поля від {n} випромінювачів, кожне з амплітудою 1. Кожне наступне випереджає попереднє за фазою на {phase}°. Яка амплітуда сумарного поля?',
    hints: [
      'Відкладіть одиничні вектори один за одним, щоразу повертаючи на {phase}°. Шукана величина — відстань від початку першого до кінця останнього.',
      tex`Ці вектори — хорди одного кола. Кожна стягує дугу $\num[°]{phase}$, а їхня сума — дугу $\num{n}\cdot\num[°]{phase}$. Хорда дорівнює добутку $2R$ на синус половини дуги.`,
    ],
    solution: [
      tex`Кінці векторів лежать на колі радіуса $R$. Довжина одного вектора $2R\sin\num[°]{bottom} = 1$, а довжина хорди, що замикає весь ланцюжок, — $2R\,|\sin\num[°]{top}|$.`,
      tex`Поділивши друге на перше, позбуваємося $R$: $$\frac{|\sin\num[°]{top}|}{\sin\num[°]{bottom}} = \num{key}.$$`,
    ],
    mistakes: {
      lengthsAdded:
        '**Додано амплітуди.** Амплітуди додаються як звичайні числа лише для синфазних полів. Ці вектори напрямлені по-різному, тому їхня сума коротша.',
      normalised: uk.normalised,
      noHalves: uk.noHalves,
      calculator: uk.calculator,
    },
  },
});
