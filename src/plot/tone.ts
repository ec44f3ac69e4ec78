/** The ideas that have a colour. `tone-<name>` in CSS sets `currentColor` to it. */
export type Tone =
  | 'trace'
  | 'beam'
  | 'null'
  | 'grating'
  | 'half'
  | 'sidelobe'
  | 'cursor'
  | 'muted'
  | `series-${1 | 2 | 3 | 4 | 5 | 6}`;

const SERIES = ['series-1', 'series-2', 'series-3', 'series-4', 'series-5', 'series-6'] as const;

/** The tone of one of several overlaid traces. Each has its own dash as well as its own colour. */
export const seriesTone = (index: number): Tone => SERIES[index % SERIES.length] ?? 'series-1';
