import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DevEnvironment, EnvironmentModuleNode, Plugin, Rollup, ViteDevServer } from 'vite';
import type { LoadOptions } from '../../catalogs/types.js';
import type { OneOrMany } from '../../core/support/objects.js';
import { formatProblem } from '../format-problem.js';
import { printable } from '../printable.js';
import type { TypesOptions } from '../types/write-types.js';
import { findPath, mayHoldCatalogs, siteOf, toPosix } from './find-path.js';
import { type CatalogModule, idOf, isReadFrom, moduleOf, readImport } from './module-id.js';
import { printCatalog, printCatalogs, printChunk, printLazyCatalogs, printWritten } from './print-modules.js';
import { FileAccess, type ImportedCatalogs, ImportReader } from './read-imported.js';
import { TypesWriter } from './types-writer.js';

/** The loader's options, for every catalog that is imported, and the plugin's own. */
export interface PluginOptions extends LoadOptions {
  /** Fails the build, or shows Vite's overlay, on an error in a catalog. Default: warn, and leave the entry out. */
  strict?: boolean | undefined;
  /**
   * The fallback whose messages fill the gaps in each `?lazy` chunk. Default: `sourceLocale`.
   * A provider with another fallback works too, at the cost of a second request.
   */
  fallbackLocale?: OneOrMany<string> | undefined;
  /** Writes the types of the ids and values, and rewrites them as files change. Its paths start at Vite's root. */
  types?: TypesOptions | undefined;
}

/**
 * How long to wait after a file changes. An editor may empty a file and then fill it. Vite's watcher reports the first
 * write and drops any other in the next 50 ms, so an earlier read could stay stale.
 */
const SAVE_DELAY_MS = 60;

const servesBrowser = ({ environment }: Rollup.PluginContext): boolean =>
  environment.mode === 'dev' && environment.config.consumer === 'client';

/** For a URL that is requested directly, Vite gives the root's index.html as the importer. */
const isAppCode = (importer: string | undefined): boolean => !!importer && !importer.endsWith('.html');

/**
 * Whether a log is the bundler's warning that it drops `'use client'` from one of the kit's files. The warning is
 * noise: only frameworks with server components need the directive, and they read it before it is dropped.
 */
function isAboutOwnDirective({ code, id }: Rollup.RollupLog): boolean {
  const kitFolder = toPosix(join(import.meta.dirname, '../../'));
  return code === 'MODULE_LEVEL_DIRECTIVE' && toPosix(id ?? '').startsWith(kitFolder);
}

function logProblems(
  context: Rollup.PluginContext,
  { warnings, problems }: ImportedCatalogs,
  strict: boolean | undefined,
): void {
  for (const warning of warnings) context.warn(printable(warning));
  for (const problem of problems) {
    const log = { message: formatProblem(problem), id: problem.file && printable(problem.file) };
    if (strict && problem.severity === 'error') context.error(log);
    context.warn(log);
  }
}

function modulesReadFrom(file: string, { moduleGraph, config }: DevEnvironment): EnvironmentModuleNode[] {
  return [...moduleGraph.idToModuleMap].flatMap(([id, node]) => {
    const module = moduleOf(id, config);
    return module && isReadFrom(file, module.path) ? [node] : [];
  });
}

function createPlugin({ strict, types, fallbackLocale, ...options }: PluginOptions): Plugin {
  const { sourceLocale = 'en' } = options;
  let access: FileAccess;
  /** `served` obeys `server.fs`, for the browser. `whole` reads everything, for builds and for server code. */
  let readers: { whole: ImportReader; served: ImportReader };
  let typesWriter: TypesWriter | undefined;
  let server: ViteDevServer | undefined;

  function watch(context: Rollup.PluginContext, path: string): void {
    if (server) server.watcher.add(path);
    else context.addWatchFile(path);
  }

  function print(
    context: Rollup.PluginContext,
    module: CatalogModule,
    { catalogs, isFolder }: ImportedCatalogs,
  ): string {
    const { path } = module;
    const { config } = context.environment;
    const isHot = servesBrowser(context) && config.server.hmr !== false;
    const folder = { catalogs, fallbackLocale: fallbackLocale ?? sourceLocale };
    if (module.kind === 'messages') return printChunk(folder, module.locale);
    if (module.kind === 'lazy')
      return printLazyCatalogs(folder, (locale) => idOf({ kind: 'messages', path, locale }, config), isHot);
    return isFolder || /\.xcstrings$/i.test(path)
      ? printCatalogs(catalogs, isHot)
      : printCatalog(catalogs, sourceLocale, isHot);
  }

  return {
    name: 'richtext-intl',
    enforce: 'pre',

    onLog: (_level, log) => !isAboutOwnDirective(log),

    configResolved(config) {
      access = new FileAccess(config);
      readers = { whole: new ImportReader(options), served: new ImportReader(options, access) };
      typesWriter = types && new TypesWriter({ ...options, ...types }, config);
    },

    configureServer(started) {
      server = started;
    },

    async buildStart() {
      if (!typesWriter) return;
      watch(this, typesWriter.from);
      await (server ? typesWriter.writeOrWarn() : typesWriter.write());
    },

    async resolveId(source, importer) {
      const { config } = this.environment;
      if (moduleOf(source, config)) return source;
      const { kind, request } = readImport(source) ?? {};
      if (!kind || !request) return undefined;
      const path = await findPath(request, siteOf(this, importer, sourceLocale));
      if (!path || (kind === 'lazy' && !(await mayHoldCatalogs(path)))) return undefined;
      if (servesBrowser(this) && isAppCode(importer)) await access.addImported(path);
      return idOf({ kind, path }, config);
    },

    async load(id) {
      const module = moduleOf(id, this.environment.config);
      if (!module) return undefined;
      const imported = await (servesBrowser(this) ? readers.served : readers.whole).read(module.path);
      watch(this, module.path);
      if (module.kind !== 'messages') logProblems(this, imported, strict);
      const code = print(this, module, imported) + printWritten(module, imported, this.environment.config);
      // A source map would hold this code, and with it the machine's paths.
      return { code, map: { mappings: '' } };
    },

    async watchChange(changed) {
      const file = toPosix(changed);
      const environments = Object.values(server?.environments ?? {});
      const changesTypes = server && typesWriter && isReadFrom(file, typesWriter.from);
      if (changesTypes || environments.some((environment) => modulesReadFrom(file, environment).length))
        await sleep(SAVE_DELAY_MS);
      for (const reader of Object.values(readers)) reader.forget(file);
      // `hotUpdate` does not run where hot reloading is off, as it is in Vitest.
      for (const environment of environments)
        for (const node of modulesReadFrom(file, environment)) environment.moduleGraph.invalidateModule(node);
      if (changesTypes) await typesWriter?.writeOrWarn();
    },

    hotUpdate({ file, modules }) {
      const changed = modulesReadFrom(file, this.environment);
      return changed.length ? [...modules, ...changed] : undefined;
    },
  };
}

/**
 * Compiles catalogs as they are imported: `./fr.po`, `./fr.json?catalog`, or a folder, `./locales?catalogs`.
 * A file of one locale gives its catalog; a folder or an `.xcstrings` gives catalogs by locale.
 * `./locales?lazy` gives lazy catalogs, with one chunk for each locale.
 */
export function richText(options: PluginOptions = {}): Plugin {
  // Vite bundles each worker separately, without the app's plugins.
  const worker = { plugins: () => [createPlugin({ ...options, types: undefined })] };
  return { ...createPlugin(options), config: () => ({ worker }) };
}
