import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './binomial-level.ts';

export default wordsFor(template, {
  en: {
    title: 'A pattern with no sidelobes',
    prompt:
      'An in-phase array with *d* = *λ*/2 has the binomial amplitudes {weights}. What is the level of its pattern at *θ* = {theta}°, relative to the peak?',
    hints: [
      tex`These amplitudes are the coefficients of $(1 + z)^{\num{power}}$, so the pattern is a power of the pattern of two elements.`,
      tex`Two elements give $\cos(\psi'/2)$, with $\psi' = 180^\circ\cos\theta$.`,
    ],
    solution: [
      tex`Here $\psi'/2 = 90^\circ\cos\num[°]{theta} = \num[2°]{half}$, so one pair gives $\cos\num[2°]{half} = \num[4]{pair}$.`,
      tex`The array’s pattern is that to the power $N - 1 = \num{power}$: $$\num{power}\cdot 20\log_{10}\num[4]{pair} \approx \num{key}\text{ dB}.$$`,
    ],
    mistakes: {
      powerN:
        '**Power N in place of N − 1.** Two elements give the first power, and each further element adds one.',
      tenLog: en.tenLog,
      positive: en.positive,
      fromBroadside: en.fromBroadside,
    },
  },
  uk: {
    title: 'ДН без бічних пелюсток',
    prompt:
      'Синфазна решітка з кроком *d* = *λ*/2 має біноміальні амплітуди {weights}. Який рівень її ДН у напрямі *θ* = {theta}° відносно максимуму?',
    hints: [
      tex`Ці амплітуди — коефіцієнти полінома $(1 + z)^{\num{power}}$, тому ДН є степенем ДН двох випромінювачів.`,
      tex`Два випромінювачі дають $\cos(\psi'/2)$, де $\psi' = 180^\circ\cos\theta$.`,
    ],
    solution: [
      tex`Тут $\psi'/2 = 90^\circ\cos\num[°]{theta} = \num[2°]{half}$, тож одна пара дає $\cos\num[2°]{half} = \num[4]{pair}$.`,
      tex`ДН решітки — це та сама величина в степені $N - 1 = \num{power}$: $$\num{power}\cdot 20\lg\num[4]{pair} \approx \num{key}\text{ дБ}.$$`,
    ],
    mistakes: {
      powerN:
        '**Степінь N замість N − 1.** Двом випромінювачам відповідає перший степінь, і кожен наступний додає одиницю.',
      tenLog: uk.tenLog,
      positive: uk.positive,
      fromBroadside: uk.fromBroadside,
    },
  },
});
