import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './elements-for-directivity.ts';

export default wordsFor(template, {
  en: {
    title: 'Closing a link budget',
    prompt:
      'A radio link uses an in-phase array of {have} isotropic elements, *λ*/2 apart, and its signal is {more}\u00a0dB too weak. The transmitter’s power cannot be raised. How many elements must the array have in all, at the same spacing?',
    symbol: '*N*',
    hints: [
      'At a fixed transmitter power, the power received is proportional to the directivity.',
      'Turn the decibels into a ratio of powers, and use $D = N$.',
    ],
    solution: [
      tex`The directivity has to grow by a factor of $10^{\num{more}/10} = \num{factor}$.`,
      tex`At this spacing $D = N$, so $N \ge \num{have}\cdot\num{factor} \approx \num[2]{bound}$. Rounding up gives {key}.`,
    ],
    mistakes: {
      roundedDown: en.roundedDown,
      twentyLog: en.twentyLog,
      addedOnly:
        '**Only the new elements.** That is how many must be added. The question asks for the total.',
    },
  },
  uk: {
    title: 'Енергетика радіолінії',
    prompt:
      'У радіолінії працює синфазна решітка з {have} ізотропних випромінювачів із кроком *λ*/2, і сигналу бракує {more}\u00a0дБ. Потужність передавача підвищити не можна. Скільки всього випромінювачів щонайменше має бути в решітці з тим самим кроком?',
    symbol: '*N*',
    hints: [
      'За незмінної потужності передавача прийнята потужність пропорційна КСД.',
      'Переведіть децибели у відношення потужностей і скористайтеся тим, що $D = N$.',
    ],
    solution: [
      tex`КСД треба помножити на $10^{\num{more}/10} = \num{factor}$.`,
      tex`За такого кроку $D = N$, тому $N \ge \num{have}\cdot\num{factor} \approx \num[2]{bound}$. Округливши вгору, маємо {key}.`,
    ],
    mistakes: {
      roundedDown: uk.roundedDown,
      twentyLog: uk.twentyLog,
      addedOnly:
        '**Лише нові випромінювачі.** Стільки треба додати, а запитання — про загальну кількість.',
    },
  },
});
