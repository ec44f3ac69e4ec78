import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './end-fire-phase.ts';

export default wordsFor(template, {
  en: {
    title: 'End-fire',
    prompt: `${en.system} Its eight elements are {mm}\u00a0mm apart. What phase shift sends the beam along the axis, to *θ* = {theta}°? ${en.convention}`,
    symbol: '*ψ*',
    phrases: en.systems,
    hints: [
      en.wavelengthHint,
      'Each element must wait for the wave from its neighbour to arrive, so the size of the lag is the phase of one spacing, $kd$.',
    ],
    solution: [
      en.wavelengthStep,
      tex`The feed imitates a wave that travels along the array, so $\psi = kd\cos\theta$ is $$360^\circ\cdot\num[4]{d}\cos\num[°]{theta} \approx \num[°]{key}.$$`,
    ],
    mistakes: {
      halfPhase:
        '**ψ = πd/λ.** That is only half of *kd* = 2π*d*/*λ*. It makes the cosine one half, so the beam stops 60° short of the axis.',
      sign: en.sign,
      radians: en.radians,
      antiphase:
        '**Antiphase.** 180° gives end-fire only at a spacing of half a wavelength. The lag has to match the spacing.',
    },
  },
  uk: {
    title: 'Осьове випромінювання',
    prompt: `${uk.system} Вісім випромінювачів антени розташовані з кроком {mm}\u00a0мм. Який зсув фаз спрямує промінь уздовж осі, у напрямі *θ* = {theta}°? ${uk.convention}`,
    symbol: '*ψ*',
    phrases: uk.systems,
    hints: [
      uk.wavelengthHint,
      'Кожен випромінювач має «дочекатися» хвилі від сусіда, тому відставання за модулем дорівнює набігу фази на одному кроці, $kd$.',
    ],
    solution: [
      uk.wavelengthStep,
      tex`Живлення відтворює хвилю, що біжить уздовж решітки, тож $\psi = kd\cos\theta$ дорівнює $$360^\circ\cdot\num[4]{d}\cos\num[°]{theta} \approx \num[°]{key}.$$`,
    ],
    mistakes: {
      halfPhase:
        '**ψ = πd/λ.** Це лише половина від *kd* = 2π*d*/*λ*. Косинус тоді за модулем дорівнює одній другій, і промінь не доходить до осі на 60°.',
      sign: uk.sign,
      radians: uk.radians,
      antiphase:
        '**Протифаза.** 180° дає осьове випромінювання лише за кроку в пів хвилі. Відставання має відповідати кроку.',
    },
  },
});
