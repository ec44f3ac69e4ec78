import { translations } from '../../i18n/lang.ts';

export const words = translations({
  en: {
    elements: 'Elements: press one to fail or mend it',
    works: 'Element {n} works',
    pattern: 'Damaged',
    reference: 'Healthy',
    missing: 'The missing field',
    loss: 'Loss in the beam',
    last: 'At least one element must radiate.',
    describe: 'Failed elements: {list}. The beam loses {loss}, and the sidelobe level is {level}.',
  },
  uk: {
    elements: 'Натисніть випромінювач, щоб вимкнути чи повернути його',
    works: 'Випромінювач {n} працює',
    pattern: 'З відмовами',
    reference: 'Справна',
    missing: 'Втрачене поле',
    loss: 'Втрати в промені',
    last: 'Хоча б один випромінювач має працювати.',
    describe: 'Відмовили: {list}. Промінь втрачає {loss}, рівень бічних пелюсток: {level}.',
  },
});

export type Words = (typeof words)['en'];
