import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './path-difference.ts';

export default wordsFor(template, {
  en: {
    title: 'Path difference',
    prompt:
      'A base station has {n} elements in a row, {mm}\u00a0mm apart. A distant phone lies at *θ* = {theta}° from the array’s axis. By how much do its paths to two neighbouring elements differ?',
    symbol: 'Δ*r*',
    hints: [
      'The phone is far away, so the two rays are parallel. Drop a perpendicular from one element onto the other’s ray.',
      tex`You get a right triangle with hypotenuse $d$. The extra path is the side next to the angle $\theta$.`,
    ],
    solution: [
      tex`Parallel rays leave the two elements at the angle $\theta$ to the line that joins them. One is longer by the projection of the spacing onto the ray: $$\Delta r = d\cos\theta.$$`,
      tex`Here $\Delta r = \num{mm}\cos\num[°]{theta} = \num{key}\text{ mm}$. It is the same for every pair of neighbours, however many elements there are.`,
    ],
    mistakes: {
      fromBroadside: en.fromBroadside,
      calculator: en.calculator,
      endToEnd:
        '**End to end.** That is the difference between the first element and the last. Neighbours are only one spacing apart.',
    },
  },
  uk: {
    title: 'Різниця ходу',
    prompt:
      'Антена базової станції має {n} {n|випромінювач|випромінювачі|випромінювачів} в один ряд із кроком {mm}\u00a0мм. Далекий телефон видно під кутом *θ* = {theta}° до осі решітки. На скільки різняться шляхи від нього до двох сусідніх випромінювачів?',
    symbol: 'Δ*r*',
    hints: [
      'Телефон далеко, тому обидва промені паралельні. Опустіть перпендикуляр з одного випромінювача на промінь іншого.',
      tex`Утворився прямокутний трикутник із гіпотенузою $d$. Різниця ходу — його катет, прилеглий до кута $\theta$.`,
    ],
    solution: [
      tex`Паралельні промені виходять із двох випромінювачів під кутом $\theta$ до прямої, що їх сполучає. Один довший за інший на проєкцію кроку на напрям променя: $$\Delta r = d\cos\theta.$$`,
      tex`Маємо $\Delta r = \num{mm}\cos\num[°]{theta} = \num{key}\text{ мм}$. Для кожної пари сусідів вона однакова, хоч скільки випромінювачів у решітці.`,
    ],
    mistakes: {
      fromBroadside: uk.fromBroadside,
      calculator: uk.calculator,
      endToEnd:
        '**Між крайніми.** Це різниця ходу між першим і останнім випромінювачами. Між сусідніми — лише один крок.',
    },
  },
});
