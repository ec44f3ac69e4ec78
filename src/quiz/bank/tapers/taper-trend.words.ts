import { wordsFor } from '../../wordsFor.ts';
import template from './taper-trend.ts';

export default wordsFor(template, {
  en: {
    title: 'The price of a taper',
    prompt:
      'An in-phase array of {n} elements, *λ*/2 apart, has {first}. It is replaced by {second}. What happens to the pattern?',
    options: {
      widerLower: 'A wider beam and lower sidelobes',
      narrowerHigher: 'A narrower beam and higher sidelobes',
      narrowerLower: 'A narrower beam and lower sidelobes',
      widerHigher: 'A wider beam and higher sidelobes',
    },
    phrases: {
      uniform: 'a uniform feed',
      triangular: 'a triangular taper',
      hamming: 'a Hamming taper',
      chebyshev25: 'a Chebyshev taper for −25\u00a0dB',
      chebyshev40: 'a Chebyshev taper for −40\u00a0dB',
    },
    hints: [
      'In which of the two are the end elements weaker, compared with the middle ones?',
      'Weak ends soften the array’s edges, which cause the sidelobes. They also make the array act shorter.',
    ],
    solution: [
      'The more the amplitudes fall toward the ends, the lower the sidelobes, and the less of the array’s length is used.',
      'Here the sidelobe level goes from {level:1}\u00a0dB to {newLevel:1}\u00a0dB, and the width from {width:1°} to {newWidth:1°}.',
    ],
    mistakes: {
      widerLower:
        '**Trade reversed.** That is what a stronger taper does. Check which feed falls more toward the ends.',
      narrowerHigher:
        '**Trade reversed.** That is what a flatter feed does. Check which feed falls more toward the ends.',
      narrowerLower:
        '**Both for free.** Between these feeds, lower sidelobes are paid for with a wider beam.',
      widerHigher:
        '**Both worse.** Between these feeds it is a trade: what is lost in one is gained in the other.',
    },
  },
  uk: {
    title: 'Ціна амплітудного розподілу',
    prompt:
      'Синфазна решітка має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком *λ*/2 і {first}. Його замінюють на {second}. Що станеться з ДН?',
    options: {
      widerLower: 'Промінь ширшає, бічні пелюстки нижчають',
      narrowerHigher: 'Промінь вужчає, бічні пелюстки вищають',
      narrowerLower: 'Промінь вужчає, бічні пелюстки нижчають',
      widerHigher: 'Промінь ширшає, бічні пелюстки вищають',
    },
    phrases: {
      uniform: 'рівномірний амплітудний розподіл',
      triangular: 'трикутний розподіл',
      hamming: 'розподіл Геммінга',
      chebyshev25: 'розподіл Дольфа — Чебишова з рівнем −25\u00a0дБ',
      chebyshev40: 'розподіл Дольфа — Чебишова з рівнем −40\u00a0дБ',
    },
    hints: [
      'За якого з двох розподілів крайні випромінювачі живляться слабше порівняно із середніми?',
      'Слабке живлення країв згладжує стрибок амплітуди, через який виникають бічні пелюстки. Водночас решітка ніби коротшає.',
    ],
    solution: [
      'Що сильніше амплітуди спадають до країв, то нижчі бічні пелюстки й то меншу частину довжини решітки використано.',
      'Тут рівень бічних пелюсток змінюється від {level:1}\u00a0дБ до {newLevel:1}\u00a0дБ, а ширина ДН — від {width:1°} до {newWidth:1°}.',
    ],
    mistakes: {
      widerLower:
        '**Усе навпаки.** Так діє розподіл, що спадає сильніше. Перевірте, який із двох більше спадає до країв.',
      narrowerHigher:
        '**Усе навпаки.** Так діє рівномірніший розподіл. Перевірте, який із двох більше спадає до країв.',
      narrowerLower:
        '**Виграш без плати.** Для цих розподілів за нижчі бічні пелюстки доводиться платити ширшим променем.',
      widerHigher:
        '**Подвійний програш.** Для цих розподілів програш в одному показнику означає виграш в іншому.',
    },
  },
});
