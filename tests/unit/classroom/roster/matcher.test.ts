import { expect, test } from 'vitest';
import { matcher } from '../../../../src/classroom/roster/matcher.ts';

const roster = [
  { name: 'Їжак Мар’яна Петрівна', ids: ['РА-0417', 'm.yizhak@example.org'], group: 'РА-21' },
  { name: 'Бойко Іван', ids: ['20001', ''], group: 'РА-21' },
  { name: 'Бойко Іван', ids: ['20002', ''], group: 'РА-22' },
  { name: 'Бойко Олена', ids: ['20003', ''], group: 'РА-22' },
];

test.each([
  ["мар'яна петрівна їжак", [0]],
  ['Мар’яна Їжак', [0]],
  ['Їжак М. П.', [0]],
  ['PA 0417', [0]],
  ['M.Yizhak@example.org', [0]],
  ['m.yizhak', [0]],
  ['Бойко Олена Іванівна', [3]],
  ['Іван Бойко', [1, 2]],
  ['Іван Бойко 20002', [2]],
  ['Іван Бойко, РА-21', [1]],
  ['Бойко', []],
  ['Бойко Петро', []],
  ['Мар’яна Іванівна Їжак', []],
  ['Олена Коваль', []],
  ['20004', []],
])('%j stands for the students at %j', (signature, places) => {
  expect(matcher(roster)(signature).map((student) => roster.indexOf(student))).toEqual(places);
});
