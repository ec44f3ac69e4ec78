import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './grating-trend.ts';

export default wordsFor(template, {
  en: {
    title: 'Moving a grating lobe',
    prompt: `${en.array} It has a grating lobe on each side of the main beam. What happens to them if {change}?`,
    options: {
      inward: 'They move toward broadside',
      stay: 'They stay where they are',
      outward: 'They move toward the axis, but stay visible',
      leave: 'They leave the visible region',
    },
    phrases: {
      raise: 'the frequency rises by {percent}%',
      lower: 'the frequency falls by {percent}%',
      squeeze: 'the spacing is cut by {percent}%',
      extend: 'the number of elements is doubled at the same spacing',
      found: tex`That puts the lobe at $\theta = \num[1°]{to}$, and its twin mirrors it.`,
      gone: 'No direction has a cosine above 1, so the lobes have left the visible region.',
    },
    hints: [
      tex`The lobes are at $\cos\theta = \pm\lambda/d$. What does the change do to $d/\lambda$?`,
      tex`The ratio $d/\lambda$ is proportional to both spacing and frequency. Work out its new value and compare it with 1.`,
    ],
    solution: [
      tex`At first $\cos\theta = 1/\num{d}$, so one lobe is at $\num[1°]{from}$.`,
      tex`Afterwards $d/\lambda = \num{newD}$ and $\lambda/d = \num{cosine}$. {verdict}`,
    ],
    mistakes: {
      inward:
        '**You expected a move to broadside.** That needs a larger *d*/*λ*, so that a whole wavelength of path difference builds up sooner.',
      stay: '**You expected no move.** The lobes follow *d*/*λ*, and both the spacing and the frequency change that ratio.',
      outward:
        '**You expected a move to the axis.** That happens when *d*/*λ* falls but stays above 1. Work out its new value.',
      leave:
        '**You expected them to go.** They go only when the spacing drops below one wavelength. More elements make them narrower, but no lower.',
    },
  },
  uk: {
    title: 'Куди зсунеться дифракційний максимум',
    prompt: `${uk.array} Обабіч головного максимуму вона має по одному дифракційному. Що з ними станеться, якщо {change}?`,
    options: {
      inward: 'Наблизяться до нормалі',
      stay: 'Залишаться на місці',
      outward: 'Наблизяться до осі, але залишаться видимими',
      leave: 'Вийдуть за межі видимої області',
    },
    phrases: {
      raise: 'підвищити частоту на {percent}%',
      lower: 'знизити частоту на {percent}%',
      squeeze: 'зменшити крок на {percent}%',
      extend: 'подвоїти кількість випромінювачів, не змінюючи кроку',
      found: tex`Отже, максимум лежить у напрямі $\theta = \num[1°]{to}$, а парний до нього — дзеркально.`,
      gone: 'Напряму з косинусом, більшим за 1, не існує: максимуми вийшли за межі видимої області.',
    },
    hints: [
      tex`Максимуми лежать у напрямах $\cos\theta = \pm\lambda/d$. Що відбувається з $d/\lambda$?`,
      tex`Відношення $d/\lambda$ пропорційне і кроку, і частоті. Обчисліть його нове значення та порівняйте з 1.`,
    ],
    solution: [
      tex`Спочатку $\cos\theta = 1/\num{d}$, тож один із максимумів лежить під кутом $\num[1°]{from}$.`,
      tex`Після зміни $d/\lambda = \num{newD}$, а $\lambda/d = \num{cosine}$. {verdict}`,
    ],
    mistakes: {
      inward:
        '**Ви очікували зсуву до нормалі.** Для цього *d*/*λ* має зрости, щоб різниця ходу в цілу довжину хвилі набігала раніше.',
      stay: '**Ви не очікували змін.** Положення максимумів визначає *d*/*λ*, а це відношення залежить і від кроку, і від частоти.',
      outward:
        '**Ви очікували зсуву до осі.** Так буває, коли *d*/*λ* зменшується, але залишається більшим за 1. Обчисліть його нове значення.',
      leave:
        '**Ви очікували зникнення.** Вони зникають, лише коли крок стає меншим за довжину хвилі. Від більшої кількості випромінювачів вони вужчають, але не нижчають.',
    },
  },
});
