import { sourceAmong } from '../locales/source-locale.js';
import { groupBy } from '../support/group-by.js';
import type { LoadResult } from '../types.js';
import { needsTranslation } from './find-problems.js';

/** How many of the source's messages a locale has, by itself or from its parents, and how many it lacks. */
export interface Completeness {
  readonly locale: string;
  readonly translated: number;
  readonly missing: number;
}

/** The completeness of each locale but the source. `problems` must include those of the checks. */
export function completenessOf({ catalogs, problems }: LoadResult, sourceLocale?: string): Completeness[] {
  const locales = Object.keys(catalogs);
  const source = sourceAmong(locales, sourceLocale);
  if (!source) return [];
  const total = Object.values(catalogs[source]!).filter(needsTranslation).length;
  const lacking = groupBy(
    problems.filter(({ code }) => code === 'missing-message'),
    ({ locale }) => locale,
  );
  return locales
    .filter((locale) => locale !== source)
    .map((locale) => {
      const missing = lacking.get(locale)?.length ?? 0;
      return { locale, translated: total - missing, missing };
    });
}
