import { tex, wordsFor } from '../../wordsFor.ts';
import template from './pattern-multiplication.ts';

export default wordsFor(template, {
  en: {
    title: 'Pattern multiplication',
    prompt:
      'A base station’s antenna consists of {n} in-phase {element}, set end to end along the axis with their centres {d}*λ* apart. What is the amplitude of its field at *θ* = {theta}°, as a fraction of the peak?',
    phrases: {
      'short-dipole': 'short dipoles',
      'half-wave-dipole': 'half-wave dipoles',
      'short-dipole-formula': tex`$\sin\theta$`,
      'half-wave-dipole-formula': tex`$\cos(90^\circ\cos\theta)/\sin\theta$`,
    },
    legend: { before: 'Array factor', after: 'Array of dipoles' },
    hints: [
      'The pattern is the element’s pattern times the array factor, each normalised to 1 at broadside.',
      'This element’s field goes as {formula}.',
    ],
    solution: [
      tex`With $\psi'/2 = \num[2°]{half}$, the array factor is $$\left|\frac{\sin\num[2°]{top}}{\num{n}\sin\num[2°]{half}}\right| = \num[4]{factor}.$$`,
      tex`The element gives {formula}, which is {single:4} here. The product is $\num[4]{factor}\cdot\num[4]{single} \approx \num{key}$.`,
    ],
    mistakes: {
      factorOnly:
        '**Element left out.** That is the pattern of isotropic elements. A dipole radiates less as you move toward its axis.',
      elementOnly:
        '**Array factor left out.** That is the pattern of one dipole. Their fields still interfere.',
      added:
        '**Added, not multiplied.** Every term of the sum carries the same element pattern, so it comes out as a factor.',
      squared:
        '**Power pattern of the element.** The array factor is a field, so multiply it by the element’s field, not by its square.',
      fromBroadside:
        '**Angle from broadside.** The dipoles lie along the axis, so their angle is the same *θ*, measured from the axis.',
    },
  },
  uk: {
    title: 'Перемноження діаграм',
    prompt:
      'Антена базової станції складається з {n} синфазних {element}, розташованих уздовж осі один за одним із кроком {d}*λ*. Яку частку від максимуму становить амплітуда її поля в напрямі *θ* = {theta}°?',
    phrases: {
      'short-dipole': 'коротких диполів',
      'half-wave-dipole': 'півхвильових диполів',
      'short-dipole-formula': tex`$\sin\theta$`,
      'half-wave-dipole-formula': tex`$\cos(90^\circ\cos\theta)/\sin\theta$`,
    },
    legend: { before: 'Множник решітки', after: 'Решітка диполів' },
    hints: [
      'ДН решітки — це добуток ДН випромінювача та множника решітки; обидва нормовано до 1 у напрямі нормалі.',
      'Поле такого випромінювача змінюється як {formula}.',
    ],
    solution: [
      tex`Оскільки $\psi'/2 = \num[2°]{half}$, множник решітки дорівнює $$\left|\frac{\sin\num[2°]{top}}{\num{n}\sin\num[2°]{half}}\right| = \num[4]{factor}.$$`,
      tex`Випромінювач дає {formula}, тобто {single:4}. Добуток становить $\num[4]{factor}\cdot\num[4]{single} \approx \num{key}$.`,
    ],
    mistakes: {
      factorOnly:
        '**Не враховано випромінювач.** Це ДН решітки ізотропних випромінювачів. Диполь випромінює то слабше, що ближче напрям до його осі.',
      elementOnly:
        '**Не враховано множник решітки.** Це ДН одного диполя, а їхні поля ще й інтерферують.',
      added:
        '**Сума замість добутку.** Кожен доданок містить ту саму ДН випромінювача, тому вона виноситься як множник.',
      squared:
        '**ДН випромінювача за потужністю.** Множник решітки описує поле, тому його множать на поле випромінювача, а не на квадрат поля.',
      fromBroadside:
        '**Кут від нормалі.** Диполі лежать уздовж осі, тому для них беруть той самий кут *θ*, відлічений від осі.',
    },
  },
});
