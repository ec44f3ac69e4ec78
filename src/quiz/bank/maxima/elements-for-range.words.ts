import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './elements-for-range.ts';

export default wordsFor(template, {
  en: {
    title: 'Reach farther',
    prompt:
      'One radiator gives a receiver just enough field at {near}\u00a0km, and the field falls as 1/*r*. You replace it with an in-phase array of such radiators, *λ*/2 apart. {feed} What is the fewest that will reach {far}\u00a0km at broadside?',
    symbol: '*N*',
    phrases: {
      sameCurrent: 'Each carries the current that the single one did.',
      samePower: 'They all share the power of the same transmitter.',
      sameCurrentWhy: tex`With the current unchanged, the field at broadside is $N$ times as strong, so $N \ge \num[2]{bound}$.`,
      samePowerWhy: tex`Each element gets $1/N$ of the power and so gives $1/\sqrt{N}$ of the field. Together they give $\sqrt{N}$ times the field, so $N \ge \num{gain}^2 \approx \num[2]{bound}$.`,
    },
    hints: [
      'How many times weaker is one radiator’s field at the new range?',
      'At broadside $N$ fields add arithmetically. Is each of them as strong as the single radiator’s was?',
    ],
    solution: [
      tex`The array has to make up a factor of $\num{far}/\num{near} = \num{gain}$ in field.`,
      '{why}',
      tex`Rounding up gives $N = \num{key}$, which reaches $\num[2]{reach}\text{ km}$.`,
    ],
    mistakes: {
      roundedDown: en.roundedDown,
      powerNotShared:
        '**Power not shared.** The field grows *N* times only if every element keeps its current, and that takes a transmitter *N* times as powerful.',
      powersAdded:
        '**Powers added.** In-phase fields add before they are squared, so with unchanged currents the power density grows *N*² times, not *N*.',
      root: '**Field taken as N².** The field cannot grow faster than *N*. Only the power density can grow as *N*².',
    },
  },
  uk: {
    title: 'Збільшення дальності',
    prompt:
      'Один випромінювач створює ледве достатнє для приймача поле на відстані {near}\u00a0км, а поле спадає як 1/*r*. Його замінюють синфазною решіткою з таких самих випромінювачів із кроком *λ*/2. {feed} Скільки їх потрібно щонайменше, щоб у напрямі нормалі сягнути {far}\u00a0км?',
    symbol: '*N*',
    phrases: {
      sameCurrent: 'Струм у кожному такий самий, як був в одному.',
      samePower: 'Усі вони ділять між собою потужність того самого передавача.',
      sameCurrentWhy: tex`Струм не змінився, тож поле в напрямі нормалі в $N$ разів сильніше, і потрібно $N \ge \num[2]{bound}$.`,
      samePowerWhy: tex`Кожному випромінювачу дістається $1/N$ потужності, тобто $1/\sqrt{N}$ поля. Разом вони дають у $\sqrt{N}$ разів сильніше поле, тому $N \ge \num{gain}^2 \approx \num[2]{bound}$.`,
    },
    hints: [
      'У скільки разів слабшає поле одного випромінювача на новій відстані?',
      'У напрямі нормалі $N$ полів додаються арифметично. Чи кожне з них таке саме сильне, як поле окремого випромінювача?',
    ],
    solution: [
      tex`Решітка має компенсувати ослаблення поля з коефіцієнтом $\num{far}/\num{near} = \num{gain}$.`,
      '{why}',
      tex`Округливши вгору, маємо $N = \num{key}$; така решітка сягає $\num[2]{reach}\text{ км}$.`,
    ],
    mistakes: {
      roundedDown: uk.roundedDown,
      powerNotShared:
        '**Не поділено потужність.** Поле зростає в *N* разів, лише якщо струм у кожному випромінювачі зберігається, а для цього потрібен у *N* разів потужніший передавач.',
      powersAdded:
        '**Додано потужності.** Синфазні поля спершу додаються, а вже потім підносяться до квадрата, тож за незмінних струмів густина потоку потужності зростає в *N*² разів, а не в *N*.',
      root: '**Поле взято як N².** Поле не може зростати швидше за *N*. Як *N*² може зростати лише густина потоку потужності.',
    },
  },
});
