import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './scan-loss.ts';

export default wordsFor(template, {
  en: {
    title: 'Scan loss',
    prompt:
      'A flat radar panel has {n} elements in a row. The power that each radiates goes as the cosine of the angle from broadside. The beam is steered from broadside to *θ* = {theta}°. By how many decibels does the level in the beam’s direction fall?',
    legend: { before: 'At broadside', after: 'Steered' },
    hints: [
      'Steering moves the array factor, which keeps its height. The element’s pattern stays where it is.',
      tex`The beam is $\num[°]{scan}$ from broadside, and the cosine describes power.`,
    ],
    solution: [
      tex`In the beam’s direction the array factor is still 1, so only the element matters. Its power is down to $\cos\num[°]{scan} = \num[4]{ratio}$.`,
      tex`The loss is $-10\log_{10}\num[4]{ratio} = \num{key}\text{ dB}$. A radar pays it twice, on the way out and on the way back.`,
    ],
    mistakes: {
      twentyLog: en.twentyLog,
      fromAxis:
        '**Angle from the axis.** *θ* is measured from the axis, but this cosine takes the angle from broadside, 90° − *θ*.',
      notDecibels: en.notDecibels,
      noLoss:
        '**Element left out.** The array factor keeps its height under scan, but it is multiplied by the element’s pattern.',
    },
  },
  uk: {
    title: 'Втрати на сканування',
    prompt:
      'Плоска панель радіолокатора має {n} {n|випромінювач|випромінювачі|випромінювачів} в один ряд. Потужність, яку випромінює кожен із них, пропорційна косинусу кута від нормалі. Промінь відхиляють від нормалі в напрям *θ* = {theta}°. На скільки децибелів знизиться рівень у напрямі променя?',
    legend: { before: 'Промінь по нормалі', after: 'Відхилений промінь' },
    hints: [
      'Під час сканування множник решітки зсувається, не змінюючи висоти, а ДН випромінювача залишається на місці.',
      tex`Промінь відхилено від нормалі на $\num[°]{scan}$, а косинус описує потужність.`,
    ],
    solution: [
      tex`У напрямі променя множник решітки й далі дорівнює 1, тож усе визначає випромінювач. Його потужність спадає до $\cos\num[°]{scan} = \num[4]{ratio}$.`,
      tex`Втрати становлять $-10\lg\num[4]{ratio} = \num{key}\text{ дБ}$. Радіолокатор зазнає їх двічі: на передавання й на приймання.`,
    ],
    mistakes: {
      twentyLog: uk.twentyLog,
      fromAxis:
        '**Кут від осі.** Кут *θ* відлічують від осі, а під цим косинусом стоїть кут від нормалі, 90° − *θ*.',
      notDecibels: uk.notDecibels,
      noLoss:
        '**Не враховано випромінювач.** Множник решітки під час сканування зберігає висоту, але його множать на ДН випромінювача.',
    },
  },
});
