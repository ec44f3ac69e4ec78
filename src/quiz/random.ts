import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** A whole number, both ends included. */
  int: (min: number, max: number) => number;
  /** One of min, min + step, … max, free of rounding dust. */
  step: (min: number, max: number, step: number) => number;
  pick: <const Item>(items: readonly Item[]) => Item;
}

/** 32-bit FNV-1a over code points. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (const character of text) sum = Math.imul(sum ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return sum;
}

/** The same text gives the same draws for ever: saved answers and posted assignments rely on it. */
export function randomFrom(text: string): Random {
  const generator = xoroshiro128plus(hash(text));
  // The first outputs still resemble the seed.
  for (let i = 0; i < 16; i++) generator.next();
  const int: Random['int'] = (min, max) => uniformInt(generator, min, max);
  return {
    int,
    step: (min, max, step) =>
      Number((min + step * int(0, Math.floor((max - min) / step + 1e-9))).toFixed(9)),
    pick: (items) => {
      const item = items[int(0, Math.max(0, items.length - 1))];
      if (item === undefined) throw new RangeError('There is nothing to pick from');
      return item;
    },
  };
}
