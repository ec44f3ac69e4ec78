import { tex, wordsFor } from '../../wordsFor.ts';
import template from './read-period.ts';

export default wordsFor(template, {
  en: {
    title: 'Count the elements from one period',
    prompt:
      'This is part of the pattern of an in-phase array, scaled so that its peak is 1. Its spacing is unknown. How many elements does it have?',
    symbol: '*N*',
    hints: [
      'From the main beam to a grating lobe is one whole period of the array factor, whatever the spacing.',
      tex`In $\Psi$ the period is $\pi N$. Half a main lobe at each end takes $\pi$, and each sidelobe takes $\pi$.`,
    ],
    solution: [
      'Between the grating lobe at {lobe:0°} and the main beam there are {sidelobes} sidelobes and {nulls} nulls.',
      tex`One period holds $N - 2$ sidelobes, so $N = \num{sidelobes} + 2 = \num{key}$.`,
    ],
    mistakes: {
      sidelobes:
        '**Sidelobes counted.** That is the number of sidelobes in a period. The two half main lobes at its ends take up room too.',
      nulls:
        '**One short.** A period has *N* − 1 nulls and *N* − 2 sidelobes, because a main lobe is twice as wide as a sidelobe.',
    },
  },
  uk: {
    title: 'Кількість випромінювачів за одним періодом',
    prompt:
      'Це частина нормованої ДН синфазної решітки. Крок невідомий. Скільки випромінювачів має решітка?',
    symbol: '*N*',
    hints: [
      'Від головного максимуму до дифракційного минає рівно один період множника решітки, хоч який крок.',
      tex`За змінною $\Psi$ період дорівнює $\pi N$. Половина головної пелюстки на кожному кінці займає $\pi$, і кожна бічна — теж $\pi$.`,
    ],
    solution: [
      'Між дифракційним максимумом під кутом {lobe:0°} і головним є {sidelobes} {sidelobes|бічна пелюстка|бічні пелюстки|бічних пелюсток} і {nulls} {nulls|нуль|нулі|нулів}.',
      tex`На один період припадає $N - 2$ бічних пелюсток, тому $N = \num{sidelobes} + 2 = \num{key}$.`,
    ],
    mistakes: {
      sidelobes:
        '**Полічено бічні пелюстки.** Стільки їх в одному періоді, але місце в ньому займають ще й дві половини головних пелюсток.',
      nulls:
        '**На один менше.** У періоді *N* − 1 нулів і *N* − 2 бічних пелюсток, бо головна пелюстка вдвічі ширша за бічну.',
    },
  },
});
