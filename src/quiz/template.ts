import type { Random } from './random.ts';
import type { Control, DesignDraw, DesignTemplate, Template } from './types.ts';

/** Declares a question of any kind but design. Its exact type tells `wordsFor` what to demand. */
export function template<const Declared extends Exclude<Template, DesignTemplate>>(
  declared: Declared,
): Declared {
  return declared;
}

type SettingsOf<Controls> = {
  readonly [Name in keyof Controls]: Controls[Name] extends { options: readonly (infer Option)[] }
    ? Option
    : number;
};

interface Design<Controls, Draw> {
  id: string;
  controls: Controls;
  draw: (random: Random) => Draw | null;
}

/** Declares a design question, whose `assess` gets settings typed after its controls. */
export function designTemplate<
  const Controls extends Record<string, Control>,
  Draw extends DesignDraw<SettingsOf<Controls>>,
>(declared: Design<Controls, Draw>): Design<Controls, Draw> & { kind: 'design' } {
  return { kind: 'design', ...declared };
}
