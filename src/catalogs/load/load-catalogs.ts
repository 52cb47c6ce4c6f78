// Default imports let a browser bundle load this entry for `readCatalog` alone.
import fs from 'node:fs/promises';
import paths from 'node:path';
import url from 'node:url';
import { readerFor } from '../formats/readers.js';
import { pathInfoOf, pathInfosOf } from '../locales/locale-from-path.js';
import { decode } from '../support/decode.js';
import type { CatalogProblem, LoadOptions, LoadResult } from '../types.js';
import { assemble, type Assembled } from './assemble.js';
import { type CatalogFile, hasLocale, MAX_FILE_SIZE, tooLarge } from './catalog-file.js';
import { listFiles, type MayRead, unreadable, type Walk } from './list-files.js';
import { namedFile } from './read-catalog.js';

export interface FolderOptions extends LoadOptions {
  /** Called with each file and folder that the loader finds. Those that it refuses are skipped. */
  mayRead?: MayRead | undefined;
}

/** Loads a catalog file, or every one under a folder. Rejects only when the path itself cannot be opened. */
export async function loadCatalogs(
  fileOrFolder: string | URL,
  options: LoadOptions = {},
): Promise<LoadResult> {
  const path = typeof fileOrFolder === 'string' ? fileOrFolder : url.fileURLToPath(fileOrFolder);
  const { catalogs, problems } = await loadEntries(path, options);
  return { catalogs, problems };
}

/** Like `loadCatalogs`, but also returns the entries that the messages came from. */
export async function loadEntries(root: string, options: FolderOptions): Promise<Assembled> {
  const { mayRead = async () => true } = options;
  const walk: Walk = { options, mayRead, problems: [] };
  const files = await ((await fs.stat(root)).isDirectory() ? filesIn : loneFile)(root, walk);
  const located = await Promise.all(files.map((file) => locate(file, mayRead)));
  return assemble(located, options, walk.problems);
}

async function contentOf(path: string, problems: CatalogProblem[]): Promise<Uint8Array | undefined> {
  if ((await fs.stat(path)).size <= MAX_FILE_SIZE) return fs.readFile(path);
  problems.push(tooLarge(path));
  return undefined;
}

async function loneFile(path: string, { options, problems }: Walk): Promise<CatalogFile[]> {
  const content = await contentOf(path, problems);
  const pathInfo = pathInfoOf(paths.resolve(path), options);
  return content ? namedFile(path, content, problems, pathInfo) : [];
}

async function filesIn(folder: string, walk: Walk): Promise<CatalogFile[]> {
  const { options, mayRead, problems } = walk;
  const listed = await listFiles(folder, walk);
  const parent = paths.dirname(paths.resolve(folder));
  const pathInfos = pathInfosOf(
    listed.map((path) => paths.relative(parent, path)),
    options,
  );
  const files: CatalogFile[] = [];
  for (const [index, path] of listed.entries()) {
    const [reader, pathInfo] = [readerFor(path)!, pathInfos[index]!];
    const mayBeCatalog = !reader.needsLocale || hasLocale(pathInfo, options) || pathInfo.unknownLocale;
    if (pathInfo.isConfiguration || !mayBeCatalog || !(await mayRead(path))) continue;
    try {
      const content = await contentOf(path, problems);
      if (content) files.push({ path, content, reader, pathInfo, isNamed: false });
    } catch (error) {
      problems.push(unreadable(path, error));
    }
  }
  return files;
}

/** Adds what only a file on disk has: its absolute path, and the nearest settings file. */
async function locate(file: CatalogFile, mayRead: MayRead): Promise<CatalogFile> {
  const fullPath = paths.resolve(file.path);
  const { settingsName } = file.reader;
  const settings = settingsName && (await findSettings(paths.dirname(fullPath), settingsName, mayRead));
  return { ...file, fullPath, settings };
}

const MAX_SETTINGS_SIZE = 1_000_000;

/** These mark a project's root, where the search for settings stops. */
const PROJECT_MARKS = ['pubspec.yaml', '.git'];

const statOf = (path: string): Promise<Awaited<ReturnType<typeof fs.stat>> | undefined> =>
  fs.stat(path).catch(() => undefined);

/** The text of the nearest file called `name`, in a folder or above it. */
async function findSettings(folder: string, name: string, mayRead: MayRead): Promise<string | undefined> {
  const path = paths.join(folder, name);
  const stats = await statOf(path);
  if (stats?.isFile()) {
    if (stats.size > MAX_SETTINGS_SIZE || !(await mayRead(path))) return undefined;
    const decoded = decode(await fs.readFile(path).catch(() => ''));
    return 'text' in decoded ? decoded.text : undefined;
  }
  const marks = await Promise.all(PROJECT_MARKS.map((mark) => statOf(paths.join(folder, mark))));
  const parent = paths.dirname(folder);
  return parent === folder || marks.some(Boolean) ? undefined : findSettings(parent, name, mayRead);
}
