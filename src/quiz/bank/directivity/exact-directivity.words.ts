import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './exact-directivity.ts';

export default wordsFor(template, {
  en: {
    title: 'Directivity from the closed form',
    prompt: `${en.array} The elements are isotropic. What is its directivity, as a ratio?`,
    symbol: '*D*',
    hints: [
      'Directivity is the peak power density, $N^2$, over its mean on the sphere.',
      tex`The mean is $N + 2S$, where $$S = \sum_{m=1}^{N-1}(N - m)\frac{\sin mkd}{mkd}$$ and $kd$ is in radians.`,
    ],
    solution: [
      tex`Here $kd = \num{kd}$ radians. For each distance $m$ from 1 to $N - 1$, $\sin(mkd)/(mkd) = \num[4]{sincs}$, and the number of pairs that far apart is $\num{counts}$.`,
      tex`Summing over all the pairs gives $S = \num[4]{pairs}$, so $$D = \frac{N^2}{N + 2S} = \frac{\num{n}^2}{\num{mean}} = \num{key}.$$`,
    ],
    mistakes: {
      halfWave:
        '**D = N assumed.** That holds only at multiples of *λ*/2, where the terms of the pairs vanish. If yours came out tiny, check that the *x* under sin *x* / *x* is in radians.',
      longArray:
        '**Long-array estimate.** 2*Nd*/*λ* is for many elements. With so few, add up the pairs.',
      pairsOnce:
        '**Pairs counted once.** Squaring a sum gives each product twice, so the sum over pairs is doubled.',
    },
  },
  uk: {
    title: 'КСД за точною формулою',
    prompt: `${uk.array} Випромінювачі ізотропні. Який її КСД, у разах?`,
    symbol: '*D*',
    hints: [
      'КСД — це відношення максимальної густини потоку потужності, $N^2$, до її середнього значення на сфері.',
      tex`Середнє значення дорівнює $N + 2S$, де $$S = \sum_{m=1}^{N-1}(N - m)\frac{\sin mkd}{mkd},$$ а $kd$ узято в радіанах.`,
    ],
    solution: [
      tex`Тут $kd = \num{kd}$ радіана. Для відстаней $m$ від 1 до $N - 1$ маємо $\sin(mkd)/(mkd) = \num[4]{sincs}$, а кількість пар на такій відстані дорівнює $\num{counts}$.`,
      tex`Сума за всіма парами становить $S = \num[4]{pairs}$, тому $$D = \frac{N^2}{N + 2S} = \frac{\num{n}^2}{\num{mean}} = \num{key}.$$`,
    ],
    mistakes: {
      halfWave:
        '**Узято D = N.** Це справджується лише для кроків, кратних *λ*/2, коли доданки пар зникають. Якщо вони вийшли мізерними, перевірте, чи знаменник у sin *x* / *x* узято в радіанах.',
      longArray:
        '**Оцінка для довгої решітки.** Формула 2*Nd*/*λ* придатна, коли випромінювачів багато. Тут їх мало, тож підсумуйте внески пар.',
      pairsOnce:
        '**Пари враховано один раз.** У квадраті суми кожен добуток трапляється двічі, тому суму за парами подвоюють.',
    },
  },
});
