import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { Assembled } from '../../catalogs/load/assemble.js';
import { allEntries } from '../../catalogs/load/merge.js';
import { replaceFiles } from '../replace-files.js';

/** Writes a compiled file for each locale, but never over one of the sources. */
export async function writeCatalogs({ catalogs, entries }: Assembled, folder: string): Promise<void> {
  const files = new Map(
    Object.entries(catalogs).map(([locale, catalog]) => [
      join(folder, `${locale}.json`),
      `${JSON.stringify(catalog)}\n`,
    ]),
  );
  const written = allEntries(entries).filter(({ raw }) => !('compiled' in raw));
  const sources = await Promise.all(
    [...new Set(written.map(({ file }) => file))].map((file) => realpath(file)),
  );
  for (const path of files.keys()) {
    if (sources.includes(await realpath(path).catch(() => path))) {
      throw new Error(`${path} is one of the catalogs being read. Give --out another folder.`);
    }
  }
  await replaceFiles(files);
}
