import { ticks } from 'd3-array';

type Span = readonly [number, number];

/**
 * Values to pixels and back. d3-scale does the same, but brings its colour and number-format code
 * with it, which is a twelfth of a lesson's script budget.
 */
export interface Scale {
  (value: number): number;
  invert: (pixel: number) => number;
  domain: () => Span;
  ticks: (count: number) => number[];
}

const carry = (value: number, [a, b]: Span, [c, d]: Span): number =>
  c + ((value - a) * (d - c)) / (b - a);

export function linearScale(domain: Span, range: Span): Scale {
  return Object.assign((value: number) => carry(value, domain, range), {
    invert: (pixel: number) => carry(pixel, range, domain),
    domain: () => domain,
    ticks: (count: number) => ticks(domain[0], domain[1], count),
  });
}

/** Its ticks are the powers of ten. */
export function logScale(domain: Span, range: Span): Scale {
  const powers = linearScale([Math.log10(domain[0]), Math.log10(domain[1])], range);
  return Object.assign((value: number) => powers(Math.log10(value)), {
    invert: (pixel: number) => 10 ** powers.invert(pixel),
    domain: () => domain,
    ticks: (count: number) =>
      powers
        .ticks(count)
        .filter(Number.isInteger)
        .map((power) => 10 ** power),
  });
}
