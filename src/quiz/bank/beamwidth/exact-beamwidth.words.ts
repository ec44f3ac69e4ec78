import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './exact-beamwidth.ts';

export default wordsFor(template, {
  en: {
    title: 'The exact width of a short array',
    prompt: `${en.array} That is too short for the rule of thumb. Find its half-power width by solving the half-power equation numerically.`,
    symbol: '2*θ*~0.5~',
    hints: [
      tex`With $\theta_{0.5}$ measured from broadside, write $y = \frac{1}{2}kd\sin\theta_{0.5}$ and solve $$\frac{\sin \num{n}y}{\num{n}\sin y} = 0.7071.$$`,
      tex`The root lies between $y = \num[°]{low}$ and $\num[°]{high}$. Evaluate both ends and interpolate.`,
      tex`Turn $y$ back into the angle $\theta_{0.5}$, and remember that the beam has two sides.`,
    ],
    solution: [
      tex`Let $y = \frac{1}{2}kd\sin\theta_{0.5}$. The normalised factor $\sin \num{n}y/(\num{n}\sin y)$ is {atLow:4} at {low}° and {atHigh:4} at {high}°. It passes 0.7071 at $y = \num[2°]{x}$.`,
      tex`Since $\frac{1}{2}kd = \num[°]{halfKd}$, $$\theta_{0.5} = \arcsin\frac{\num[2°]{x}}{\num[°]{halfKd}} \approx \num[2°]{half}.$$`,
      'The width is twice that, {key}°. The rule of thumb would give only {rule:1°}.',
    ],
    mistakes: {
      rule: '**Rule of thumb.** 51° *λ*/*L* replaces sines by their angles. For so short an array it comes out too narrow.',
      sinc: '**Sinc approximation.** The root 1.392 is that of sin *x* / *x*, which stands for many elements. With so few, keep the sine in the denominator.',
      halfWidth: en.halfWidth,
      halfField: en.halfField,
      radians: en.radians,
    },
  },
  uk: {
    title: 'Точна ширина ДН короткої решітки',
    prompt: `${uk.array} Для наближеної формули вона закоротка. Знайдіть ширину ДН, розв’язавши рівняння половинної потужності чисельно.`,
    symbol: '2*θ*~0,5~',
    hints: [
      tex`Відлічуючи $\theta_{0{,}5}$ від нормалі, позначте $y = \frac{1}{2}kd\sin\theta_{0{,}5}$ і розв’яжіть рівняння $$\frac{\sin \num{n}y}{\num{n}\sin y} = 0{,}7071.$$`,
      tex`Корінь лежить між $y = \num[°]{low}$ і $\num[°]{high}$. Обчисліть ліву частину на обох кінцях та інтерполюйте.`,
      tex`Від $y$ поверніться до кута $\theta_{0{,}5}$ і не забудьте, що пелюстка має два боки.`,
    ],
    solution: [
      tex`Нехай $y = \frac{1}{2}kd\sin\theta_{0{,}5}$. Нормований множник $\sin \num{n}y/(\num{n}\sin y)$ дорівнює {atLow:4} за {low}° і {atHigh:4} за {high}°. Значення 0,7071 він досягає за $y = \num[2°]{x}$.`,
      tex`Оскільки $\frac{1}{2}kd = \num[°]{halfKd}$, $$\theta_{0{,}5} = \arcsin\frac{\num[2°]{x}}{\num[°]{halfKd}} \approx \num[2°]{half}.$$`,
      'Ширина вдвічі більша: {key}°. Наближена формула дала б лише {rule:1°}.',
    ],
    mistakes: {
      rule: '**Наближена формула.** У виразі 51° *λ*/*L* синуси замінено їхніми аргументами. Для такої короткої решітки він занижує ширину.',
      sinc: '**Наближення sin x / x.** Корінь 1,392 придатний, коли випромінювачів багато. Тут їх мало, тож збережіть синус у знаменнику.',
      halfWidth: uk.halfWidth,
      halfField: uk.halfField,
      radians: uk.radians,
    },
  },
});
