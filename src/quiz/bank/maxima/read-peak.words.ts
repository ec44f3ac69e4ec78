import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './read-peak.ts';

export default wordsFor(template, {
  en: {
    title: 'An array in a sealed box',
    prompt:
      'This pattern was measured on an in-phase array that you cannot open. The field of one element is 1. What is the spacing of its elements?',
    symbol: '*d*',
    hints: [
      'The height of the main beam tells you $N$.',
      tex`The first null then gives the length, since $\cos\theta = \lambda/(Nd)$ there.`,
    ],
    solution: [
      tex`At broadside the fields add arithmetically, so a peak of {n} means $N = \num{n}$.`,
      tex`The first null is at $\num[1°]{theta}$, which gives $$Nd = \frac{\lambda}{\cos\num[1°]{theta}} \approx \num{length}\lambda.$$ Dividing by {n} leaves $d = \num{key}\lambda$.`,
    ],
    mistakes: {
      wholeLength: en.wholeLength,
      shortLength: en.shortLength,
      fromBroadside: en.fromBroadside,
    },
  },
  uk: {
    title: 'Решітка в закритому корпусі',
    prompt:
      'Цю ДН виміряли для синфазної решітки, корпус якої не можна відкрити. Поле одного випромінювача дорівнює 1. Який крок решітки?',
    symbol: '*d*',
    hints: [
      'Висота головного максимуму підкаже $N$.',
      tex`А перший нуль дасть довжину, бо для нього $\cos\theta = \lambda/(Nd)$.`,
    ],
    solution: [
      tex`У напрямі нормалі поля додаються арифметично, тож максимум заввишки {n} означає $N = \num{n}$.`,
      tex`Перший нуль лежить під кутом $\num[1°]{theta}$, звідки $$Nd = \frac{\lambda}{\cos\num[1°]{theta}} \approx \num{length}\lambda.$$ Поділивши на {n}, дістаємо $d = \num{key}\lambda$.`,
    ],
    mistakes: {
      wholeLength: uk.wholeLength,
      shortLength: uk.shortLength,
      fromBroadside: uk.fromBroadside,
    },
  },
});
