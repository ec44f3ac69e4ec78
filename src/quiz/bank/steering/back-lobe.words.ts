import { tex, wordsFor } from '../../wordsFor.ts';
import { en, uk } from '../shared/sentences.ts';
import template from './back-lobe.ts';

export default wordsFor(template, {
  en: {
    title: 'The back lobe',
    prompt:
      'An end-fire array has {n} elements, {d}*λ* apart, and beams toward *θ* = 0. What is the amplitude of its field straight backwards, at 180°, as a fraction of the field straight ahead?',
    symbol: '|*F*(180°)|',
    hints: [
      tex`End-fire means $\psi = kd$. What is $\psi' = kd\cos\theta - \psi$ at $180^\circ$?`,
      tex`Backwards, the two lags add up to $2kd$, and the normalised factor becomes $\sin(Nkd)/(N\sin kd)$.`,
    ],
    solution: [
      tex`Here $\psi = kd = \num[°]{kd}$. Backwards, the lag of the path adds to that of the feed, so $\psi' = -2kd$.`,
      tex`The normalised factor takes half of that angle: $$|F| = \frac{|\sin\num[°]{top}|}{\num{n}\sin\num[°]{kd}} = \num{key}.$$`,
    ],
    mistakes: {
      raw: '**Not normalised.** That is the field in units of one element. Straight ahead the field is *N* of those units.',
      noFeed:
        '**Phase shift left out.** Backwards, neighbours differ by *kd* from the path and by another *kd* from the feed.',
      signed: en.signed,
      assumedNull:
        '**Taken for a null.** The backward fields cancel fully only when *Nkd* is a multiple of 180°.',
    },
  },
  uk: {
    title: 'Задня пелюстка',
    prompt:
      'Решітка осьового випромінювання має {n} {n|випромінювач|випромінювачі|випромінювачів} з кроком {d}*λ*, а її промінь напрямлений уздовж *θ* = 0. Яку частку від поля в цьому напрямі становить амплітуда поля у зворотному, за 180°?',
    symbol: '|*F*(180°)|',
    hints: [
      tex`За осьового випромінювання $\psi = kd$. Чому дорівнює $\psi' = kd\cos\theta - \psi$ за $180^\circ$?`,
      tex`У зворотному напрямі обидва відставання додаються й дають $2kd$, а нормований множник набуває вигляду $\sin(Nkd)/(N\sin kd)$.`,
    ],
    solution: [
      tex`Тут $\psi = kd = \num[°]{kd}$. У зворотному напрямі відставання через різницю ходу додається до відставання в живленні, тому $\psi' = -2kd$.`,
      tex`У нормований множник входить половина цього кута: $$|F| = \frac{|\sin\num[°]{top}|}{\num{n}\sin\num[°]{kd}} = \num{key}.$$`,
    ],
    mistakes: {
      raw: '**Не нормовано.** Це поле в одиницях поля одного випромінювача. У прямому напрямі воно дорівнює *N* таких одиниць.',
      noFeed:
        '**Не враховано зсув фаз.** У зворотному напрямі поля сусідів різняться на *kd* через різницю ходу і ще на *kd* через живлення.',
      signed: uk.signed,
      assumedNull:
        '**Сплутано з нулем.** У зворотному напрямі поля повністю гасяться, лише коли *Nkd* кратне 180°.',
    },
  },
});
