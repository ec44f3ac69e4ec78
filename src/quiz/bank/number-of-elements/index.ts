import type { Template } from '../../types.ts';
import axisLevel from './axis-level.ts';
import designHalfWaveArray from './design-half-wave-array.ts';
import growthTrend from './growth-trend.ts';
import nullWidth from './null-width.ts';
import readElements from './read-elements.ts';
import sidelobeDb from './sidelobe-db.ts';

export const templates: readonly Template[] = [
  growthTrend,
  axisLevel,
  nullWidth,
  sidelobeDb,
  readElements,
  designHalfWaveArray,
];
