import type { Assembled } from '../load/assemble.js';
import { type FolderOptions, loadEntries } from '../load/load-catalogs.js';
import { sourceAmong } from '../locales/source-locale.js';
import { isBlank } from '../model/raw-message.js';
import type { CatalogProblem } from '../types.js';
import { type CheckOptions, findProblems } from './check-catalogs.js';
import type { IsPassed } from './check-messages.js';
import { EMPTY_SOURCE } from './finding.js';

/** The loader has left these out of the catalog. An empty form has others to stand in for it. */
function findEmpty({ entries, catalogs }: Assembled, locale: string): CatalogProblem[] {
  return [...(entries.get(locale)?.values() ?? [])]
    .filter(({ id, raw }) => id && isBlank(raw) && !Object.hasOwn(catalogs[locale]!, id))
    .filter(({ formOf, translatable }) => formOf === undefined && translatable !== false)
    .map(({ id }) => ({ ...EMPTY_SOURCE, id, locale }));
}

/** Loads and checks a file or a folder, and gives each problem its file and line. */
export async function checkFiles(
  path: string,
  options: FolderOptions & CheckOptions,
  isPassed: IsPassed = () => false,
): Promise<Assembled> {
  const loaded = await loadEntries(path, options);
  const { catalogs, problems, entries } = loaded;
  const source = sourceAmong([...entries.keys()], options.sourceLocale);
  const refused = new Set(
    problems.flatMap(({ severity, locale, id }) => (severity === 'error' ? `${locale} ${id}` : [])),
  );
  for (const problem of [...findEmpty(loaded, source), ...findProblems(catalogs, options, isPassed)]) {
    const { code, locale = '', id = '' } = problem;
    if (code === 'missing-message' && refused.has(`${locale} ${id}`)) continue;
    // A missing message has no line of its own, so it points at the text to translate.
    const { file = path, line = 1 } = entries.get(locale)?.get(id) ?? entries.get(source)?.get(id) ?? {};
    problems.push(Object.assign(problem, { file, line }));
  }
  return loaded;
}
