import type { Assembled } from '../load/assemble.js';
import { sourceAmong } from '../locales/source-locale.js';
import { isBlank } from '../model/raw-message.js';
import { sourceTextOf } from '../model/source-text.js';
import type { CatalogProblem, CheckOptions } from '../types.js';
import type { AppCode, PassingOf } from './app-code.js';
import { findProblems } from './find-problems.js';
import { withMisread } from './libraries/find-misread.js';
import { LIBRARIES } from './libraries/libraries.js';
import { EMPTY_SOURCE } from './text-check.js';

/** Empty source texts, which the loader has dropped. An empty plural form is fine: another form takes its place. */
function findEmpty({ entries, catalogs }: Assembled, locale: string): CatalogProblem[] {
  return [...(entries.get(locale)?.values() ?? [])]
    .filter(({ id, raw }) => id && isBlank(raw) && !Object.hasOwn(catalogs[locale]!, id))
    .filter(({ formOf, translatable }) => formOf === undefined && translatable !== false)
    .map(({ id }) => ({ ...EMPTY_SOURCE, id, locale }));
}

/** The loader's problems and those of the checks, each with its entry's file and line. */
export function checkLoaded(loaded: Assembled, options: CheckOptions, code?: AppCode): CatalogProblem[] {
  const { catalogs, entries } = loaded;
  const { library } = options;
  const source = sourceAmong([...entries.keys()], options.sourceLocale);
  const passingOf: PassingOf = (id, name) => {
    if (!code) return library ? 'unseen' : 'not-passed';
    const entry = entries.get(source)?.get(id);
    return code.passingOf(id, name, entry && sourceTextOf(entry));
  };
  const refused = new Set(
    loaded.problems.flatMap(({ severity, locale, id }) => (severity === 'error' ? `${locale} ${id}` : [])),
  );
  const problems = [...loaded.problems];
  for (const problem of [...findEmpty(loaded, source), ...findProblems(catalogs, options, passingOf)]) {
    const { locale = '', id = '' } = problem;
    if (problem.code === 'missing-message' && refused.has(`${locale} ${id}`)) continue;
    // A missing message has no line of its own, so it points at the text to translate.
    const entry = entries.get(locale)?.get(id) ?? entries.get(source)?.get(id);
    problems.push(Object.assign(problem, entry && { file: entry.file, line: entry.line }));
  }
  if (!library) return problems;
  const skipsEmpty = library === 'i18next' && Boolean(code?.skipsEmpty);
  return withMisread(problems, { library: LIBRARIES[library], loaded, options, passingOf, skipsEmpty });
}
