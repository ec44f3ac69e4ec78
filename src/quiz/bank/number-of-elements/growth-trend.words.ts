import { tex, wordsFor } from '../../wordsFor.ts';
import template from './growth-trend.ts';

export default wordsFor(template, {
  en: {
    title: 'What more elements do',
    prompt:
      'An in-phase array with *d* = *λ*/2 grows from {n} to {more} elements, each with the same current. What happens to {what}?',
    options: {
      grows: 'It grows by a factor of about {times}',
      same: 'It hardly changes',
      shrinks: 'It shrinks by a factor of about {times}',
    },
    phrases: {
      rawPeak: 'the raw height of the main beam',
      nullWidth: 'the width of the main lobe between its nulls',
      sidelobeWidth: 'the width of the first sidelobe between its nulls',
      nullCount: 'the number of nulls',
      rawSidelobe: 'the raw height of the first sidelobe',
      relativeSidelobe: 'the height of the first sidelobe relative to the main beam',
      rawPeakWhy:
        'At broadside all the fields add, so the peak equals $N$. It goes from {from} to {to}.',
      nullWidthWhy: tex`The first nulls are at $\cos\theta = \pm 2/N$, so they close in on broadside. The width goes from {from:1°} to {to:1°}.`,
      sidelobeWidthWhy: tex`The first sidelobe lies between $\cos\theta = 2/N$ and $4/N$. Its width goes from {from:1°} to {to:1°}.`,
      nullCountWhy: tex`The nulls are at $\cos\theta = 2m/N$, so about $N$ of them fit. Their number goes from {from} to {to}.`,
      rawSidelobeWhy:
        'The first sidelobe stays a little over a fifth of the peak, and the peak equals $N$. Its raw height goes from {from:2} to {to:2}.',
      relativeSidelobeWhy:
        'The sidelobe and the main beam grow together. Their ratio only creeps from {from} to {to}, and no number of equal elements takes it below about 0.217.',
    },
    hints: [
      'Picture both patterns. Is this quantity a raw height, an angle, a count or a ratio of two heights?',
      'Near the beam, a long array’s pattern keeps its shape. More elements stretch it upward and squeeze it sideways.',
    ],
    solution: [
      'The pattern near the beam keeps its shape, but becomes taller and narrower by the factor by which $N$ grew, {times}.',
      '{why}',
    ],
    mistakes: {
      grows:
        '**You expected it to grow.** Raw heights and the number of lobes grow with *N*. Widths and ratios of heights do not.',
      same: '**You expected no change.** Only the proportions between the lobes settle down. Their raw heights, widths and number keep following *N*.',
      shrinks:
        '**You expected it to shrink.** Lobes get narrower as *N* grows, but not lower: more elements are no cure for sidelobes.',
    },
  },
  uk: {
    title: 'Що дає більша кількість випромінювачів',
    prompt:
      'У синфазній решітці з кроком *d* = *λ*/2 кількість випромінювачів збільшують від {n} до {more}; струм у кожному той самий. Як зміниться {what}?',
    options: {
      grows: 'Зросте приблизно в {times} рази',
      same: 'Майже не зміниться',
      shrinks: 'Зменшиться приблизно в {times} рази',
    },
    phrases: {
      rawPeak: 'ненормована висота головного максимуму',
      nullWidth: 'ширина головної пелюстки за нулями',
      sidelobeWidth: 'ширина першої бічної пелюстки за нулями',
      nullCount: 'кількість нулів',
      rawSidelobe: 'ненормована висота першої бічної пелюстки',
      relativeSidelobe: 'висота першої бічної пелюстки відносно головної',
      rawPeakWhy:
        'У напрямі нормалі всі поля додаються, тож максимум дорівнює $N$. Він змінюється від {from} до {to}.',
      nullWidthWhy: tex`Перші нулі лежать у напрямах $\cos\theta = \pm 2/N$, тож наближаються до нормалі. Ширина змінюється від {from:1°} до {to:1°}.`,
      sidelobeWidthWhy: tex`Перша бічна пелюстка лежить між $\cos\theta = 2/N$ і $4/N$. Її ширина змінюється від {from:1°} до {to:1°}.`,
      nullCountWhy: tex`Нулі лежать у напрямах $\cos\theta = 2m/N$, тож їх уміщується близько $N$. Їхня кількість змінюється від {from} до {to}.`,
      rawSidelobeWhy:
        'Перша бічна пелюстка залишається трохи вищою за п’яту частину максимуму, а максимум дорівнює $N$. Її ненормована висота змінюється від {from:2} до {to:2}.',
      relativeSidelobeWhy:
        'Бічна й головна пелюстки ростуть разом. Їхнє відношення змінюється лише від {from} до {to}, і за жодної кількості однакових випромінювачів не стане меншим за приблизно 0,217.',
    },
    hints: [
      'Уявіть обидві ДН. Ця величина — ненормована висота, кут, кількість чи відношення двох висот?',
      'Поблизу головного максимуму ДН довгої решітки зберігає форму. Зі зростанням $N$ вона витягується вгору і стискається з боків.',
    ],
    solution: [
      'Коли випромінювачів стає в {times} рази більше, ДН поблизу головного максимуму зберігає форму, але стає в стільки ж разів вищою та вужчою.',
      '{why}',
    ],
    mistakes: {
      grows:
        '**Ви очікували зростання.** Разом із *N* зростають ненормовані висоти й кількість пелюсток, але не ширини й не відношення висот.',
      same: '**Ви не очікували змін.** Усталюються лише пропорції між пелюстками. Їхні ненормовані висоти, ширини й кількість і далі залежать від *N*.',
      shrinks:
        '**Ви очікували зменшення.** Зі зростанням *N* пелюстки вужчають, але не нижчають: кількістю випромінювачів бічних пелюсток не позбутися.',
    },
  },
});
