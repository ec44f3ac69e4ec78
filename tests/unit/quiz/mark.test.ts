import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mark } from '../../../src/quiz/mark.ts';
import { design, fixed } from '../../support/sampleTemplates.ts';

const statuses = (variant, answers, lang = 'en') =>
  answers.map((answer) => mark(variant, answer, lang).status).join(' ');

describe('marking a number', () => {
  const sixty = fixed('number', { key: 60, mistakes: { absent: null, broadside: 30, nan: NaN } });

  it('includes both ends of the tolerance and nothing past them', () => {
    expect(statuses(sixty, ['59.9', '60.1', '59.8999', '60.1001'])).toBe('right right wrong wrong');
  });

  it('has the same tolerance when the key is 0', () => {
    expect(statuses(fixed('number', { key: 0 }), ['0', '-0.1', '0.11'])).toBe('right right wrong');
  });

  it('applies the tolerance after converting the unit', () => {
    expect(statuses(sixty, ['1.047 rad', 'π/3', '1.05 rad'])).toBe('right right wrong');
  });

  it('never finds more digits wrong', async () => {
    const keys = fc.double({ min: -180, max: 180, noNaN: true });
    await fc.assert(
      fc.property(keys, fc.integer({ min: 1, max: 14 }), (key, digits) => {
        expect(statuses(fixed('number', { key }), [key.toFixed(digits)])).toBe('right');
      }),
    );
  });

  it('compares modulo a period only where there is one', () => {
    const answers = ['270', '-450.1', '90'];
    expect(statuses(fixed('number', { key: -90 }, { period: 360 }), answers)).toBe(
      'right right wrong',
    );
    expect(statuses(fixed('number', { key: -90 }), answers)).toBe('wrong wrong wrong');
  });

  it('accepts each further right answer', () => {
    const rule = fixed('number', { key: 25.5, alsoRight: [25] });
    expect(statuses(rule, ['25.5', '25', '25.25'])).toBe('right right wrong');
  });

  it('asks for the exact count when the tolerance is 0', () => {
    const count = fixed('number', { key: 7 }, { unit: 'count', tolerance: 0 });
    expect(statuses(count, ['7', '14/2', '7.01'])).toBe('right right wrong');
  });

  it('names a known mistake, and no other', () => {
    expect(mark(sixty, '30.05', 'en')).toEqual({ status: 'wrong', mistake: 'broadside' });
    expect(mark(sixty, '0', 'en')).toEqual({ status: 'wrong', mistake: null });
  });

  it('reads a comma as the language it was typed in does', () => {
    const ratio = fixed('number', { key: 1.394 }, { unit: 'ratio', tolerance: 0.001 });
    expect(statuses(ratio, ['1,394'], 'uk')).toBe('right');
    expect(mark(ratio, '1,394', 'en')).toEqual({
      status: 'unreadable',
      reason: expect.stringContaining('1,394'),
    });
  });
});

describe('marking the other kinds', () => {
  const pair = fixed('set', { key: [60, 120], mistakes: { withBeam: [60, 90, 120], no: [] } });
  const point = fixed('point', { key: 60, plot: {} }, { tolerance: 2 });
  const choice = fixed('choice', { key: 'wider' }, { options: ['wider', 'same'] });

  it('takes a set in any order, but only whole', () => {
    expect(statuses(pair, ['120; 60', '60.1, 119.9', '60', '60; 60', '60; 120; 10'])).toBe(
      'right right wrong wrong wrong',
    );
    expect(mark(pair, '90; 60; 120', 'en').mistake).toBe('withBeam');
    expect(mark(pair, 'none', 'en').mistake).toBe('no');
  });

  it('takes "none" for an empty set, and not an empty field', () => {
    expect(statuses(fixed('set', { key: [] }), ['none', 'немає', '0', ''])).toBe(
      'right right wrong unreadable',
    );
  });

  it('takes a pointed direction', () => {
    expect(statuses(point, [62, 62.1, 181, undefined])).toBe('right wrong unreadable unreadable');
  });

  it('names the wrong option as the mistake', () => {
    expect(statuses(choice, ['wider', 'taller'])).toBe('right unreadable');
    expect(mark(choice, 'same', 'en')).toEqual({ status: 'wrong', mistake: 'same' });
  });

  it('passes any design that meets the requirements, and names the first one missed', () => {
    expect(mark(design, { elements: 17, taper: 'hann' }, 'en')).toEqual({ status: 'right' });
    expect(mark(design, { elements: 4, taper: 'uniform' }, 'en').mistake).toBe('long');
    expect(mark(design, { elements: 10, taper: 'uniform' }, 'en').mistake).toBe('quiet');
  });

  it.each([
    { elements: 21, taper: 'hann' },
    { elements: 10.5, taper: 'hann' },
    { elements: '10', taper: 'hann' },
    { elements: 10, taper: 'other' },
    { elements: 10 },
  ])('refuses a design that the controls cannot give: %o', (settings) => {
    expect(mark(design, settings, 'en').status).toBe('unreadable');
  });

  it('gives a verdict on any JSON at all', async () => {
    await fc.assert(
      fc.property(fc.constantFrom(pair, point, choice, design), fc.jsonValue(), (variant, json) => {
        expect(['right', 'wrong', 'unreadable']).toContain(mark(variant, json, 'uk').status);
      }),
    );
  });
});
