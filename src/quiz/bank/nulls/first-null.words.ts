import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './first-null.ts';

export default wordsFor(template, {
  en: {
    title: 'The first null',
    prompt: `${en.array} At what angle from the axis, below 90°, is the null nearest the main beam?`,
    symbol: '*θ*',
    hints: [
      tex`A null needs the numerator, $\sin\left(\frac{N}{2}kd\cos\theta\right)$, to be zero.`,
      tex`That gives $\cos\theta = m\lambda/(Nd)$. The null nearest the beam has $m = 1$.`,
    ],
    solution: [
      tex`The numerator first returns to zero at $m = 1$: $$\cos\theta = \frac{\lambda}{Nd} = \frac{1}{\num{n}\cdot\num{d}} = \num[4]{cosine}.$$`,
      tex`The denominator is not zero there, so $\theta = \num[°]{key}$ is a null.`,
    ],
    mistakes: {
      fromBroadside: en.fromBroadside,
      radians: en.radians,
      shortLength: en.shortLength,
    },
  },
  uk: {
    title: 'Перший нуль',
    prompt: `${uk.array} Під яким кутом до осі, меншим за 90°, лежить найближчий до головного максимуму нуль?`,
    symbol: '*θ*',
    hints: [
      tex`У напрямі нуля чисельник $\sin\left(\frac{N}{2}kd\cos\theta\right)$ дорівнює нулю.`,
      tex`Звідси $\cos\theta = m\lambda/(Nd)$. Найближчому до максимуму нулю відповідає $m = 1$.`,
    ],
    solution: [
      tex`Чисельник уперше знову стає нулем за $m = 1$: $$\cos\theta = \frac{\lambda}{Nd} = \frac{1}{\num{n}\cdot\num{d}} = \num[4]{cosine}.$$`,
      tex`Знаменник там не дорівнює нулю, отже $\theta = \num[°]{key}$ — напрям нуля.`,
    ],
    mistakes: {
      fromBroadside: uk.fromBroadside,
      radians: uk.radians,
      shortLength: uk.shortLength,
    },
  },
});
