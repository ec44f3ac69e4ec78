import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './all-nulls.ts';

export default wordsFor(template, {
  en: {
    title: 'All the nulls',
    prompt: `${en.array} List all its nulls from *θ* = 0 to 90°, both ends included.`,
    phrases: {
      allNulls: tex`None of them reaches $N = \num{n}$, so the denominator is never zero.`,
      oneMaximum: tex`Leave out $m = N = \num{n}$: the denominator is zero there too, which makes it a maximum.`,
    },
    hints: [
      tex`The numerator is zero where $\cos\theta = m\lambda/(Nd)$. How large can $m$ be before the cosine passes 1?`,
      'Check the denominator for each $m$. It is zero at $m = 0$ and $m = N$, and those are not nulls.',
    ],
    solution: [
      tex`The array’s length is $Nd = \num{length}\lambda$, so $\cos\theta = m/\num{length}$ for whole $m$ with $1 \le m \le \num{length}$. {check}`,
      tex`That leaves $m = \num{orders}$, with $\cos\theta = \num{cosines}$.`,
      tex`The nulls are at $\theta = \num[°]{key}$.`,
    ],
    mistakes: {
      maximumCounted: en.maximumCounted,
      beamCounted: en.beamCounted,
      fromBroadside: en.fromBroadside,
      radians: en.radians,
      axisMissed: '**Null on the axis missed.** A cosine of exactly 1 is a real direction too.',
      bothSides:
        '**Beyond the range.** These are all nulls, but the question asks only for those up to 90°.',
    },
  },
  uk: {
    title: 'Усі нулі',
    prompt: `${uk.array} Перелічіть усі її нулі від *θ* = 0 до 90° включно.`,
    phrases: {
      allNulls: tex`Жодне з них не досягає $N = \num{n}$, тож знаменник ніде не дорівнює нулю.`,
      oneMaximum: tex`Значення $m = N = \num{n}$ відкидаємо: там нулю дорівнює і знаменник, тож це максимум.`,
    },
    hints: [
      tex`Чисельник дорівнює нулю там, де $\cos\theta = m\lambda/(Nd)$. До якого $m$ косинус не перевищує 1?`,
      'Для кожного $m$ перевірте знаменник. За $m = 0$ та $m = N$ він теж нульовий, і це не нулі ДН.',
    ],
    solution: [
      tex`Довжина решітки $Nd = \num{length}\lambda$, тому $\cos\theta = m/\num{length}$, де $m$ ціле й $1 \le m \le \num{length}$. {check}`,
      tex`Залишаються $m = \num{orders}$, для яких $\cos\theta = \num{cosines}$.`,
      tex`Нулі лежать у напрямах $\theta = \num[°]{key}$.`,
    ],
    mistakes: {
      maximumCounted: uk.maximumCounted,
      beamCounted: uk.beamCounted,
      fromBroadside: uk.fromBroadside,
      radians: uk.radians,
      axisMissed:
        '**Пропущено нуль на осі.** Косинусу, що точно дорівнює 1, теж відповідає реальний напрям.',
      bothSides:
        '**Поза заданими межами.** Усе це нулі, але потрібні лише ті, що не перевищують 90°.',
    },
  },
});
