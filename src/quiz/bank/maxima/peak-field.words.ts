import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './peak-field.ts';

export default wordsFor(template, {
  en: {
    title: 'The field at broadside',
    prompt: `${en.array} At *θ* = 90° its array factor reads 0/0. How many times stronger is the field there than the field of one element?`,
    hints: [
      'What is the path difference at broadside, and what does the chain of phasors look like?',
      tex`Or take the limit: for a small angle $x$, $\sin x \approx x$ and $\sin Nx \approx Nx$.`,
    ],
    solution: [
      tex`Near broadside $x = \frac{1}{2}kd\cos\theta$ is small, and each sine approaches its angle: $$\frac{\sin \num{n}x}{\sin x} \to \frac{\num{n}x}{x} = \num{key}.$$`,
      'The phasors say the same. All the paths are equal, whatever the spacing, so the arrows lie in a straight line and their lengths add.',
    ],
    mistakes: {
      zero: '**Taken for a null.** A zero numerator gives a null only when the denominator is not zero. Here you need the limit.',
      one: '**Zeros cancelled.** 0/0 need not be 1. The numerator’s angle is *N* times the denominator’s, and they shrink in that proportion.',
      power:
        '**Power, not field.** The square of the field gives the power density. The question is about the field itself.',
      length:
        '**Spacing included.** At broadside there is no path difference, so the spacing drops out.',
    },
  },
  uk: {
    title: 'Поле в напрямі нормалі',
    prompt: `${uk.array} За *θ* = 90° її множник перетворюється на 0/0. У скільки разів поле в цьому напрямі сильніше за поле одного випромінювача?`,
    hints: [
      'Яка різниця ходу в напрямі нормалі та який вигляд має там ланцюжок векторів?',
      tex`Або знайдіть границю: для малого кута $x$ маємо $\sin x \approx x$ і $\sin Nx \approx Nx$.`,
    ],
    solution: [
      tex`Поблизу нормалі кут $x = \frac{1}{2}kd\cos\theta$ малий, і кожен синус прямує до свого аргументу: $$\frac{\sin \num{n}x}{\sin x} \to \frac{\num{n}x}{x} = \num{key}.$$`,
      'Те саме показують вектори. Усі шляхи однакові за будь-якого кроку, тож вектори лежать на одній прямій, і їхні довжини додаються.',
    ],
    mistakes: {
      zero: '**Сплутано з нулем.** Нульовий чисельник дає нуль ДН лише за ненульового знаменника. Тут треба знайти границю.',
      one: '**Нулі скорочено.** 0/0 не обов’язково дорівнює 1. Кут у чисельнику в *N* разів більший, ніж у знаменнику, і це відношення зберігається.',
      power:
        '**Потужність замість поля.** Квадрат поля визначає густину потоку потужності, а запитання — про саме поле.',
      length:
        '**Враховано крок.** У напрямі нормалі різниці ходу немає, тому від кроку нічого не залежить.',
    },
  },
});
