import { wavelengthMm } from '../../../core/index.ts';
import type { Random } from '../../random.ts';

const BANDS_GHZ = {
  wifi: [2.4, 2.45, 5.2, 5.5, 5.8],
  baseStation: [0.9, 1.8, 2.1, 2.6, 3.5],
  radar: [2.8, 3.1, 5.6, 9.4, 10],
};

type System = {
  /** Names a phrase of `systems` in sentences.ts. */
  system: keyof typeof BANDS_GHZ;
  f: number;
  wavelength: number;
  /** The spacing in whole millimetres, as the prompt gives it. */
  mm: number;
  /** The same spacing in wavelengths. */
  d: number;
};

/** A real radio system, with a spacing between about `from` and `to` wavelengths. */
export function drawSystem(random: Random, from: number, to: number): System {
  const system = random.pick(['wifi', 'baseStation', 'radar']);
  const f = random.pick(BANDS_GHZ[system]);
  const wavelength = wavelengthMm(f);
  const mm = random.int(Math.ceil(from * wavelength), Math.floor(to * wavelength));
  return { system, f, wavelength, mm, d: mm / wavelength };
}
