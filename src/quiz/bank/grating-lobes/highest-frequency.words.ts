import { tex, wordsFor } from '../../wordsFor.ts';
import template from './highest-frequency.ts';

export default wordsFor(template, {
  en: {
    title: 'Reusing an antenna in a higher band',
    prompt:
      'An operator wants to reuse a panel of {n} in-phase elements, {mm}\u00a0mm apart, in a higher band. At what frequency does the peak of a grating lobe first enter the visible region?',
    symbol: '*f*',
    hints: [
      'A grating lobe enters along the axis, where the path difference is largest and equals $d$.',
      tex`It appears when the wavelength has shrunk to the spacing. Then use $f = c/\lambda$.`,
    ],
    solution: [
      tex`The lobe needs $\cos\theta = \lambda/d \le 1$, so it first appears at $\lambda = d = \num{metres}\text{ m}$.`,
      tex`The frequency is $$f = \frac{2.998\cdot 10^8}{\num{metres}}\text{ Hz} = \num{key}\text{ GHz}.$$ The lobe’s flank rises before its peak arrives, so a real design stays somewhat lower.`,
    ],
    mistakes: {
      halfWave:
        '**Half-wave limit.** A spacing of *λ*/2 is a common choice, but not the limit. With the beam at broadside, the path difference has to reach a whole wavelength.',
      arrayLength:
        '**Nd in place of d.** When the whole array is a wavelength long, its first nulls appear. Grating lobes depend on the spacing alone.',
    },
  },
  uk: {
    title: 'Стара антена у вищому діапазоні',
    prompt:
      'Оператор хоче використати у вищому діапазоні синфазну панель, що має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {mm}\u00a0мм. На якій частоті вершина дифракційного максимуму вперше з’явиться у видимій області?',
    symbol: '*f*',
    hints: [
      'Дифракційний максимум з’являється вздовж осі, де різниця ходу найбільша й дорівнює $d$.',
      tex`Це стається, коли довжина хвилі зменшується до кроку. Далі скористайтеся формулою $f = c/\lambda$.`,
    ],
    solution: [
      tex`Для максимуму потрібно $\cos\theta = \lambda/d \le 1$, тож уперше він з’являється за $\lambda = d = \num{metres}\text{ м}$.`,
      tex`Частота становить $$f = \frac{2{,}998\cdot 10^8}{\num{metres}}\text{ Гц} = \num{key}\text{ ГГц}.$$ Схил пелюстки з’являється раніше за вершину, тому на практиці працюють на дещо нижчій частоті.`,
    ],
    mistakes: {
      halfWave:
        '**Межа в пів хвилі.** Крок *λ*/2 обирають часто, але це не межа. Коли промінь напрямлений по нормалі, різниця ходу має сягнути цілої довжини хвилі.',
      arrayLength:
        '**Nd замість d.** Коли довжині хвилі дорівнює вся решітка, з’являються перші нулі. Дифракційні максимуми залежать лише від кроку.',
    },
  },
});
