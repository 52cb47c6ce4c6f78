import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ResolvedConfig } from 'vite';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import type { CompiledCatalogs } from '../../catalogs/types.js';
import { type Chunk, chunkedCatalogs } from '../../core/lazy/chunked-catalogs.js';
import { LOADER } from '../../core/lazy/loader.js';
import { packCatalog } from '../../core/lazy/packed-catalog.js';
import { type Written, WRITTEN_FILES, type WrittenFiles } from '../storybook/written/written.js';
import { chunkOf, featuresUsedIn, type LazyFolder, outlineChunks } from './chunks.js';
import { toPosix } from './find-path.js';
import type { CatalogModule } from './module-id.js';
import type { ImportedCatalogs } from './read-imported.js';
import { announceUpdate, keepInPlace } from './update-in-place.js';

// Prints the code of the plugin's virtual modules. The functions that this code calls are imported here and printed by
// `.name`, because no entry exports them, and the package's build would otherwise drop them.

/**
 * Prints an import of one of the kit's modules by its absolute path. The plugin and the code that reads its chunks are
 * then always of one release, so the chunks' shape can stay private. The extension is `.ts` when tests run the source.
 */
function printImport(names: readonly string[], module: string): string {
  const url = import.meta.url.replace(/tools\/vite\/print-modules(\.\w+)$/, `${module}$1`);
  return `import { ${names.join(', ')} } from ${JSON.stringify(toPosix(fileURLToPath(url)))};`;
}

/** The first character of each pattern that Vite, its bundler or their plugins replace in code, even inside strings. */
const REPLACED_BY_VITE = /_(?=_[a-z])|!(?=~\{)|i(?=mport\.meta)|p(?=rocess\.env)/gi;

/**
 * Prints data as a call of `JSON.parse`, which is quicker than an object literal and keeps "__proto__" an ordinary key.
 * Patterns that Vite would replace are hidden by JSON escapes, which no minifier undoes.
 */
function printData(data: unknown): string {
  const json = JSON.stringify(data).replace(
    REPLACED_BY_VITE,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
  return `JSON.parse(${JSON.stringify(json)})`;
}

/** Declares `catalogs`. With `isHot` the module accepts its own hot updates, so the page keeps its state and locale. */
function printDeclaration(value: string, isHot: boolean): string {
  if (!isHot) return `const catalogs = ${value};`;
  return [
    printImport([keepInPlace.name, announceUpdate.name], 'tools/vite/update-in-place'),
    `const catalogs = ${keepInPlace.name}(import.meta.hot, ${value});`,
    `import.meta.hot.accept((updated) => updated && ${announceUpdate.name}(import.meta.hot));`,
  ].join('\n');
}

/** The default export is all the catalogs. */
export const printCatalogs = (catalogs: CompiledCatalogs, isHot: boolean): string =>
  `${printDeclaration(printData(catalogs), isHot)}\nexport { catalogs, catalogs as default };`;

/** The default export is the file's own catalog. A PO file's source texts are only in the export `catalogs`. */
export function printCatalog(catalogs: CompiledCatalogs, sourceLocale: string, isHot: boolean): string {
  const locales = Object.keys(catalogs);
  const source = sourceAmong(locales, sourceLocale);
  const locale = locales.find((other) => other !== source) ?? source;
  const catalog = locale ? `catalogs[${JSON.stringify(locale)}]` : '{}';
  return `${printDeclaration(printData(catalogs), isHot)}\nexport { catalogs };\nexport default ${catalog};`;
}

/** `chunkId` gives the id of the module that holds a locale's chunk. */
export function printLazyCatalogs(
  folder: LazyFolder,
  chunkId: (locale: string) => string,
  isHot: boolean,
): string {
  const features = featuresUsedIn(folder.catalogs);
  const chunks = outlineChunks(folder).map(
    (outline) =>
      `  [${JSON.stringify(outline)}, () => import(${JSON.stringify(chunkId(outline.locale))})],\n`,
  );
  return [
    printImport([chunkedCatalogs.name], 'core/lazy/chunked-catalogs'),
    ...features.map((name) => printImport([name], `features/${name}/${name}`)),
    printDeclaration(`${chunkedCatalogs.name}([\n${chunks.join('')}], [${features.join(', ')}])`, isHot),
    'export default catalogs;',
  ].join('\n');
}

/** Each message stays under its own locale, which decides its plural rules and its `lang`. */
export function printChunk(folder: LazyFolder, locale: string): string {
  const chunk: Chunk = Object.fromEntries(
    [...chunkOf(locale, folder)].map(([each, messages]) => [each, packCatalog(messages)]),
  );
  return `export default ${printData(chunk)};`;
}

const printKey = ({ description }: symbol): string => `[Symbol.for(${JSON.stringify(description)})]`;

/** A plural that a file spreads over several entries has no one text. */
const toWritten = ({ raw, description }: FileEntry): Written => ({
  text: 'text' in raw ? raw.text : undefined,
  description,
});

function writtenFiles({ entries, problems }: ImportedCatalogs, root: string): WrittenFiles {
  const byId = (catalog: ReadonlyMap<string, FileEntry>): Record<string, Written> =>
    Object.fromEntries(Array.from(catalog, ([id, entry]) => [id, toWritten(entry)]));
  return {
    messages: Object.fromEntries(Array.from(entries, ([locale, catalog]) => [locale, byId(catalog)])),
    // A built Storybook may be published, so it must not hold absolute paths.
    problems: problems.map(({ file, ...problem }) => ({
      ...problem,
      ...(file && { file: toPosix(relative(root, file)) }),
    })),
  };
}

/** In a Storybook, prints a line that attaches the written texts and problems to `catalogs`. Apps get nothing. */
export function printWritten(
  { kind }: CatalogModule,
  imported: ImportedCatalogs,
  { plugins, root }: Pick<ResolvedConfig, 'plugins' | 'root'>,
): string {
  if (kind === 'messages' || !plugins.some(({ name }) => name.startsWith('storybook:'))) return '';
  const catalogs = kind === 'lazy' ? `catalogs${printKey(LOADER)}.loaded` : 'catalogs';
  return `\n${catalogs}${printKey(WRITTEN_FILES)} = ${printData(writtenFiles(imported, root))};`;
}
