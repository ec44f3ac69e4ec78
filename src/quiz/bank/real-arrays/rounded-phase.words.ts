import { tex, wordsFor } from '../../wordsFor.ts';
import template from './rounded-phase.ts';

export default wordsFor(template, {
  en: {
    title: 'Setting a digital phase shifter',
    prompt:
      'Eight elements, *λ*/2 apart and numbered from 0, are steered to *θ* = {theta}° by {bits}-bit phase shifters. Element 0 has no lag, and each of the others takes the state nearest its ideal lag. What lag does element {index} get?',
    legend: { before: 'Exact phases', after: 'Rounded phases' },
    hints: [
      tex`Ideally element $n$ lags by $n\psi$, with $\psi = kd\cos\theta$. Whole turns can be dropped.`,
      tex`A shifter of $b$ bits can set only multiples of $360^\circ/2^b$.`,
    ],
    solution: [
      tex`The phase shift is $\psi = 180^\circ\cos\num[°]{theta} = \num[2°]{psi}$. Element {index} should lag by {index} times that, which within one turn is {ideal:1°}.`,
      tex`One step is $360^\circ/2^{\num{bits}} = \num[°]{step}$, so that lag is {steps:2} steps. The nearest whole number is {nearest}, which within one turn gives {key}°.`,
    ],
    mistakes: {
      unrounded: '**Not rounded.** That is the ideal lag, but the shifter has no such state.',
      roundedFirst:
        '**ψ rounded first.** Then the error piles up along the array and turns the beam. Round each element’s own lag.',
      truncated:
        '**Rounded down.** The state above is nearer. Rounding to the nearest keeps the error within half a step.',
      lead: '**Lead in place of lag.** That is the element’s phase. Its lag has the opposite sign.',
    },
  },
  uk: {
    title: 'Налаштування дискретного фазообертача',
    prompt:
      'Вісім випромінювачів із кроком *λ*/2 пронумеровано від 0. Промінь відхиляють у напрям *θ* = {theta}° за допомогою {bits}-розрядних фазообертачів. Випромінювач 0 не має відставання, а для решти обирають стан, найближчий до потрібного. Яке відставання за фазою дістане випромінювач {index}?',
    legend: { before: 'Точні фази', after: 'Округлені фази' },
    hints: [
      tex`В ідеалі випромінювач $n$ відстає на $n\psi$, де $\psi = kd\cos\theta$. Цілі оберти можна відкинути.`,
      tex`Фазообертач із $b$ розрядами задає лише значення, кратні $360^\circ/2^b$.`,
    ],
    solution: [
      tex`Зсув фаз дорівнює $\psi = 180^\circ\cos\num[°]{theta} = \num[2°]{psi}$. Випромінювач {index} має відставати на $\num{index}\psi$, що в межах одного оберту становить {ideal:1°}.`,
      tex`Дискрет фазообертача становить $360^\circ/2^{\num{bits}} = \num[°]{step}$. Поділивши на нього потрібне відставання, маємо {steps:2}. Найближче ціле число — {nearest}, що в межах одного оберту дає {key}°.`,
    ],
    mistakes: {
      unrounded: '**Не округлено.** Це ідеальне відставання, але такого стану фазообертач не має.',
      roundedFirst:
        '**Спершу округлено ψ.** Тоді похибка накопичується вздовж решітки й повертає промінь. Округлюйте відставання кожного випромінювача окремо.',
      truncated:
        '**Округлено вниз.** Наступний стан ближчий. Округлення до найближчого тримає похибку в межах половини дискрету.',
      lead: '**Випередження замість відставання.** Це фаза випромінювача, а відставання має протилежний знак.',
    },
  },
});
