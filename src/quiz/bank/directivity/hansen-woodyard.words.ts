import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './hansen-woodyard.ts';

export default wordsFor(template, {
  en: {
    title: 'The Hansen–Woodyard condition',
    prompt: `An end-fire array has {n} elements, {d}*λ* apart, and beams toward *θ* = 0. What phase shift raises its directivity by the Hansen–Woodyard condition? ${en.convention}`,
    symbol: '*ψ*',
    legend: { before: 'Ordinary end-fire', after: 'Hansen–Woodyard' },
    hints: [
      tex`Start from ordinary end-fire, $\psi = kd$. A little more lag pushes the top of the main lobe out of sight and leaves its steep flank.`,
      'The extra lag is about half a turn over the whole array, shared among its $N$ elements.',
    ],
    solution: [
      tex`Ordinary end-fire needs $kd = \num[°]{kd}$. The condition adds $180^\circ/N$: $$\psi = \num[°]{kd} + \frac{180^\circ}{\num{n}} = \num[°]{key}.$$`,
      'The directivity goes from {from:1} to {to:1}. The price is a weaker peak and higher sidelobes.',
    ],
    mistakes: {
      ordinary:
        '**Ordinary end-fire.** *ψ* = *kd* gives the strongest field on the axis, but not the highest directivity.',
      lessLag:
        '**Less lag, not more.** With *ψ* below *kd* the beam leaves the axis and opens into a cone.',
      fullTurn:
        '**A whole turn added.** An extra 360°/*N* closes the chain of phasors, and puts a null on the axis.',
      halfPhase: en.halfPhase,
      sign: en.sign,
    },
  },
  uk: {
    title: 'Умова Хансена — Вудьярда',
    prompt: `Решітка осьового випромінювання має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {d}*λ*, а її промінь напрямлений уздовж *θ* = 0. Який зсув фаз підвищить її КСД згідно з умовою Хансена — Вудьярда? ${uk.convention}`,
    symbol: '*ψ*',
    legend: { before: 'Без додаткового відставання', after: 'З додатковим відставанням' },
    hints: [
      tex`Почніть зі звичайного осьового випромінювання, $\psi = kd$. Невелике додаткове відставання виводить вершину головної пелюстки за межі видимої області, залишаючи її крутий схил.`,
      'Додаткове відставання на всю решітку становить близько пів оберту й ділиться між $N$ випромінювачами.',
    ],
    solution: [
      tex`Для звичайного осьового випромінювання потрібно $kd = \num[°]{kd}$. Умова додає ще $180^\circ/N$: $$\psi = \num[°]{kd} + \frac{180^\circ}{\num{n}} = \num[°]{key}.$$`,
      'КСД змінюється від {from:1} до {to:1}. Платою за це є нижчий максимум і вищі бічні пелюстки.',
    ],
    mistakes: {
      ordinary:
        '**Звичайне осьове випромінювання.** *ψ* = *kd* дає найсильніше поле на осі, але не найбільший КСД.',
      lessLag:
        '**Відставання зменшено.** За *ψ*, меншого від *kd*, промінь сходить з осі й розкривається в конус.',
      fullTurn:
        '**Додано цілий оберт.** Додаткові 360°/*N* замикають ланцюжок векторів, і на осі виникає нуль.',
      halfPhase: uk.halfPhase,
      sign: uk.sign,
    },
  },
});
