import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './phase-for-direction.ts';

export default wordsFor(template, {
  en: {
    title: 'The phase that points the beam',
    prompt: `{goal} What phase shift does it need? ${en.convention}`,
    symbol: '*ψ*',
    phrases: {
      radar:
        'A radar’s array has {n} elements, {d}*λ* apart, and must point its beam at *θ* = {theta}°.',
      downtilt:
        'A base station’s vertical array has {n} elements, {d}*λ* apart, numbered from the bottom up, so *θ* = 0 points at the sky. Its beam must tilt {tilt}° below the horizon.',
    },
    hints: [
      tex`The beam points where the feed’s lag cancels the lead from the shorter path, so that $\psi' = 0$.`,
      tex`So $\psi = kd\cos\theta$, with $\theta = \num[°]{theta}$ from the axis. Keep the sign of the cosine.`,
    ],
    solution: [
      tex`The beam must lie at $\theta = \num[°]{theta}$ from the axis, and $kd = 360^\circ\cdot\num{d} = \num[°]{kd}$.`,
      tex`The fields add in phase there when $$\psi = \num[°]{kd}\cos\num[°]{theta} = \num[°]{key}.$$ Adding a whole turn of 360° changes nothing.`,
    ],
    mistakes: {
      sign: en.sign,
      fromBroadside: en.fromBroadside,
      halfPhase: en.halfPhase,
      radians: en.radians,
    },
  },
  uk: {
    title: 'Зсув фаз для заданого напряму',
    prompt: `{goal} Який зсув фаз для цього потрібен? ${uk.convention}`,
    symbol: '*ψ*',
    phrases: {
      radar:
        'Решітка радіолокатора має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {d}*λ*. Її промінь треба спрямувати під кутом *θ* = {theta}°.',
      downtilt:
        'Вертикальна решітка базової станції має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {d}*λ*. Їх пронумеровано знизу вгору, тож напрям *θ* = 0 веде в зеніт. Промінь треба нахилити на {tilt}° нижче від горизонту.',
    },
    hints: [
      tex`Промінь напрямлений туди, де відставання в живленні компенсує випередження через коротший шлях, тобто де $\psi' = 0$.`,
      tex`Отже, $\psi = kd\cos\theta$, де кут від осі $\theta = \num[°]{theta}$. Збережіть знак косинуса.`,
    ],
    solution: [
      tex`Промінь має утворювати з віссю кут $\theta = \num[°]{theta}$, а $kd = 360^\circ\cdot\num{d} = \num[°]{kd}$.`,
      tex`Поля додаються там у фазі, якщо $$\psi = \num[°]{kd}\cos\num[°]{theta} = \num[°]{key}.$$ Зайвий повний оберт на 360° нічого не змінює.`,
    ],
    mistakes: {
      sign: uk.sign,
      fromBroadside: uk.fromBroadside,
      halfPhase: uk.halfPhase,
      radians: uk.radians,
    },
  },
});
