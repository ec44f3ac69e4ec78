import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './rule-beamwidth.ts';

export default wordsFor(template, {
  en: {
    title: 'Beamwidth by the rule of thumb',
    prompt: `${en.system} Its antenna is a row of {n} in-phase elements, {mm}\u00a0mm apart. Estimate the half-power width of the beam.`,
    symbol: '2*θ*~0.5~',
    phrases: en.systems,
    hints: [en.wavelengthHint, tex`The width is about $51^\circ\,\lambda/L$, where $L = Nd$.`],
    solution: [
      en.wavelengthStep,
      tex`The length is $L = Nd = \num{length}\lambda$, so $$2\theta_{0.5} \approx \frac{51^\circ}{\num{length}} = \num[2°]{key}.$$ The unrounded coefficient, 50.8°, gives {unrounded:2°}, which is right too.`,
    ],
    mistakes: {
      halfWidth: en.halfWidth,
      radians: en.radians,
      shortLength: en.shortLength,
      nullWidth: en.nullWidth,
      spacingOnly:
        '**Spacing in place of length.** The width is set by the whole array, *L* = *Nd*.',
    },
  },
  uk: {
    title: 'Ширина ДН за наближеною формулою',
    prompt: `${uk.system} Антена — синфазна решітка, що має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {mm}\u00a0мм. Оцініть ширину ДН за половинною потужністю.`,
    symbol: '2*θ*~0,5~',
    phrases: uk.systems,
    hints: [uk.wavelengthHint, tex`Ширина приблизно дорівнює $51^\circ\,\lambda/L$, де $L = Nd$.`],
    solution: [
      uk.wavelengthStep,
      tex`Довжина решітки $L = Nd = \num{length}\lambda$, тому $$2\theta_{0{,}5} \approx \frac{51^\circ}{\num{length}} = \num[2°]{key}.$$ Точніший коефіцієнт 50,8° дає {unrounded:2°}, і це теж правильна відповідь.`,
    ],
    mistakes: {
      halfWidth: uk.halfWidth,
      radians: uk.radians,
      shortLength: uk.shortLength,
      nullWidth: uk.nullWidth,
      spacingOnly: '**Крок замість довжини.** Ширину визначає вся решітка, *L* = *Nd*.',
    },
  },
});
