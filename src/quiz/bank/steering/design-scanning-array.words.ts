import { tex, wordsFor } from '../../wordsFor.ts';
import template from './design-scanning-array.ts';

export default wordsFor(template, {
  en: {
    title: 'Design a scanning array',
    prompt:
      'Design an array that scans up to {scan}° from broadside. The plot shows its beam at the edge of the scan, *θ* = {theta}°.',
    requirements: {
      grating: 'No grating lobes',
      width: 'Half-power width at most {width}°',
      fewest: 'As few elements as possible',
    },
    hints: [
      'The width depends on the length *Nd*, so the widest spacing needs the fewest elements.',
      tex`Grating lobes stay out of sight while $d/\lambda < 1/(1 + \sin\num[°]{scan})$. Set the spacing first.`,
    ],
    solution: [
      tex`Grating lobes limit the spacing: $$\frac{d}{\lambda} < \frac{1}{1 + \sin\num[°]{scan}} = \num{limit}.$$ Take $d = \num{key_spacing}\lambda$.`,
      tex`The rule for the width gives $$N \approx \frac{51^\circ}{\num[°]{width}\cdot\num{key_spacing}\sin\num[°]{theta}} = \num[1]{estimate}.$$`,
      tex`The exact width first meets the limit at $N = \num{key_elements}$, where it is $\num[2°]{achieved}$.`,
      'Look at the plot near 180°. The peak of the grating lobe is out of sight, but its flank is not. A design that also limits the sidelobes needs a slightly smaller spacing, and so more elements.',
    ],
    mistakes: {
      grating: '**A grating lobe is in sight.** Bring the elements closer together.',
      width: '**The beam is too wide.** The array has to be longer.',
      fewest:
        '**More elements than needed.** Widen the spacing as far as you can, then take some away.',
    },
  },
  uk: {
    title: 'Проєктування сканувальної решітки',
    prompt:
      'Спроєктуйте решітку, що відхиляє промінь до {scan}° від нормалі. На графіку промінь стоїть на краю сектора, *θ* = {theta}°.',
    requirements: {
      grating: 'Без дифракційних максимумів',
      width: 'Ширина ДН не більша за {width}°',
      fewest: 'Якнайменше випромінювачів',
    },
    hints: [
      'Ширина ДН залежить від довжини *Nd*, тож що більший крок, то менше потрібно випромінювачів.',
      tex`Дифракційних максимумів не видно, доки $d/\lambda < 1/(1 + \sin\num[°]{scan})$. Почніть із кроку.`,
    ],
    solution: [
      tex`Дифракційні максимуми обмежують крок: $$\frac{d}{\lambda} < \frac{1}{1 + \sin\num[°]{scan}} = \num{limit}.$$ Беремо $d = \num{key_spacing}\lambda$.`,
      tex`Наближена формула для ширини дає $$N \approx \frac{51^\circ}{\num[°]{width}\cdot\num{key_spacing}\sin\num[°]{theta}} = \num[1]{estimate}.$$`,
      tex`Точна ширина вперше задовольняє вимогу за $N = \num{key_elements}$ і становить $\num[2°]{achieved}$.`,
      'Погляньте на графік біля 180°: вершини дифракційного максимуму не видно, а от його схил видно. Якщо обмежено ще й бічні пелюстки, крок доведеться трохи зменшити, а випромінювачів узяти більше.',
    ],
    mistakes: {
      grating: '**Видно дифракційний максимум.** Зменште крок.',
      width: '**Промінь заширокий.** Решітка має бути довшою.',
      fewest:
        '**Зайві випромінювачі.** Збільште крок, наскільки можна, а тоді зменште їх кількість.',
    },
  },
});
