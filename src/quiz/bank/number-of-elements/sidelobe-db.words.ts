import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './sidelobe-db.ts';

export default wordsFor(template, {
  en: {
    title: 'Sidelobe level in decibels',
    prompt:
      'A field probe is carried round an array of {n} elements. It reads {peak}\u00a0mV in the main beam and {lobe}\u00a0mV in the highest sidelobe. What is the sidelobe level?',
    hints: [
      'The sidelobe level is relative: divide the sidelobe’s reading by the main beam’s.',
      tex`The readings are proportional to the field, so take $20\log_{10}$ of their ratio.`,
    ],
    solution: [
      tex`The ratio of the fields is $\num{lobe}/\num{peak} = \num[4]{ratio}$. In decibels, $$20\log_{10}\num[4]{ratio} \approx \num{key}\text{ dB}.$$`,
      'More equal elements would lower this, but only toward {limit:2}\u00a0dB.',
    ],
    mistakes: {
      tenLog: en.tenLog,
      positive: en.positive,
      notRelative:
        '**Not relative to the beam.** Divide by the main beam’s reading before you take the logarithm.',
      limit:
        '**The limit for a long array.** Sidelobes only approach that level as *N* grows. This array is short, so use its readings.',
      natural: '**Natural logarithm.** Decibels use the logarithm to base 10.',
    },
  },
  uk: {
    title: 'Рівень бічних пелюсток у децибелах',
    prompt:
      'Навколо решітки, що має {n} {n|випромінювач|випромінювачі|випромінювачів}, переміщують зонд, напруга якого пропорційна полю. У головному максимумі він показує {peak}\u00a0мВ, а в найвищій бічній пелюстці — {lobe}\u00a0мВ. Який рівень бічних пелюсток?',
    hints: [
      'Рівень бічних пелюсток відносний: поділіть показ у бічній пелюстці на показ у головній.',
      tex`Покази пропорційні полю, тому від їхнього відношення беруть $20\lg$.`,
    ],
    solution: [
      tex`Відношення полів дорівнює $\num{lobe}/\num{peak} = \num[4]{ratio}$. У децибелах $$20\lg\num[4]{ratio} \approx \num{key}\text{ дБ}.$$`,
      'Більша кількість однакових випромінювачів знизила б цей рівень, але не далі ніж до {limit:2}\u00a0дБ.',
    ],
    mistakes: {
      tenLog: uk.tenLog,
      positive: uk.positive,
      notRelative:
        '**Не віднесено до максимуму.** Перш ніж логарифмувати, поділіть на показ у головному максимумі.',
      limit:
        '**Границя для довгої решітки.** До цього рівня бічні пелюстки лише прямують зі зростанням *N*. Ця решітка коротка, тож скористайтеся показами.',
      natural: '**Натуральний логарифм.** Для децибелів потрібен десятковий.',
    },
  },
});
