import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './read-elements.ts';

export default wordsFor(template, {
  en: {
    title: 'How many elements?',
    prompt:
      'This is the normalised pattern of an in-phase array with *d* = *λ*/2. How many elements does it have?',
    symbol: '*N*',
    phrases: {
      odd: tex`There is a lobe on the axis, so $N$ is odd and one more than the number of nulls: $N = \num{key}$.`,
      even: tex`The last null is on the axis, so $N$ is even and equals the number of nulls: $N = \num{key}$.`,
    },
    hints: [
      'Look along the axis. A null there means an even $N$, and a lobe an odd one.',
      tex`The nulls are at $\cos\theta = 2m/N$. Count them, or read the angle of the first.`,
    ],
    solution: [
      'The pattern has {half} {half|null|nulls} on each side of the beam, {nulls} in all. {verdict}',
      tex`As a check, the first null is at $\num[1°]{theta}$, and $2/\cos\num[1°]{theta} \approx \num{key}$.`,
    ],
    mistakes: {
      nullsCounted:
        '**Nulls counted.** Their number equals *N* only when *N* is even. Look at what this pattern does on the axis.',
      lobesCounted:
        '**Lobes counted.** Their number equals *N* only when *N* is odd. Look at what this pattern does on the axis.',
      shortLength: en.shortLength,
      length:
        '**Length, not number.** That is *Nd* in wavelengths. Each element takes up only half a wavelength.',
    },
  },
  uk: {
    title: 'Скільки випромінювачів?',
    prompt:
      'Це нормована ДН синфазної решітки з кроком *d* = *λ*/2. Скільки випромінювачів вона має?',
    symbol: '*N*',
    phrases: {
      odd: tex`На осі лежить пелюстка, отже $N$ непарне й на одиницю більше за кількість нулів: $N = \num{key}$.`,
      even: tex`Останній нуль лежить на осі, отже $N$ парне й дорівнює кількості нулів: $N = \num{key}$.`,
    },
    hints: [
      'Погляньте на вісь. Нуль на ній означає парне $N$, а пелюстка — непарне.',
      tex`Нулі лежать у напрямах $\cos\theta = 2m/N$. Полічіть їх або визначте кут першого.`,
    ],
    solution: [
      'З кожного боку від головного максимуму ДН має {half} {half|нуль|нулі|нулів}, разом {nulls}. {verdict}',
      tex`Перевірка: перший нуль лежить під кутом $\num[1°]{theta}$, а $2/\cos\num[1°]{theta} \approx \num{key}$.`,
    ],
    mistakes: {
      nullsCounted:
        '**Полічено нулі.** Їхня кількість дорівнює *N* лише для парного *N*. Погляньте, що ця ДН має на осі.',
      lobesCounted:
        '**Полічено пелюстки.** Їхня кількість дорівнює *N* лише для непарного *N*. Погляньте, що ця ДН має на осі.',
      shortLength: uk.shortLength,
      length:
        '**Довжина замість кількості.** Це *Nd* у довжинах хвилі, а на кожен випромінювач припадає лише пів хвилі.',
    },
  },
});
