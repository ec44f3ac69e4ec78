import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './null-width.ts';

export default wordsFor(template, {
  en: {
    title: 'Width between the nulls',
    prompt: `${en.array} How wide is its main lobe, from the null on one side to the null on the other?`,
    hints: [
      tex`The main lobe ends at the first nulls, $\cos\theta = \pm\lambda/(Nd)$.`,
      tex`They lie symmetrically about $90^\circ$. Find how far one is from broadside, and double that.`,
    ],
    solution: [
      tex`The first null has $$\cos\theta = \frac{1}{\num{n}\cdot\num{d}} = \num[4]{cosine},$$ so it lies at $\num[2°]{edge}$.`,
      tex`The other is its mirror image, and the width is $2\,(90^\circ - \num[2°]{edge}) \approx \num[°]{key}$.`,
    ],
    mistakes: {
      halfWidth: en.halfWidth,
      direction:
        '**A direction, not a width.** That is where one null lies, measured from the axis. The width is the angle between the two nulls.',
      radians: en.radians,
      shortLength: en.shortLength,
      smallAngle:
        '**Small-angle estimate.** 2*λ*/(*Nd*) radians replaces a sine by its angle, and this lobe is too wide for that.',
    },
  },
  uk: {
    title: 'Ширина за нулями',
    prompt: `${uk.array} Яка ширина її головної пелюстки від нуля з одного боку до нуля з другого?`,
    hints: [
      tex`Головну пелюстку обмежують перші нулі: $\cos\theta = \pm\lambda/(Nd)$.`,
      tex`Вони симетричні відносно $90^\circ$. Знайдіть відхилення одного з них від нормалі й подвойте його.`,
    ],
    solution: [
      tex`Для першого нуля $$\cos\theta = \frac{1}{\num{n}\cdot\num{d}} = \num[4]{cosine},$$ тож він лежить під кутом $\num[2°]{edge}$.`,
      tex`Другий нуль симетричний до нього, тому ширина дорівнює $2\,(90^\circ - \num[2°]{edge}) \approx \num[°]{key}$.`,
    ],
    mistakes: {
      halfWidth: uk.halfWidth,
      direction:
        '**Напрям замість ширини.** Це кут між віссю й одним із нулів. Ширина — кут між двома нулями.',
      radians: uk.radians,
      shortLength: uk.shortLength,
      smallAngle:
        '**Наближення малих кутів.** У виразі 2*λ*/(*Nd*) синус замінено його аргументом, а ця пелюстка для цього заширока.',
    },
  },
});
