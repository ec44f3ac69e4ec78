import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './half-wave-directivity.ts';

export default wordsFor(template, {
  en: {
    title: 'Directivity at half-wave spacing',
    prompt:
      'An array of {n} equal isotropic elements, *λ*/2 apart, is steered to *θ* = {theta}°. What is its directivity in decibels over an isotropic radiator?',
    symbol: '*D*',
    hints: [
      tex`Each pair of elements adds a term with $\sin(mkd)$ to the radiated power. What is that sine at $kd = \pi$?`,
      'So $D = N$, wherever the beam points. Directivity is a ratio of powers.',
    ],
    solution: [
      tex`At $d = \lambda/2$ the terms of all pairs vanish, whatever $\psi$ is. The power density is $N^2$ in the beam and $N$ on average, so $D = N = \num{n}$.`,
      tex`In decibels that is $10\log_{10}\num{n} = \num{key}\text{ dBi}$.`,
    ],
    mistakes: {
      twentyLog: en.twentyLog,
      notDecibels: en.notDecibels,
      projected:
        '**Scan loss included.** The steered beam is wider, but its cone round the axis is smaller in the same proportion. With isotropic elements at *λ*/2 nothing is lost.',
    },
  },
  uk: {
    title: 'КСД за півхвильового кроку',
    prompt:
      'Рівномірна решітка має {n} {n|ізотропний випромінювач|ізотропні випромінювачі|ізотропних випромінювачів} з кроком *λ*/2. Промінь відхилено в напрям *θ* = {theta}°. Який її КСД у децибелах відносно ізотропного випромінювача?',
    symbol: '*D*',
    hints: [
      tex`Кожна пара випромінювачів додає до випроміненої потужності доданок із множником $\sin(mkd)$. Чому дорівнює цей синус за $kd = \pi$?`,
      'Отже, $D = N$ за будь-якого напряму променя. КСД — це відношення потужностей.',
    ],
    solution: [
      tex`За $d = \lambda/2$ доданки всіх пар зникають за будь-якого $\psi$. Густина потоку потужності дорівнює $N^2$ у максимумі та $N$ у середньому, тому $D = N = \num{n}$.`,
      tex`У децибелах це $10\lg\num{n} = \num{key}\text{ дБі}$.`,
    ],
    mistakes: {
      twentyLog: uk.twentyLog,
      notDecibels: uk.notDecibels,
      projected:
        '**Враховано втрати на сканування.** Відхилений промінь ширший, але його конус навколо осі в стільки ж разів менший. З ізотропними випромінювачами за кроку *λ*/2 втрат немає.',
    },
  },
});
