import { tex, wordsFor } from '../../wordsFor.ts';
import template from './taper-efficiency.ts';

export default wordsFor(template, {
  en: {
    title: 'Taper efficiency',
    prompt:
      'An in-phase array with *d* = *λ*/2 has the amplitudes {weights}. What percentage does it keep of the directivity that it would have with equal amplitudes?',
    symbol: '*η*',
    hints: [
      'The field in the beam is the sum of the amplitudes. At this spacing the radiated power is the sum of their squares.',
      tex`So $D = \left(\sum a_n\right)^2/\sum a_n^2$. Compare that with $N$.`,
    ],
    solution: [
      tex`The amplitudes add up to {sum} and their squares to {squares:2}, so $$D = \frac{\num{sum}^2}{\num[2]{squares}} = \num{directivity}.$$`,
      tex`Equal amplitudes would give {n}, so $\eta = \num{directivity}/\num{n} \approx \num{key}\%$. The taper costs {loss:2} dB.`,
    ],
    mistakes: {
      meanAmplitude:
        '**Mean amplitude.** The peak field does fall that much, but the weaker elements also draw less power. Directivity compares at equal power.',
      field:
        '**Field, not power.** Directivity is a ratio of powers, so the sum of the amplitudes is squared.',
      lost: '**The part lost.** The question asks for the part that is kept.',
      fraction: '**Fraction, not percentage.** Multiply it by 100.',
    },
  },
  uk: {
    title: 'Коефіцієнт використання поверхні',
    prompt:
      'Амплітуди синфазної решітки з кроком *d* = *λ*/2 дорівнюють {weights}. Скільки відсотків вона зберігає від КСД, який мала б за однакових амплітуд?',
    symbol: '*η*',
    hints: [
      'Поле в максимумі дорівнює сумі амплітуд, а випромінена потужність за такого кроку — сумі їхніх квадратів.',
      tex`Отже, $D = \left(\sum a_n\right)^2/\sum a_n^2$. Порівняйте це з $N$.`,
    ],
    solution: [
      tex`Сума амплітуд дорівнює {sum}, а сума їхніх квадратів — {squares:2}, тому $$D = \frac{\num{sum}^2}{\num[2]{squares}} = \num{directivity}.$$`,
      tex`Однакові амплітуди дали б {n}, отже $\eta = \num{directivity}/\num{n} \approx \num{key}\%$. Втрати через розподіл становлять {loss:2} дБ.`,
    ],
    mistakes: {
      meanAmplitude:
        '**Середня амплітуда.** Поле в максимумі справді так зменшується, але слабші випромінювачі й потужності споживають менше. КСД порівнюють за однакової потужності.',
      field:
        '**Поле замість потужності.** КСД — це відношення потужностей, тому суму амплітуд підносять до квадрата.',
      lost: '**Втрачена частка.** Запитання — про частку, яка зберігається.',
      fraction: '**Частка замість відсотків.** Помножте її на 100.',
    },
  },
});
