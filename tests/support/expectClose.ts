import { expect } from 'vitest';

/** Compares numbers, `null`s or lists of them within an absolute tolerance. */
export function expectClose(actual, expected, tolerance = 1e-6, label = 'value') {
  if (expected === null) {
    expect(actual, label).toBeNull();
  } else if (Array.isArray(expected)) {
    expect(actual, label).toHaveLength(expected.length);
    expected.forEach((item, i) => expectClose(actual[i], item, tolerance, `${label}[${i}]`));
  } else {
    expect(actual, label).toBeTypeOf('number');
    const message = `${label}: ${actual} against ${expected}`;
    expect(Math.abs(actual - expected), message).toBeLessThanOrEqual(tolerance);
  }
}
