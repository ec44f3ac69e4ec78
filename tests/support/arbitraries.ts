import * as fc from 'fast-check';

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export const direction = between(0, 180);

export const uniformArray = fc.record({
  elements: fc.integer({ min: 2, max: 64 }),
  spacing: between(0.01, 3),
  phaseShiftDeg: between(-720, 720),
});
