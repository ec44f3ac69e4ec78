import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './zero-over-zero.ts';

export default wordsFor(template, {
  en: {
    title: 'Null or maximum?',
    prompt: `${en.array} What does its pattern have in the direction where cos *θ* = {cosine}?`,
    options: {
      null: 'A null',
      maximum: 'A maximum as high as the one at broadside',
      between: 'Something in between',
    },
    phrases: {
      nullWhy: 'Only the numerator’s sine is zero, so the phasors close into a polygon: a null.',
      maximumWhy:
        'Both sines are zero. Neighbours differ by whole turns, so the fields add in phase and reach {field} times that of one element.',
      betweenWhy:
        'Neither sine is zero. The magnitude of their ratio is {field:2}, above zero and below {n}.',
    },
    hints: [
      tex`Work out the two angles of the array factor, $\frac{1}{2}kd\cos\theta$ and $N$ times that.`,
      tex`A sine is zero at multiples of $180^\circ$. Is that true of the numerator alone, of both, or of neither?`,
    ],
    solution: [
      tex`The denominator’s angle is $180^\circ\cdot\num{d}\cdot\num{cosine} = \num[°]{bottom}$, so at $\theta = \num[1°]{theta}$ $$f_N = \frac{\sin\num[°]{top}}{\sin\num[°]{bottom}}.$$`,
      '{verdict}',
    ],
    mistakes: {
      null: '**Taken for a null.** A null needs two things: a numerator that is zero and a denominator that is not. Check both.',
      maximum:
        '**Taken for a maximum.** The full height needs every field in phase, so the path difference *d* cos *θ* must be a whole number of wavelengths.',
      between:
        '**A zero overlooked.** Look again at the numerator’s angle: is it a multiple of 180°?',
    },
  },
  uk: {
    title: 'Нуль чи максимум?',
    prompt: `${uk.array} Що має її ДН у напрямі, де cos *θ* = {cosine}?`,
    options: {
      null: 'Нуль',
      maximum: 'Максимум, такий самий, як у напрямі нормалі',
      between: 'Щось проміжне',
    },
    phrases: {
      nullWhy:
        'Нулю дорівнює лише синус у чисельнику, тож вектори замикаються в багатокутник: це нуль.',
      maximumWhy:
        'Обидва синуси дорівнюють нулю. Поля сусідів різняться на ціле число обертів, тож додаються у фазі, і множник досягає {field}.',
      betweenWhy:
        'Жоден із синусів не дорівнює нулю. Модуль їхнього відношення становить {field:2}: більше за нуль і менше за {n}.',
    },
    hints: [
      tex`Обчисліть обидва кути в множнику решітки: $\frac{1}{2}kd\cos\theta$ і в $N$ разів більший.`,
      tex`Синус дорівнює нулю для кутів, кратних $180^\circ$. Це справджується лише для чисельника, для обох чи для жодного?`,
    ],
    solution: [
      tex`Кут у знаменнику дорівнює $180^\circ\cdot\num{d}\cdot\num{cosine} = \num[°]{bottom}$, тому за $\theta = \num[1°]{theta}$ $$f_N = \frac{\sin\num[°]{top}}{\sin\num[°]{bottom}}.$$`,
      '{verdict}',
    ],
    mistakes: {
      null: '**Сплутано з нулем.** Для нуля потрібні дві умови: нульовий чисельник і ненульовий знаменник. Перевірте обидві.',
      maximum:
        '**Сплутано з максимумом.** Для повної висоти всі поля мають бути у фазі, тобто різниця ходу *d* cos *θ* має становити ціле число довжин хвилі.',
      between:
        '**Не помічено нуля чисельника.** Погляньте ще раз на кут у чисельнику: чи не кратний він 180°?',
    },
  },
});
