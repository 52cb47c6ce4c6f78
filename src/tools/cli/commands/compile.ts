import { readFile, realpath } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { loadEntries } from '../../../catalogs/load/load-catalogs.js';
import { isCompiled } from '../../../core/look-up/find-entry.js';
import type { CompiledMessage } from '../../../core/model/template.js';
import { isArray, isObject } from '../../../core/support/objects.js';
import { replaceFiles, targetOf } from '../../replace-files.js';
import { type Command, type Flags, required } from '../command.js';
import { catalogsIn, describeCatalogs, LOADER_FLAGS, toLoadOptions } from '../loading.js';

const FLAGS = {
  out: { value: '<folder>', help: 'Where the files go. Only compiled catalogs are replaced' },
  ...LOADER_FLAGS,
} as const satisfies Flags;

const MESSAGE_KEYS: readonly string[] = [
  'version',
  'nodes',
  'translatable',
  'formOf',
] satisfies (keyof CompiledMessage)[];

/** A message with any other key, such as a `description`, was written by a person. */
const isMessage = (entry: unknown): boolean =>
  isCompiled(entry) && isArray(entry.nodes) && Object.keys(entry).every((key) => MESSAGE_KEYS.includes(key));

/** Whether a file is the output of `compile`, from any release: compiled messages under flat ids, and nothing else. */
function isCompiledCatalog(bytes: Uint8Array): boolean {
  try {
    const catalog: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isObject(catalog) && !isArray(catalog) && Object.values(catalog).every(isMessage);
  } catch {
    return false;
  }
}

/** Whether a file is an earlier run's output. Loading such a file would bring back messages that were since deleted. */
async function isOutput(path: string, realOut: string): Promise<boolean> {
  if (extname(path) !== '.json' || dirname(await realpath(path)) !== realOut) return false;
  return readFile(path).then(isCompiledCatalog, () => false);
}

export const compile: Command<typeof FLAGS> = {
  usage: '<catalogs> --out <folder>',
  purpose: 'Write one compiled JSON file for each locale',
  flags: FLAGS,

  async run(paths, given) {
    const out = required('--out <folder>', given.out);
    const path = catalogsIn(paths);
    const realOut = await targetOf(out);
    const mayRead = async (file: string): Promise<boolean> => !(await isOutput(file, realOut));
    const loaded = await loadEntries(path, { ...toLoadOptions(given), mayRead });
    const result = describeCatalogs(loaded, path);
    const files = Object.entries(loaded.catalogs).map(
      ([locale, catalog]) => [join(out, `${locale}.json`), `${JSON.stringify(catalog)}\n`] as const,
    );
    await replaceFiles(new Map(files), {
      isOwn: isCompiledCatalog,
      refusal: 'is not a compiled catalog, and its contents would be lost. Give --out another folder.',
    });
    return result;
  },
};
