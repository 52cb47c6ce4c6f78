import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { CompiledCatalogs } from '../../catalogs/types.js';
import { type Chunk, chunkedCatalogs, type ChunkOutline } from '../../core/lazy/chunked-catalogs.js';
import { packCatalog } from '../../core/lazy/packed-catalog.js';
import { servingCatalogs } from '../../core/locale/serving-catalogs.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { type OneOrMany, own } from '../../core/support/objects.js';
import { idOf } from './module-id.js';

/** The catalogs behind `?lazy`, and the fallback that each locale's chunk is filled from. */
export interface LazyFolder {
  readonly path: string;
  readonly catalogs: CompiledCatalogs;
  readonly fallbackLocale: OneOrMany<string>;
}

/** `JSON.parse` is quicker than a literal, and keeps "__proto__" an ordinary key. */
export const printData = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;

/** The default export is all the catalogs. */
export const printCatalogs = (catalogs: CompiledCatalogs): string =>
  `export const catalogs = ${printData(catalogs)};\nexport default catalogs;`;

/** The default export is the file's own catalog. A PO file has the source texts too, which are not that. */
export function printCatalog(catalogs: CompiledCatalogs, sourceLocale: string): string {
  const locales = Object.keys(catalogs);
  const source = sourceAmong(locales, sourceLocale);
  const locale = locales.find((other) => other !== source) ?? source;
  const catalog = locale ? `catalogs[${JSON.stringify(locale)}]` : '{}';
  return `export const catalogs = ${printData(catalogs)};\nexport default ${catalog};`;
}

function layersOf(locale: string, { catalogs, fallbackLocale }: LazyFolder): string[] {
  return [...new Set([locale, ...servingCatalogs(locale, fallbackLocale, Object.keys(catalogs))])];
}

/** `runtime` is the path of the module that exports `chunkedCatalogs`. */
export function printLazyCatalogs(folder: LazyFolder, runtime: string): string {
  const { path, catalogs } = folder;
  const ids = new Set(Object.values(catalogs).flatMap((catalog) => Object.keys(catalog)));
  const chunks = Object.entries(catalogs).map(([locale, catalog]) => {
    const isComplete = Object.keys(catalog).length === ids.size;
    const outline: ChunkOutline = { locale, layers: layersOf(locale, folder), isComplete };
    const id = idOf({ kind: 'messages', path, locale });
    return `  [${JSON.stringify(outline)}, () => import(${JSON.stringify(id)})],`;
  });
  // Naming the function through its import keeps it in the package, where no entry exports it.
  const { name } = chunkedCatalogs;
  return [
    `import { ${name} } from ${JSON.stringify(runtime)};`,
    `const catalogs = ${name}([`,
    ...chunks,
    ']);',
    'export default catalogs;',
  ].join('\n');
}

/** A locale's messages, and those that it lacks. Each stays under its own locale, for its plural rules and `lang`. */
export function printChunk(folder: LazyFolder, locale: string): string {
  const seen = new Set<string>();
  const layers = layersOf(locale, folder).map((layer) => {
    const lacking = new Map<string, CompiledMessage>();
    for (const [id, message] of Object.entries(own(folder.catalogs, layer) ?? {})) {
      if (!seen.has(id)) lacking.set(id, message);
      seen.add(id);
    }
    return [layer, packCatalog(lacking)] as const;
  });
  const chunk: Chunk = Object.fromEntries(layers);
  return `export default ${printData(chunk)};`;
}
