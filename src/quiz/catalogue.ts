import { type Lesson, LESSONS } from '../course/lessons.ts';
import { BANK } from './bank/index.ts';
import type { Template } from './types.ts';

/** Every template by its id, with its lesson, in the order of the course. */
export const CATALOGUE: ReadonlyMap<string, { template: Template; lesson: Lesson }> =
  /* @__PURE__ */ new Map(
    LESSONS.flatMap((lesson) =>
      BANK[lesson].map((template) => [template.id, { template, lesson }]),
    ),
  );
