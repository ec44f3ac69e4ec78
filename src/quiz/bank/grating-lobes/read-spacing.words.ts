import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './read-spacing.ts';

export default wordsFor(template, {
  en: {
    title: 'Spacing from a grating lobe',
    prompt:
      'A test range measured this pattern on an in-phase array, and found more beams than its designer wanted. What is the spacing of its elements?',
    symbol: '*d*',
    hints: [
      'Read the direction of a lobe that is as high as the main beam.',
      tex`In the first such direction from broadside, the path difference $d\cos\theta$ is exactly one wavelength.`,
    ],
    solution: [
      tex`The first grating lobe is at $\theta = \num[1°]{theta}$, where $d\cos\theta = \lambda$.`,
      tex`So $$d = \frac{\lambda}{\cos\num[1°]{theta}} \approx \num{key}\lambda.$$`,
    ],
    mistakes: {
      fromBroadside: en.fromBroadside,
      inverted:
        '**Ratio upside down.** The cosine is *λ*/*d*. An in-phase array with grating lobes has a spacing of at least one wavelength.',
      wholeLength: en.wholeLength,
    },
  },
  uk: {
    title: 'Крок за дифракційним максимумом',
    prompt:
      'На полігоні виміряли ДН синфазної решітки й побачили більше променів, ніж хотів конструктор. Який крок цієї решітки?',
    symbol: '*d*',
    hints: [
      'Визначте за графіком напрям пелюстки, такої самої заввишки, як головна.',
      tex`У першому від нормалі такому напрямі різниця ходу $d\cos\theta$ дорівнює рівно одній довжині хвилі.`,
    ],
    solution: [
      tex`Перший дифракційний максимум лежить у напрямі $\theta = \num[1°]{theta}$, де $d\cos\theta = \lambda$.`,
      tex`Звідси $$d = \frac{\lambda}{\cos\num[1°]{theta}} \approx \num{key}\lambda.$$`,
    ],
    mistakes: {
      fromBroadside: uk.fromBroadside,
      inverted:
        '**Обернене відношення.** Косинус дорівнює *λ*/*d*. Якщо синфазна решітка має дифракційні максимуми, її крок не менший за довжину хвилі.',
      wholeLength: uk.wholeLength,
    },
  },
});
