import type { Assembled } from '../load/assemble.js';
import { type FolderOptions, loadEntries } from '../load/load-catalogs.js';
import { sourceAmong } from '../locales/source-locale.js';
import { checkCatalogs } from './check-catalogs.js';

/** Loads and checks a file or a folder, and gives each problem its file and line. */
export async function checkFiles(path: string, options: FolderOptions): Promise<Assembled> {
  const loaded = await loadEntries(path, options);
  const { catalogs, problems, entries } = loaded;
  const source = entries.get(sourceAmong([...entries.keys()], options.sourceLocale));
  const refused = new Set(problems.map(({ locale, id }) => `${locale} ${id}`));
  for (const problem of checkCatalogs(catalogs, options)) {
    const { code, locale = '', id = '' } = problem;
    if (code === 'missing-message' && refused.has(`${locale} ${id}`)) continue;
    // A missing message has no line of its own, so it points at the text to translate.
    const { file = path, line = 1 } = entries.get(locale)?.get(id) ?? source?.get(id) ?? {};
    problems.push({ ...problem, file, line });
  }
  return loaded;
}
