import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './beam-squint.ts';

export default wordsFor(template, {
  en: {
    title: 'Beam squint',
    prompt:
      'Phase shifters steer a radar’s beam to *θ*~t~ = {theta}° at {f0}\u00a0GHz. The radar then hops to {f}\u00a0GHz, and the shifters keep their phases. Where does the beam point now?',
    symbol: '*θ*~max~',
    legend: { before: 'At the first frequency', after: 'At the new frequency' },
    hints: [
      tex`The beam is where $\cos\theta_{\mathrm{max}} = \psi/(kd)$. Which of $\psi$ and $k$ changes with frequency?`,
      tex`The wavenumber is proportional to frequency, so $\cos\theta_{\mathrm{max}} = (f_0/f)\cos\theta_\text{t}$.`,
    ],
    solution: [
      tex`The phase shift stays, while $kd$ follows the frequency: $$\cos\theta_{\mathrm{max}} = \frac{\num{f0}}{\num{f}}\cos\num[°]{theta} = \num[4]{cosine}.$$`,
      'The beam points at {key}°, which is {squint:1°} off. Delay lines would have kept it in place, because their phase follows the frequency too.',
    ],
    mistakes: {
      noSquint:
        '**True time delay assumed.** Only delay lines hold the beam still. A fixed phase matches the path difference at one frequency alone.',
      inverted:
        '**Ratio upside down.** At a higher frequency a shorter path gives the same phase, so the beam moves toward broadside; at a lower one, away from it.',
      shiftOnly:
        '**The shift, not the direction.** That is how far the beam has moved. Give its new angle from the axis.',
      fromBroadside: en.fromBroadside,
      radians: en.radians,
    },
  },
  uk: {
    title: 'Частотне зміщення променя',
    prompt:
      'На частоті {f0}\u00a0ГГц фазообертачі спрямовують промінь радіолокатора під кутом *θ*~ц~ = {theta}°. Потім частоту змінюють на {f}\u00a0ГГц, а фазообертачі зберігають свої фази. Куди тепер напрямлений промінь?',
    symbol: '*θ*~max~',
    legend: { before: 'На початковій частоті', after: 'На новій частоті' },
    hints: [
      tex`Промінь лежить там, де $\cos\theta_{\mathrm{max}} = \psi/(kd)$. Що змінюється з частотою: $\psi$ чи $k$?`,
      tex`Хвильове число пропорційне частоті, тому $\cos\theta_{\mathrm{max}} = (f_0/f)\cos\theta_\text{ц}$.`,
    ],
    solution: [
      tex`Зсув фаз залишається тим самим, а $kd$ змінюється разом із частотою: $$\cos\theta_{\mathrm{max}} = \frac{\num{f0}}{\num{f}}\cos\num[°]{theta} = \num[4]{cosine}.$$`,
      'Промінь напрямлений під кутом {key}°, тобто змістився на {squint:1°}. Лінії затримки втримали б його на місці, бо їхня фаза теж пропорційна частоті.',
    ],
    mistakes: {
      noSquint:
        '**Сплутано з лініями затримки.** Лише вони тримають промінь на місці. Стала фаза компенсує різницю ходу тільки на одній частоті.',
      inverted:
        '**Обернене відношення.** На вищій частоті ту саму фазу дає менша різниця ходу, тож промінь наближається до нормалі, а на нижчій — віддаляється.',
      shiftOnly:
        '**Зсув замість напряму.** На стільки промінь змістився. Потрібен його новий кут від осі.',
      fromBroadside: uk.fromBroadside,
      radians: uk.radians,
    },
  },
});
