import { localeInfosOf } from '../../core/locale/locale-info.js';
import type { Catalogs } from '../../core/look-up/options.js';
import { json } from '../formats/json/read-json.js';
import { assemble } from '../load/assemble.js';
import type { CatalogProblem, CheckOptions } from '../types.js';
import { checkLoaded } from './check-loaded.js';
import { findProblems } from './find-problems.js';
import { withLibrarySyntax } from './libraries/libraries.js';

/** Sends the catalogs through the JSON reader, so that suffixed keys, `$t()` and empty texts count as in a file. */
function checkAsFiles(catalogs: Catalogs, options: CheckOptions): CatalogProblem[] {
  const files = Object.entries(catalogs).map(([locale, catalog]) => ({
    path: `${locale}.json`,
    content: JSON.stringify(catalog),
    reader: json,
    pathInfo: { locale, namespace: '' },
    isNamed: true,
  }));
  const loaded = assemble(files, { ...options, textKey: '' });
  // A locale with no entries must still be reported as lacking every message.
  for (const { tag } of localeInfosOf(Object.keys(catalogs))) loaded.catalogs[tag] ??= {};
  const problems = checkLoaded(loaded, options);
  return problems.map(({ file: _file, line: _line, ...problem }) => problem);
}

/**
 * Finds what readers would see as broken (errors) and what translators left out (warnings).
 * With `library`, give the texts as that library gets them, and not compiled.
 */
export function checkCatalogs(catalogs: Catalogs, options: CheckOptions = {}): CatalogProblem[] {
  return options.library === undefined
    ? findProblems(catalogs, options)
    : checkAsFiles(catalogs, withLibrarySyntax(options));
}
