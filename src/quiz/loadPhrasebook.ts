import { type Lesson, LESSONS } from '../course/lessons.ts';
import type { Lang, Translations } from '../i18n/lang.ts';
import { BANK } from './bank/index.ts';
import type { Phrasebook } from './phrasebook.ts';
import { words } from './words.ts';
import type { TemplateWords } from './wordsFor.ts';

type WordsModule = { default: Translations<TemplateWords> };

/** For the build and for Node. A script that imported this would carry both languages. */
export async function loadPhrasebook(
  lang: Lang,
  lessons: readonly Lesson[] = LESSONS,
): Promise<Phrasebook> {
  const entries = lessons.flatMap((lesson) =>
    BANK[lesson].map(async ({ id }) => {
      const module = (await import(`./bank/${lesson}/${id}.words.ts`)) as WordsModule;
      return [id, module.default[lang]] as const;
    }),
  );
  return { lang, quiz: words[lang], templates: Object.fromEntries(await Promise.all(entries)) };
}
