// Default imports let a browser bundle load this entry for `readCatalog` alone.
import fs from 'node:fs/promises';
import paths from 'node:path';
import { causeOf } from '../../core/problems/report.js';
import { readerFor } from '../formats/readers.js';
import { aliasFor, knownLocale, localeOfPlatformFolder } from '../locales/locale-names.js';
import type { CatalogProblem, LoadOptions } from '../types.js';
import { fileProblem } from './catalog-file.js';

export type MayRead = (path: string) => Promise<boolean>;

export interface Walk {
  readonly options: LoadOptions;
  readonly mayRead: MayRead;
  readonly problems: CatalogProblem[];
}

export const unreadable = (path: string, error: unknown): CatalogProblem =>
  fileProblem('unreadable-file', path, `It cannot be read, so its messages are left out: ${causeOf(error)}`);

const localeNamedBy = (folder: string, options: LoadOptions): string | undefined =>
  localeOfPlatformFolder(folder, options)?.locale ?? aliasFor(folder, options) ?? knownLocale(folder);

const leadsNowhere = (error: unknown): boolean =>
  ['ENOENT', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '');

/** The files under a folder that have a catalog's extension. Rejects only when the folder itself cannot be read. */
export async function listFiles(root: string, { options, mayRead, problems }: Walk): Promise<string[]> {
  const files: string[] = [];
  const seen = new Set<string>();

  async function addFolder(
    folder: string,
    locale: string | undefined,
    above: readonly string[],
  ): Promise<void> {
    // A symlink may lead back up the tree, or to a folder that is read already. Under another locale's name, as in
    // pt-BR → pt, that folder is read again.
    const real = await fs.realpath(folder);
    if (above.includes(real) || seen.has(`${locale} ${real}`)) return;
    seen.add(`${locale} ${real}`);
    // Sorted, so that which duplicate wins does not depend on the file system.
    for (const name of (await fs.readdir(folder)).sort()) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      const path = paths.join(folder, name);
      const named = localeNamedBy(name, options);
      try {
        const stats = await fs.stat(path);
        if (stats.isFile() && readerFor(name)) files.push(path);
        else if (stats.isDirectory() && (await mayRead(path)))
          await addFolder(path, named ?? locale, [...above, real]);
      } catch (error) {
        if (named || readerFor(name) || !leadsNowhere(error)) problems.push(unreadable(path, error));
      }
    }
  }

  await addFolder(root, undefined, []);
  return files;
}
