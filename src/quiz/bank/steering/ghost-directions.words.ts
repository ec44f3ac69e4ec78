import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './ghost-directions.ts';

export default wordsFor(template, {
  en: {
    title: 'Ghosts on the radar',
    prompt:
      'A radar’s ten elements are {d}*λ* apart, and its beam is steered to *θ* = {theta}°. An echo that enters through a grating lobe shows up as a ghost target. List the directions of all the grating lobes from 0 to 180°.',
    phrases: {
      some: tex`Keeping every value from $-1$ to $1$ leaves $\cos\theta = \num{cosines}$, so $\theta = \num[1°]{key}$.`,
      none: 'Both are outside the range from $-1$ to $1$, so there are no grating lobes and no ghosts.',
    },
    hints: [
      tex`Steering slides the whole periodic pattern along the scale of $\cos\theta$. The copies of the beam stay $\lambda/d$ apart on it.`,
      tex`Try $\cos\theta = \cos\num[°]{theta} + p\lambda/d$ for $p = \pm 1, \pm 2$, and keep what a cosine can be.`,
    ],
    solution: [
      tex`The beam has $\cos\num[°]{theta} = \num{cosine}$, and its copies follow at steps of $\lambda/d = \num{step}$ either way. The nearest two have the cosines $\num{candidates}$.`,
      '{verdict}',
    ],
    mistakes: {
      mainCounted: en.mainCounted,
      unsteered:
        '**Steering left out.** cos *θ* = ±*λ*/*d* holds for an in-phase array. The grating lobes move along with the beam.',
      overlooked:
        '**A lobe overlooked.** A spacing below *λ* is enough only at broadside. As the beam leans one way, a copy of it comes in from the other end of the axis.',
      mirrored:
        '**Mirror image.** These are the lobes of a beam steered to the other side of broadside. Keep the sign of every cosine: beyond 90° it is negative.',
      fromBroadside: en.fromBroadside,
    },
  },
  uk: {
    title: 'Хибні цілі радіолокатора',
    prompt:
      'Десять випромінювачів радіолокатора розташовані з кроком {d}*λ*, а промінь відхилено в напрям *θ* = {theta}°. Відбитий сигнал, прийнятий дифракційним максимумом, створює хибну ціль. Перелічіть напрями всіх дифракційних максимумів від 0 до 180°.',
    phrases: {
      some: tex`Залишивши всі значення від $-1$ до $1$, маємо $\cos\theta = \num{cosines}$, тобто $\theta = \num[1°]{key}$.`,
      none: 'Обидва лежать поза межами від $-1$ до $1$, тож ні дифракційних максимумів, ні хибних цілей немає.',
    },
    hints: [
      tex`Під час сканування вся періодична ДН зсувається вздовж шкали $\cos\theta$. Відстань між повтореннями максимуму на ній залишається $\lambda/d$.`,
      tex`Обчисліть $\cos\theta = \cos\num[°]{theta} + p\lambda/d$ для $p = \pm 1, \pm 2$ і залиште можливі значення косинуса.`,
    ],
    solution: [
      tex`Для головного максимуму $\cos\num[°]{theta} = \num{cosine}$, а його повторення йдуть в обидва боки через $\lambda/d = \num{step}$. Двом найближчим відповідають косинуси $\num{candidates}$.`,
      '{verdict}',
    ],
    mistakes: {
      mainCounted: uk.mainCounted,
      unsteered:
        '**Не враховано сканування.** Умова cos *θ* = ±*λ*/*d* стосується синфазної решітки. Дифракційні максимуми рухаються разом із променем.',
      overlooked:
        '**Не помічено максимуму.** Кроку, меншого за *λ*, досить лише для променя по нормалі. Коли промінь відхиляється в один бік, з іншого кінця осі з’являється його повторення.',
      mirrored:
        '**Дзеркальні напрями.** Такі максимуми мав би промінь, відхилений в інший бік від нормалі. Зберігайте знак кожного косинуса: для кутів понад 90° він від’ємний.',
      fromBroadside: uk.fromBroadside,
    },
  },
});
