// Default imports let a browser bundle load this entry for `readCatalog` alone.
import fs from 'node:fs/promises';
import paths from 'node:path';
import url from 'node:url';
import { causeOf } from '../../core/problems/report.js';
import { assemble, type Assembled } from './assemble.js';
import { findSettings, type MayRead } from './find-settings.js';
import { placeOf, placeOfLoneFile } from '../locales/locale-from-path.js';
import { namedFile } from './read-catalog.js';
import { type CatalogFile, fileProblem, hasLocale, MAX_FILE_SIZE, tooLarge } from './read-file.js';
import { readerFor } from '../formats/readers.js';
import type { CatalogProblem, LoadOptions, LoadResult } from '../types.js';

export interface FolderOptions extends LoadOptions {
  /** Asked of each file and folder that the loader comes upon. It passes over those that are refused. */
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

/** `output` is a folder to pass over: `compile` must not read what it wrote last time. */
export async function loadEntries(root: string, options: FolderOptions, output?: string): Promise<Assembled> {
  const problems: CatalogProblem[] = [];
  const files: CatalogFile[] = [];
  const seenFolders = new Set<string>();
  const { mayRead = async () => true } = options;
  const rootParent = paths.dirname(paths.resolve(root));

  async function contentOf(path: string, size: number): Promise<Uint8Array | undefined> {
    if (size <= MAX_FILE_SIZE) return fs.readFile(path);
    problems.push(tooLarge(path));
    return undefined;
  }

  async function addFolder(folder: string): Promise<void> {
    // A link may lead back up the tree.
    const real = await fs.realpath(folder);
    if (seenFolders.has(real)) return;
    seenFolders.add(real);
    // In order, so that which duplicate wins does not depend on the file system.
    for (const name of (await fs.readdir(folder)).sort()) {
      const path = paths.join(folder, name);
      if (name.startsWith('.') || name === 'node_modules' || (output && !paths.relative(output, path)))
        continue;
      await add(path).catch((error: unknown) => {
        if (readerFor(name))
          problems.push(fileProblem('unreadable-file', path, `Cannot read the file: ${causeOf(error)}`));
      });
    }
  }

  async function add(path: string): Promise<void> {
    const stats = await fs.stat(path);
    if (stats.isDirectory()) return (await mayRead(path)) ? addFolder(path) : undefined;
    const reader = readerFor(path);
    if (!reader || !stats.isFile()) return;
    const place = placeOf(paths.relative(rootParent, path));
    if (place.isVariant || (reader.needsLocale && !hasLocale(place, options))) return;
    const content = (await mayRead(path)) && (await contentOf(path, stats.size));
    if (content) files.push({ path, content, reader, place, isNamed: false });
  }

  const stats = await fs.stat(root);
  if (stats.isDirectory()) await addFolder(root);
  else {
    const content = await contentOf(root, stats.size);
    const place = placeOfLoneFile(paths.resolve(root));
    if (content) files.push(...namedFile(root, content, problems).map((file) => ({ ...file, place })));
  }
  const located = await Promise.all(files.map((file) => locate(file, mayRead)));
  return assemble(located, options, problems);
}

/** Adds what only a file on a disk has: its full path, and the settings around it. */
async function locate(file: CatalogFile, mayRead: MayRead): Promise<CatalogFile> {
  const fullPath = paths.resolve(file.path);
  const { settingsName } = file.reader;
  const settings = settingsName && (await findSettings(paths.dirname(fullPath), settingsName, mayRead));
  return { ...file, fullPath, settings };
}
