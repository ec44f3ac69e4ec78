import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './width-trend.ts';

export default wordsFor(template, {
  en: {
    title: 'What sets the width',
    prompt: `${en.array} What happens to the half-power width, roughly, if {change}?`,
    options: {
      quarter: 'It falls to a quarter',
      halves: 'It halves',
      same: 'It stays the same',
      doubles: 'It doubles',
    },
    phrases: {
      extend: 'the number of elements is doubled at the same spacing',
      fillIn: 'the number of elements is doubled and the spacing is halved',
      thinOut: 'every second element is removed',
      cut: 'the left half of the array is switched off',
      higherBand: 'the same array is used at twice the frequency',
      lowerBand: 'the same array is used at half the frequency',
      extendAndRaise:
        'both the number of elements and the frequency are doubled, with the same spacing in millimetres',
    },
    hints: [
      'The width depends on one thing: the array’s length in wavelengths.',
      tex`Work out $Nd/\lambda$ before and after. The width is inversely proportional to it.`,
    ],
    solution: [
      tex`The length in wavelengths is $\num{n}\cdot\num{d} = \num{length}$ before, and $\num{newN}\cdot\num{newD} = \num{newLength}$ after.`,
      tex`The width follows $51^\circ\,\lambda/L$. Its exact value is {from:2°} before and {to:2°} after.`,
    ],
    mistakes: {
      quarter:
        '**You expected a quarter.** That needs an array four times as long in wavelengths. The width goes as 1/*L*, not as its square.',
      halves:
        '**You expected a half.** That needs *Nd*/*λ* to double. Follow all three of *N*, *d* and *λ*, not just one.',
      same: '**You expected no change.** The width holds only if the length in wavelengths, *Nd*/*λ*, holds.',
      doubles:
        '**You expected it to double.** That needs *Nd*/*λ* to halve: it is the shorter array that has the wider beam.',
    },
  },
  uk: {
    title: 'Від чого залежить ширина',
    prompt: `${uk.array} Як приблизно зміниться ширина ДН за половинною потужністю, якщо {change}?`,
    options: {
      quarter: 'Зменшиться вчетверо',
      halves: 'Зменшиться вдвічі',
      same: 'Не зміниться',
      doubles: 'Зросте вдвічі',
    },
    phrases: {
      extend: 'подвоїти кількість випромінювачів за того самого кроку',
      fillIn: 'подвоїти кількість випромінювачів і вдвічі зменшити крок',
      thinOut: 'прибрати кожен другий випромінювач',
      cut: 'вимкнути ліву половину решітки',
      higherBand: 'ту саму решітку використати на вдвічі вищій частоті',
      lowerBand: 'ту саму решітку використати на вдвічі нижчій частоті',
      extendAndRaise:
        'подвоїти і кількість випромінювачів, і частоту, не змінюючи кроку в міліметрах',
    },
    hints: [
      'Ширина залежить від однієї величини — довжини решітки в довжинах хвилі.',
      tex`Обчисліть $Nd/\lambda$ до зміни й після неї. Ширина обернено пропорційна цій величині.`,
    ],
    solution: [
      tex`Довжина решітки в довжинах хвилі спочатку дорівнює $\num{n}\cdot\num{d} = \num{length}$, а потім $\num{newN}\cdot\num{newD} = \num{newLength}$.`,
      tex`Ширина змінюється як $51^\circ\,\lambda/L$. Її точне значення спочатку становить {from:2°}, а потім {to:2°}.`,
    ],
    mistakes: {
      quarter:
        '**Ви очікували звуження вчетверо.** Для цього решітка має стати вчетверо довшою в довжинах хвилі. Ширина змінюється як 1/*L*, а не як квадрат цієї величини.',
      halves:
        '**Ви очікували звуження вдвічі.** Для цього *Nd*/*λ* має подвоїтися. Простежте за всіма трьома величинами: *N*, *d* і *λ*.',
      same: '**Ви не очікували змін.** Ширина зберігається, лише коли зберігається довжина в довжинах хвилі, *Nd*/*λ*.',
      doubles:
        '**Ви очікували розширення.** Для цього *Nd*/*λ* має зменшитися вдвічі: ширший промінь дає коротша решітка.',
    },
  },
});
