import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './grating-directions.ts';

export default wordsFor(template, {
  en: {
    title: 'All the grating lobes',
    prompt: `${en.array} List the directions of all its grating lobes from *θ* = 0 to 180°, both ends included.`,
    phrases: {
      some: tex`The multiples from $-1$ to $1$, other than the main beam’s 0, are $\num{cosines}$, so the grating lobes are at $\theta = \num[°]{key}$.`,
      none: tex`Even the first of these is beyond 1, so no direction has it. With $d < \lambda$ an in-phase array has no grating lobes.`,
    },
    hints: [
      tex`All the fields add in phase again wherever the path difference $d\cos\theta$ is a whole number of wavelengths.`,
      tex`Try $\cos\theta = \pm\lambda/d,\ \pm 2\lambda/d, \ldots$ and keep those from $-1$ to $1$.`,
    ],
    solution: [
      tex`The denominator of the array factor is zero where $\cos\theta$ is a multiple of $$\pm\frac{\lambda}{d} = \pm\frac{1}{\num{d}} = \pm\num{first}.$$ The number of elements plays no part.`,
      '{verdict}',
    ],
    mistakes: {
      mainCounted: en.mainCounted,
      oneSide:
        '**One side only.** An in-phase array is symmetric about broadside, so each lobe has a twin beyond 90°.',
      fromBroadside: en.fromBroadside,
      firstOrder:
        '**Second order missed.** At this spacing the path difference can also reach two whole wavelengths.',
      nulls:
        '**Nd in place of d.** cos *θ* = ±*λ*/(*Nd*) gives the first nulls. Grating lobes depend on the spacing alone.',
      overlooked: en.overlooked,
    },
  },
  uk: {
    title: 'Усі дифракційні максимуми',
    prompt: `${uk.array} Перелічіть напрями всіх її дифракційних максимумів від *θ* = 0 до 180° включно.`,
    phrases: {
      some: tex`У межах від $-1$ до $1$, крім нуля (це головний максимум), лежать значення $\num{cosines}$, тож дифракційні максимуми лежать у напрямах $\theta = \num[°]{key}$.`,
      none: tex`Уже перше з цих значень за модулем більше за 1, тож такого напряму не існує. За $d < \lambda$ синфазна решітка дифракційних максимумів не має.`,
    },
    hints: [
      tex`Усі поля знову додаються у фазі там, де різниця ходу $d\cos\theta$ становить ціле число довжин хвилі.`,
      tex`Переберіть $\cos\theta = \pm\lambda/d,\ \pm 2\lambda/d, \ldots$ і залиште значення від $-1$ до $1$.`,
    ],
    solution: [
      tex`Знаменник множника решітки дорівнює нулю там, де $\cos\theta$ кратний $$\pm\frac{\lambda}{d} = \pm\frac{1}{\num{d}} = \pm\num{first}.$$ Від кількості випромінювачів це не залежить.`,
      '{verdict}',
    ],
    mistakes: {
      mainCounted: uk.mainCounted,
      oneSide:
        '**Лише один бік.** ДН синфазної решітки симетрична відносно нормалі, тож кожен максимум має пару по інший бік від неї.',
      fromBroadside: uk.fromBroadside,
      firstOrder:
        '**Пропущено другий порядок.** За такого кроку різниця ходу може сягнути й двох довжин хвилі.',
      nulls:
        '**Nd замість d.** Умова cos *θ* = ±*λ*/(*Nd*) дає перші нулі. Дифракційні максимуми залежать лише від кроку.',
      overlooked: uk.overlooked,
    },
  },
});
