import type { Lesson } from '../../course/lessons.ts';
import type { Template } from '../types.ts';
import { templates as arrayFactor } from './array-factor/index.ts';
import { templates as beamwidth } from './beamwidth/index.ts';
import { templates as directivity } from './directivity/index.ts';
import { templates as gratingLobes } from './grating-lobes/index.ts';
import { templates as maxima } from './maxima/index.ts';
import { templates as nulls } from './nulls/index.ts';
import { templates as numberOfElements } from './number-of-elements/index.ts';
import { templates as realArrays } from './real-arrays/index.ts';
import { templates as steering } from './steering/index.ts';
import { templates as tapers } from './tapers/index.ts';

/** Each lesson's templates, in the order in which it asks them. */
export const BANK: Readonly<Record<Lesson, readonly Template[]>> = {
  'array-factor': arrayFactor,
  nulls: nulls,
  maxima: maxima,
  'grating-lobes': gratingLobes,
  'number-of-elements': numberOfElements,
  beamwidth: beamwidth,
  steering: steering,
  directivity: directivity,
  tapers: tapers,
  'real-arrays': realArrays,
};
