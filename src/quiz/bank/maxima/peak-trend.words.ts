import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './peak-trend.ts';

export default wordsFor(template, {
  en: {
    title: 'What sets the peak',
    prompt: `${en.array} Then {change}. Every working element carries the same current as before. What happens to the field at broadside?`,
    options: {
      halves: 'It halves',
      same: 'It stays the same',
      doubles: 'It doubles',
      quadruples: 'It grows four times',
    },
    phrases: {
      spread: 'the elements are moved twice as far apart',
      squeeze: 'the spacing is halved',
      extend: 'a second array just like it is added at its end, in phase with it',
      fillIn: 'the number of elements is doubled and the spacing is halved',
      thinOut: 'every second element is switched off',
    },
    hints: [
      'At broadside all the paths are equal. Does the spacing matter there?',
      'The phasors lie in a straight line, so count them before and after.',
    ],
    solution: [
      tex`At broadside the fields add arithmetically: $f_N(90^\circ) = N$ at any spacing.`,
      tex`Before the change the peak is {n}. Afterwards $N = \num{peak}$ and $d = \num{newD}\lambda$, so the peak is {peak}. The spacing changes the shape of the pattern, but not this height.`,
    ],
    mistakes: {
      halves:
        '**You expected it to halve.** That happens only when half the elements are gone. Moving them changes no path at broadside.',
      same: '**You expected no change.** The peak follows the number of elements, even when the array’s length stays the same.',
      doubles:
        '**You expected it to double.** That takes twice as many elements. A longer or denser array of the same elements gives the same sum.',
      quadruples:
        '**Square of the field.** Twice the elements give four times the power density, but the field itself grows only as *N*.',
    },
  },
  uk: {
    title: 'Від чого залежить максимум',
    prompt: `${uk.array} Потім {change}. Струм у кожному робочому випромінювачі той самий, що й раніше. Що станеться з полем у напрямі нормалі?`,
    options: {
      halves: 'Зменшиться вдвічі',
      same: 'Не зміниться',
      doubles: 'Зросте вдвічі',
      quadruples: 'Зросте вчетверо',
    },
    phrases: {
      spread: 'випромінювачі розсувають удвічі',
      squeeze: 'крок зменшують удвічі',
      extend: 'її продовжують другою такою самою решіткою, синфазною з першою',
      fillIn: 'кількість випромінювачів подвоюють, а крок зменшують удвічі',
      thinOut: 'кожен другий випромінювач вимикають',
    },
    hints: [
      'У напрямі нормалі всі шляхи однакові. Чи важить там крок?',
      'Вектори лежать на одній прямій, тож досить полічити їх до зміни й після неї.',
    ],
    solution: [
      tex`У напрямі нормалі поля додаються арифметично: $f_N(90^\circ) = N$ за будь-якого кроку.`,
      tex`До зміни максимум дорівнює {n}. Після неї $N = \num{peak}$ і $d = \num{newD}\lambda$, тож максимум дорівнює {peak}. Від кроку залежить форма ДН, але не ця висота.`,
    ],
    mistakes: {
      halves:
        '**Ви очікували зменшення.** Так буває, лише коли зникає половина випромінювачів. Їх переміщення не змінює шляхів у напрямі нормалі.',
      same: '**Ви не очікували змін.** Максимум залежить від кількості випромінювачів, навіть коли довжина решітки не змінюється.',
      doubles:
        '**Ви очікували подвоєння.** Для цього потрібно вдвічі більше випромінювачів. Ті самі випромінювачі, розставлені рідше чи густіше, дають ту саму суму.',
      quadruples:
        '**Квадрат поля.** Удвічі більше випромінювачів дають учетверо більшу густину потоку потужності, але саме поле зростає лише як *N*.',
    },
  },
});
