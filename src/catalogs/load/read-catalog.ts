import { readerFor, READERS, xliff } from '../formats/readers.js';
import { pathInfoOf } from '../locales/locale-from-path.js';
import type { CatalogProblem, LoadOptions, LoadResult } from '../types.js';
import { assemble } from './assemble.js';
import { type CatalogFile, fileProblem } from './catalog-file.js';

/** The file that the user named, with its format's reader. Reports an unknown extension, and returns `[]` for it. */
export function namedFile(
  path: string,
  content: string | Uint8Array,
  problems: CatalogProblem[],
  pathInfo = pathInfoOf(path),
): CatalogFile[] {
  const reader = readerFor(path);
  if (reader) return [{ path, content, reader, pathInfo, isNamed: true }];
  const extensions = READERS.flatMap((each) => (each === xliff ? [] : each.extensions)).join(', ');
  const message = `The file's format is unknown. Its name must end in one of ${extensions}.`;
  problems.push(fileProblem('unreadable-file', path, message));
  return [];
}

/** Reads one catalog file from its bytes or its text. `filename` gives its format and, with its folder, its locale. */
export function readCatalog(
  content: string | Uint8Array | ArrayBuffer,
  { filename, ...options }: LoadOptions & { filename: string },
): LoadResult {
  if (typeof filename !== 'string')
    throw new TypeError('readCatalog needs a `filename`, such as "fr.json", to tell the format.');
  const problems: CatalogProblem[] = [];
  const data = typeof content === 'string' || ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  const files = namedFile(filename, data, problems, pathInfoOf(filename, options));
  return { catalogs: assemble(files, options, problems).catalogs, problems };
}
