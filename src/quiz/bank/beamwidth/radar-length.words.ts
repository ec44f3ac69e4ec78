import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './radar-length.ts';

export default wordsFor(template, {
  en: {
    title: 'Telling two ships apart',
    prompt:
      'A harbour radar at {f}\u00a0GHz must tell apart two ships that are side by side, {gap}\u00a0m apart and {range}\u00a0km away. Its half-power width must be no more than the angle between them. How long must its in-phase array be, in metres?',
    symbol: '*L*',
    hints: [
      'A small angle, in radians, is the distance across divided by the range.',
      tex`Set $51^\circ\,\lambda/L$ equal to that angle in degrees, with $\lambda = c/f$, and solve for $L$.`,
    ],
    solution: [
      tex`The ships are $\num{gap}/\num{metres} = \num[5]{angle}$ radians apart, or $\num[°]{width}$. The wavelength is $\num[4]{wavelength}\text{ m}$.`,
      tex`The rule for the width gives $$L = \frac{51^\circ\cdot\num[4]{wavelength}}{\num[°]{width}} \approx \num{key}\text{ m}.$$ This is why a marine radar’s antenna is a long bar.`,
    ],
    mistakes: {
      halfWidth:
        '**Half the width.** You fitted only one side of the beam into the angle. The whole width, edge to edge, has to fit.',
      nullWidth: en.nullWidth,
      mixedUnits:
        '**Degrees against radians.** The coefficient 51 goes with an angle in degrees. With radians, use 0.886.',
      wavelengths:
        '**Length in wavelengths.** That is *L*/*λ*. Multiply it by the wavelength in metres.',
    },
  },
  uk: {
    title: 'Як розрізнити два судна',
    prompt:
      'Портовий радіолокатор на частоті {f}\u00a0ГГц має розрізняти два судна, що йдуть поруч за {gap}\u00a0м одне від одного на дальності {range}\u00a0км. Для цього ширина ДН за половинною потужністю не повинна перевищувати кута між ними. Якої довжини, у метрах, потрібна синфазна решітка?',
    symbol: '*L*',
    hints: [
      'Малий кут у радіанах дорівнює поперечній відстані, поділеній на дальність.',
      tex`Прирівняйте $51^\circ\,\lambda/L$ до цього кута в градусах, узявши $\lambda = c/f$, і знайдіть $L$.`,
    ],
    solution: [
      tex`Кут між суднами становить $\num{gap}/\num{metres} = \num[5]{angle}$ радіана, або $\num[°]{width}$. Довжина хвилі дорівнює $\num[4]{wavelength}\text{ м}$.`,
      tex`З наближеної формули для ширини $$L = \frac{51^\circ\cdot\num[4]{wavelength}}{\num[°]{width}} \approx \num{key}\text{ м}.$$ Ось чому антена морського радіолокатора має вигляд довгої балки.`,
    ],
    mistakes: {
      halfWidth:
        '**Половина ширини.** У заданий кут уміщено лише один бік пелюстки, а вміститися має вся ширина, від краю до краю.',
      nullWidth: uk.nullWidth,
      mixedUnits:
        '**Градуси разом із радіанами.** Коефіцієнт 51 потребує кута в градусах. Для радіанів беріть 0,886.',
      wavelengths: '**Довжина в довжинах хвилі.** Це *L*/*λ*. Помножте на довжину хвилі в метрах.',
    },
  },
});
