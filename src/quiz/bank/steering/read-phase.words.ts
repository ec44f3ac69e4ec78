import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './read-phase.ts';

export default wordsFor(template, {
  en: {
    title: 'Read the phase shift',
    prompt: `This is the pattern of an array with a spacing of {d}*λ*. What phase shift is it fed with? ${en.convention}`,
    symbol: '*ψ*',
    hints: [
      'Read the direction of the main beam, measured from the axis.',
      tex`In that direction $\psi = kd\cos\theta$. Beyond $90^\circ$ the cosine is negative.`,
    ],
    solution: [
      tex`The beam points at $\theta = \num[°]{theta}$, and $kd = 360^\circ\cdot\num{d} = \num[°]{kd}$.`,
      tex`The phase shift cancels the path’s phase there: $$\psi = \num[°]{kd}\cos\num[°]{theta} \approx \num[°]{key}.$$`,
    ],
    mistakes: {
      sign: en.sign,
      fromBroadside: en.fromBroadside,
      halfPhase: en.halfPhase,
    },
  },
  uk: {
    title: 'Зсув фаз за виглядом ДН',
    prompt: `Це ДН решітки з кроком {d}*λ*. З яким зсувом фаз її живлять? ${uk.convention}`,
    symbol: '*ψ*',
    hints: [
      'Визначте за графіком напрям головного максимуму, відлічуючи від осі.',
      tex`У цьому напрямі $\psi = kd\cos\theta$. За кутів понад $90^\circ$ косинус від’ємний.`,
    ],
    solution: [
      tex`Промінь напрямлений під кутом $\theta = \num[°]{theta}$, а $kd = 360^\circ\cdot\num{d} = \num[°]{kd}$.`,
      tex`Зсув фаз компенсує там набіг фази через різницю ходу: $$\psi = \num[°]{kd}\cos\num[°]{theta} \approx \num[°]{key}.$$`,
    ],
    mistakes: {
      sign: uk.sign,
      fromBroadside: uk.fromBroadside,
      halfPhase: uk.halfPhase,
    },
  },
});
