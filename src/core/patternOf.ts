import { directionOfPhase, turnsAroundVisibleRegion } from './directionOfPhase.ts';
import { assertArray } from './limits.ts';
import { phaseTurns } from './phase.ts';
import type { Landmark, LinearArray, Pattern, Period } from './types.ts';
import { uniformPeriod } from './uniformPeriod.ts';

function visibleTurningPoints(array: LinearArray, period: Period): Landmark[] {
  const landmarks: Landmark[] = [];
  const descending = [...period.turningPoints].reverse();
  for (const whole of turnsAroundVisibleRegion(array)) {
    for (const { turns, level, kind } of descending) {
      const thetaDeg = directionOfPhase(array, whole + turns);
      if (thetaDeg !== null) landmarks.push({ thetaDeg, level, kind });
    }
  }
  return landmarks;
}

/** The pattern is symmetric about the axis, so it turns there even when the period does not. */
function withAxisEnds(inner: Landmark[], level: Pattern['level']): Landmark[] {
  const end = (thetaDeg: number, neighbour: Landmark | undefined): Landmark[] => {
    if (neighbour?.thetaDeg === thetaDeg) return [];
    const isPeak = neighbour ? neighbour.kind !== 'peak' : level(thetaDeg) > level(180 - thetaDeg);
    return [{ thetaDeg, level: level(thetaDeg), kind: isPeak ? 'peak' : 'dip' }];
  };
  const opened = [...end(0, inner[0]), ...inner];
  return [...opened, ...end(180, opened.at(-1))];
}

/** The exact shape of the array's pattern from 0° to 180°. */
export function patternOf(array: LinearArray): Pattern {
  assertArray(array);
  const period = uniformPeriod(array.elements);
  const level = (thetaDeg: number): number => period.level(phaseTurns(array, thetaDeg));
  if (period.turningPoints.length === 0) return { level, landmarks: [] };
  return { level, landmarks: withAxisEnds(visibleTurningPoints(array, period), level) };
}
