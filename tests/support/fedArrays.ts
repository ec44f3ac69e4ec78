import * as fc from 'fast-check';
import { between } from './arbitraries.ts';

const ELEMENT_FIELDS = {
  isotropic: () => 1,
  'short-dipole': (t) => Math.sin(t),
  'half-wave-dipole': (t) =>
    Math.sin(t) < 1e-7 ? 0 : Math.cos((Math.PI / 2) * Math.cos(t)) / Math.sin(t),
  cosine: (t) => Math.sqrt(Math.sin(t) < 1e-15 ? 0 : Math.sin(t)),
};

/** The field of an array with complex weights and an element. It shares no code with the core. */
export function totalField({ spacing, phaseShiftDeg, weights, element = 'isotropic' }, thetaDeg) {
  const theta = (thetaDeg * Math.PI) / 180;
  let [re, im, total] = [0, 0, 0];
  weights.forEach(({ amplitude, phaseDeg }, n) => {
    const turns = n * spacing * Math.cos(theta) + (phaseDeg - n * phaseShiftDeg) / 360;
    re += amplitude * Math.cos(2 * Math.PI * turns);
    im += amplitude * Math.sin(2 * Math.PI * turns);
    total += amplitude;
  });
  return (ELEMENT_FIELDS[element](theta) * Math.hypot(re, im)) / total;
}

export const asWeights = (amplitudes) =>
  amplitudes.map((amplitude) => ({ amplitude, phaseDeg: 0 }));

/** A broadside array at half-wave spacing, unless `more` says otherwise. */
export const arrayOf = (elements, more = {}) => ({
  elements,
  spacing: 0.5,
  phaseShiftDeg: 0,
  ...more,
});

export const weightList = fc.array(
  fc.record({
    amplitude: between(0.01, 1),
    phaseDeg: fc.oneof(fc.constant(0), between(-180, 180)),
  }),
  { minLength: 2, maxLength: 24, size: 'max' },
);

export const fedArray = fc
  .record({
    weights: fc.oneof(
      weightList,
      weightList.map((list) => asWeights(list.map(({ amplitude }) => amplitude))),
    ),
    spacing: between(0.05, 1.5),
    phaseShiftDeg: between(-400, 400),
    element: fc.constantFrom(...Object.keys(ELEMENT_FIELDS)),
  })
  .map((array) => ({ ...array, elements: array.weights.length }));
