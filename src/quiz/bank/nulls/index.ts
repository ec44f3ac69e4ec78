import type { Template } from '../../types.ts';
import allNulls from './all-nulls.ts';
import closingPhase from './closing-phase.ts';
import countNulls from './count-nulls.ts';
import firstNull from './first-null.ts';
import nullOnInterferer from './null-on-interferer.ts';
import pointAtNull from './point-at-null.ts';

export const templates: readonly Template[] = [
  closingPhase,
  firstNull,
  pointAtNull,
  allNulls,
  countNulls,
  nullOnInterferer,
];
