import { expect, it } from 'vitest';
import { nudgeFor } from '../../../src/quiz/nudgeFor.ts';
import { fixed } from '../../support/sampleTemplates.ts';

it.each([
  ['number', 60, [60.3], 'close'],
  ['number', 60, [61], null],
  ['set', [60, 120], [120], 'some'],
  ['set', [60, 120], [60, 90, 120], 'extra'],
  ['set', [60, 120], [60, 90], null],
  ['set', [60, 120], [], null],
  ['set', [], [90], null],
])('tells a %s with key %j answered %j: %s', (kind, key, values, nudge) => {
  expect(nudgeFor(fixed(kind, { key }), values)).toBe(nudge);
});
