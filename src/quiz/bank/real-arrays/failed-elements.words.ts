import { tex, wordsFor } from '../../wordsFor.ts';
import template from './failed-elements.ts';

export default wordsFor(template, {
  en: {
    title: 'Failed modules',
    prompt:
      'An active array has {n} equal elements, *λ*/2 apart, each with its own amplifier. Then {count} amplifiers fail, and the rest carry on unchanged. By how many decibels does the power density in the beam fall?',
    legend: { before: 'All working', after: 'With failures' },
    hints: [
      'In the beam the working elements still add in phase. Does it matter which ones failed?',
      'The field falls in proportion to their number. Turn that ratio of fields into decibels.',
    ],
    solution: [
      tex`The field in the beam falls from {n} to {left}, wherever the gaps are: $$20\log_{10}\frac{\num{n}}{\num{left}} = \num{key}\text{ dB}.$$`,
      'Half of that, {half:2}\u00a0dB, is power no longer radiated, and half is lost directivity. The sidelobes do depend on where the gaps are.',
    ],
    mistakes: {
      directivityOnly:
        '**10 log for a field.** That is the loss of directivity alone. The failed amplifiers’ power is gone as well, so the ratio of fields takes 20 log.',
      failedShare: '**The failed share.** The beam is made by the elements that still work.',
    },
  },
  uk: {
    title: 'Відмова модулів',
    prompt:
      'Активна решітка має {n} {n|однаковий випромінювач|однакові випромінювачі|однакових випромінювачів} з кроком *λ*/2, кожен зі своїм підсилювачем. {count} {count|підсилювач відмовляє|підсилювачі відмовляють|підсилювачів відмовляють}, а решта працює без змін. На скільки децибелів зменшиться густина потоку потужності в максимумі?',
    legend: { before: 'Усі справні', after: 'З відмовами' },
    hints: [
      'У максимумі поля справних випромінювачів і далі додаються у фазі. Чи важливо, які саме відмовили?',
      'Поле зменшується пропорційно їхній кількості. Переведіть це відношення полів у децибели.',
    ],
    solution: [
      tex`Поле в максимумі спадає з {n} до {left}, хоч де стоять несправні випромінювачі: $$20\lg\frac{\num{n}}{\num{left}} = \num{key}\text{ дБ}.$$`,
      'Половина цих втрат, {half:2}\u00a0дБ, припадає на невипромінену потужність, а половина — на зменшення КСД. А от бічні пелюстки залежать від розташування відмов.',
    ],
    mistakes: {
      directivityOnly:
        '**10 lg для поля.** Це лише зменшення КСД. Зникла ще й потужність несправних підсилювачів, тому від відношення полів беруть 20 lg.',
      failedShare: '**Частка несправних.** Промінь створюють ті випромінювачі, що досі працюють.',
    },
  },
});
