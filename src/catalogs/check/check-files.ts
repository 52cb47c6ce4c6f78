import type { Assembled } from '../load/assemble.js';
import { type FolderOptions, loadEntries } from '../load/load-catalogs.js';
import type { CheckOptions } from '../types.js';
import type { AppCode } from './app-code.js';
import { checkLoaded } from './check-loaded.js';
import { withLibrarySyntax } from './libraries/libraries.js';

/** Loads and checks a file or a folder, and gives each problem its file and line. */
export async function checkFiles(
  path: string,
  given: FolderOptions & CheckOptions,
  code?: AppCode,
): Promise<Assembled> {
  const options = withLibrarySyntax(given);
  const loaded = await loadEntries(path, options);
  const problems = checkLoaded(loaded, options, code).map((problem) =>
    problem.file === undefined ? { ...problem, file: path, line: 1 } : problem,
  );
  return { ...loaded, problems };
}
